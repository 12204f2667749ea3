import { nodeCount, referenceCell } from '@asterion/mesh';
import { AXES } from '../elements/contract.ts';
import { interpolate, shapeTable } from '../elements/shape-table.ts';
import type { Structure } from '../model/structure.ts';
import type { FieldDescription } from '../result.ts';

/** The fields of the nodal unknowns. The displacement has three components even in 2D, as viewers expect. */
export function describeUnknownFields({ numbering }: Structure): FieldDescription[] {
  return numbering.fields.map((name) => {
    const kinds = numbering.kinds.filter(({ field }) => field === name);
    const components = name === 'displacement' ? AXES : kinds.map(({ component }) => component);
    const columns = name === 'displacement' ? AXES.map((axis) => `u${axis}`) : kinds.map((kind) => kind.name);
    return { name, components, columns, location: 'node' };
  });
}

/** Picks a field out of a global vector. One that lives on the corners alone is interpolated to the other nodes. */
export function unknownsAtNodes(
  structure: Structure,
  { columns }: FieldDescription,
  vector: Float64Array,
): Float64Array {
  const { mesh, numbering } = structure;
  const width = columns.length;
  const values = new Float64Array(width * nodeCount(mesh));
  const componentOf = numbering.kinds.map(({ name }) => columns.indexOf(name));
  vector.forEach((value, unknown) => {
    const component = componentOf[numbering.kindOf[unknown]];
    if (component >= 0) values[width * numbering.nodeOf[unknown] + component] = value;
  });

  for (const { region, elements } of structure.parts) {
    const { linear, nodes, nodeCount, cornerCount } = referenceCell(region.cellType);
    const carriers = elements.layout.filter(({ unknown }) => unknown.name === columns[0]).length;
    if (carriers !== cornerCount) continue;
    const shapes = shapeTable(linear, { count: nodeCount, points: nodes }).values;
    region.nodes.forEach((node, i) => {
      const a = i % nodeCount;
      for (let k = 0; a >= cornerCount && k < width; k++) {
        values[width * node + k] = interpolate(shapes[a], region.nodes, i - a, values, width, k);
      }
    });
  }
  return values;
}
