import { InputError } from '@asterion/kernel';
import { type Header, splitUnit, uncommented } from './headers.ts';
import type { Layout } from './layout.ts';
import { isNumeric } from './numbers.ts';
import { type Column, type ColumnRequest, isBlank, type TableRequest } from './request.ts';
import { type Conversion, conversion, isUnit } from './units.ts';

export interface BoundColumn extends Column, Conversion {
  readonly position: number;
  readonly kind: NonNullable<ColumnRequest['kind']>;
  readonly gaps: boolean;
}

const AS_WRITTEN: Conversion = { factor: 1, offset: 0 };
const ANY: ColumnRequest = { kind: 'any', gaps: true };
const quoted = (names: readonly string[]) =>
  names
    .slice(0, 30)
    .map((name) => `"${name}"`)
    .join(', ');

/** Finds the place and the unit of each requested column. */
export function bindColumns(layout: Layout, request: TableRequest): BoundColumn[] {
  const names = namesOf(layout, request);
  const line = layout.headerLine;
  const twice = names.find((name, i) => name !== undefined && names.indexOf(name) < i);
  if (twice !== undefined) throw new InputError(`Two columns stand for "${twice}": keep one.`, { line });

  const missing = Object.entries(request.columns ?? {}).filter(
    ([name, { optional }]) => !optional && !names.includes(name),
  );
  const labels = layout.headers.map(({ label }) => label);
  if (missing.length > 0) {
    const found =
      labels.some(isNumeric) || labels.join('') === ''
        ? `There are ${labels.length} columns and no headers`
        : `The headers are ${quoted(labels)}`;
    throw new InputError(`Missing column ${quoted(missing.map(([name]) => name))}. ${found}: add or rename.`, { line });
  }
  const unread = labels.filter((label, i) => names[i] === undefined && label !== '');
  if (unread.length > 0) request.warn(`Columns not used: ${quoted(unread)}.`);

  const units = unitsOf(layout);
  return names.flatMap((name, position) => {
    if (name === undefined) return [];
    const { kind = 'number', gaps = false, unit } = request.columns?.[name] ?? ANY;
    const statedUnit = kind === 'text' ? undefined : units[position];
    if (statedUnit !== undefined && unit === undefined && statedUnit !== '-') {
      request.warn(`"${name}" is in ${statedUnit} and is not converted: the study must use the same unit.`);
    }
    // A dash states no unit.
    const scale =
      statedUnit === undefined || statedUnit === '-' || unit === undefined ? AS_WRITTEN : conversion(statedUnit, unit);
    if (scale) return { name, statedUnit, position, kind, gaps, ...scale };
    const cause = isUnit(statedUnit ?? '') ? 'measures something else' : 'is not a known unit';
    const mend = unit === '1' ? 'as a pure number, or in %' : `in ${unit} or a multiple of it`;
    throw new InputError(`"${name}" is in "${statedUnit}", which ${cause}. Give it ${mend}.`, { line });
  });
}

function namesOf(
  { headers, headerLine: line, body }: Layout,
  { columns, positional, warn }: TableRequest,
): (string | undefined)[] {
  const holdsValues = (i: number) => body.some(({ cells }) => !isBlank(cells[i]));
  if (!columns) {
    if (headers.some(({ label }, i) => isNumeric(label) || (label === '' && holdsValues(i)))) {
      throw new InputError('A column has no header. Name every column in the first row.', { line });
    }
    return headers.map(({ label }) => label || undefined);
  }
  const wanted = Object.keys(columns);
  const given = headers.map(({ name }) => name);
  if (!positional || wanted.every((name) => columns[name].optional || given.includes(name))) return given;

  const used = headers.flatMap((header, i) => (header.label !== '' || holdsValues(i) ? i : []));
  const inOrder = headers.map((_, i): string | undefined => wanted[used.indexOf(i)]);
  if (given.some((name, i) => name !== undefined && name !== inOrder[i])) return given;
  if (used.length > wanted.length) {
    throw new InputError(
      `Expected the columns ${quoted(wanted)}, but found ${used.length}. Name them, or remove the others.`,
      { line },
    );
  }
  if (headers.some(({ label }) => label !== ''))
    warn(`The columns were taken, in order, as ${quoted(wanted.slice(0, used.length))}.`);
  return inOrder;
}

/** From the headers, or from the row below them. */
function unitsOf({ grid, headers, units }: Layout): Header['unit'][] {
  if (!units) return headers.map(({ unit }) => unit);
  const cells = uncommented(units, grid.separator);
  const { line } = units;
  if (grid.separator === ' ' && cells.length !== headers.length) {
    throw new InputError(
      `There are ${cells.length} units for ${headers.length} columns. Write - where there is none.`,
      { line },
    );
  }
  return headers.map(({ label, unit }, i) => {
    const cell = splitUnit(cells[i] ?? '');
    const below = cell.unit ?? (cell.label || undefined);
    if (unit === undefined || below === undefined || unit === below) return unit ?? below;
    throw new InputError(`"${label}" is said to be in ${unit} and in ${below}: keep one.`, { line });
  });
}
