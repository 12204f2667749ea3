import type { Solution } from '@asterion/fem';

/** A column of a field, or the length of the displacement. */
export function nodalValues(solution: Solution, name: string): Float64Array {
  const field = solution.fields.find(({ columns }) => columns.includes(name));
  const { values, components } = solution.nodalField(field?.name ?? name);
  const column = field?.columns.indexOf(name);
  const count = components.length;
  const lengthAt = (first: number) => {
    let square = 0;
    for (let k = first; k < first + count; k++) square += values[k] ** 2;
    return Math.sqrt(square);
  };
  return new Float64Array(values.length / count).map((_, node) =>
    column === undefined ? lengthAt(count * node) : values[count * node + column],
  );
}
