import { InputError, within } from '@asterion/kernel';
import { cellNodes, cellTypeOf, groupCells, groupNodes, type Mesh } from '@asterion/mesh';
import type { SampledCells } from '../elements/sampling.ts';
import { interpolate, positionAt, shapeTable } from '../elements/shape-table.ts';
import { nodePosition } from '../model/positions.ts';
import { cellDimension } from '../model/regions.ts';
import { facetTables, type LoadPoint } from './surface.ts';

const UNIT_SHAPE = Float64Array.of(1);

/** What `find` makes of the group of a load that needs one. */
export function onGroup<T>(group: string | undefined, find: (name: string) => T): T {
  if (group === undefined) throw new InputError('Add the "group" that this load acts on.');
  return within(['group'], () => find(group));
}

export const nodePoints = (mesh: Mesh, group: string): LoadPoint[] =>
  Array.from(groupNodes(mesh, group), (node) => ({
    nodes: Int32Array.of(node),
    shape: UNIT_SHAPE,
    position: nodePosition(mesh, node),
    weight: 1,
  }));

/** The Gauss points of a group's elements, weighted by a density. They are made as they are read, to spare memory. */
export function volumePoints<P extends SampledCells>(
  { mesh, parts }: { readonly mesh: Mesh; readonly parts: readonly P[] },
  group: string | undefined,
  densityOf: (part: P) => number = () => 1,
): Iterable<LoadPoint> {
  const members = group === undefined ? undefined : new Set(groupCells(mesh, group));
  const holds = (cell: number) => members?.has(cell) ?? true;
  const loaded = parts.filter(({ region }) => region.cells.some(holds));
  if (loaded.length === 0) throw new InputError(`The group "${group}" has no cell of the body to carry this load.`);
  const densities = loaded.map(densityOf);
  return {
    *[Symbol.iterator]() {
      for (const [i, { region, sampling }] of loaded.entries()) {
        const { rule, weights } = sampling;
        const { values, nodeCount } = shapeTable(region.cellType, rule);
        for (let point = 0; point < weights.length; point++) {
          const element = Math.floor(point / rule.count);
          if (!holds(region.cells[element])) continue;
          const nodes = region.nodes.subarray(element * nodeCount, (element + 1) * nodeCount);
          const shape = values[point % rule.count];
          yield { nodes, shape, position: positionAt(mesh, nodes, shape), weight: densities[i] * weights[point] };
        }
      }
    },
  };
}

/** The Gauss points of a group's line cells, weighted by length. */
export function linePoints(mesh: Mesh, group: string): LoadPoint[] {
  const cells = groupCells(mesh, group).filter((cell) => cellDimension(mesh, cell) === 1);
  if (cells.length === 0) throw new InputError(`The group "${group}" has no line cell: name an edge.`);
  const tableOf = facetTables();
  return Array.from(cells).flatMap((cell) => {
    const nodes = cellNodes(mesh, cell);
    const { rule, table } = tableOf(cellTypeOf(mesh, cell));
    return table.values.map((shape, point): LoadPoint => {
      const tangent = [0, 1, 2].map((k) => interpolate(table.derivatives[point], nodes, 0, mesh.coordinates, 3, k));
      return {
        nodes,
        shape,
        position: positionAt(mesh, nodes, shape),
        weight: rule.weights[point] * Math.hypot(...tangent),
      };
    });
  });
}
