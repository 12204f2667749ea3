import type { ColumnRequests, RawCell, RawRow } from './request.ts';
import { isUnit } from './units.ts';

export interface Header {
  readonly label: string;
  readonly unit: string | undefined;
  /** The requested column that it names. */
  readonly name: string | undefined;
}

/** An index, as in `loads[0]`, is not a unit. */
const WITH_UNIT = /^(.*?)(?:\[(?!\d+\])([^[\]]*)\]|\(([^()]*)\))$/s;
const LONGEST_HEADER = 200;

const folded = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\s_-]/gu, '')
    .toLowerCase();

/** Splits `Mxx [kN.m/m]` or `Mxx (kN.m/m)`. */
export function splitUnit(cell: RawCell): Pick<Header, 'label' | 'unit'> {
  const text = String(cell).trim().slice(0, LONGEST_HEADER);
  const [, label = text, square, round] = WITH_UNIT.exec(text) ?? [];
  return { label: label.trim(), unit: (square ?? round)?.trim() || undefined };
}

/** The cells of a row of headers or units, which programs often write as a comment. */
export function uncommented({ cells }: RawRow, separator: string | undefined): readonly RawCell[] {
  const first = String(cells[0]).replace(/^\s*#/, '');
  return separator === ' ' && first === '' ? cells.slice(1) : [first, ...cells.slice(1)];
}

/** Gives a function that reads a cell as a header. */
export function headerReader(columns: ColumnRequests): (cell: RawCell) => Header {
  const names = new Map<string, string>();
  for (const [name, { aliases = [] }] of Object.entries(columns))
    for (const alias of aliases) names.set(folded(alias), name);
  for (const name of Object.keys(columns)) names.set(folded(splitUnit(name).label), name);

  return (cell) => {
    const { label, unit } = splitUnit(cell);
    const name = names.get(folded(label));
    if (name !== undefined || unit !== undefined) return { label, unit, name };
    // A bare unit may follow the name: stress_MPa, Mxx kNm/m, time / s.
    for (const { index, 0: gap } of label.matchAll(/[\s_/,]+/g)) {
      const [start, end] = [names.get(folded(label.slice(0, index))), label.slice(index + gap.length)];
      if (start !== undefined && /^\D/.test(end) && isUnit(end)) return { label, unit: end, name: start };
    }
    return { label, unit, name };
  };
}
