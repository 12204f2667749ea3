import type { Fault } from '../fault.ts';
import { NumberInput } from './number-input.tsx';

export interface Column<Key> {
  readonly key: Key;
  readonly title: string;
  readonly unit: string;
}

interface Props<Key extends PropertyKey, Row extends Readonly<Record<Key, number>>> {
  /** What a row is, such as `bearing`. */
  readonly noun: string;
  readonly columns: readonly Column<Key>[];
  readonly rows: readonly Row[];
  readonly newRow: () => Row;
  readonly onChange: (rows: Row[]) => void;
  /** Its path is the row, then the column. */
  readonly fault?: Fault;
}

/** Rows of numbers to change, add and remove. The caller shows the fault's message. */
export function TableEditor<Key extends string | number, Row extends Readonly<Record<Key, number>>>(
  props: Props<Key, Row>,
) {
  const { noun, columns, rows, newRow, onChange, fault } = props;
  const set = (i: number, key: Key, value: number) =>
    onChange(rows.with(i, Object.assign(structuredClone(rows[i]), { [key]: value })));
  return (
    <div class="editor">
      <table hidden={rows.length === 0}>
        <thead>
          <tr>
            {columns.map(({ key, title, unit }) => (
              <th key={key} scope="col">
                {title} <small>{unit}</small>
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {columns.map(({ key, title }) => (
                <td key={key}>
                  <NumberInput
                    label={`${title} of ${noun} ${i + 1}`}
                    value={row[key]}
                    isInvalid={fault?.path[0] === i && (fault.path[1] ?? key) === key}
                    onChange={(value) => set(i, key, value)}
                  />
                </td>
              ))}
              <td>
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Remove ${noun} ${i + 1}`}
                  onClick={({ currentTarget }) => {
                    // The last row's button goes with it, and would take the keyboard's place along.
                    if (i === rows.length - 1)
                      currentTarget.closest('.editor')?.querySelector<HTMLElement>('.add')?.focus();
                    onChange(rows.toSpliced(i, 1));
                  }}
                >
                  ✕
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" class="quiet add" onClick={() => onChange([...rows, newRow()])}>
        Add {noun}
      </button>
    </div>
  );
}
