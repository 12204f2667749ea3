import { CellMap } from './cell-map.ts';
import { bodyBlocks, type Mesh } from './mesh.ts';
import { quadrature } from './quadrature.ts';

/** The volume, area or length of the cells of the highest dimension, with their curved geometry. */
export function measure(mesh: Mesh): number {
  let total = 0;
  for (const { type, count, nodes } of bodyBlocks(mesh)) {
    const map = new CellMap(type, mesh.coordinates);
    const { points, weights } = quadrature(type, 'mass');
    const gradients = map.gradientsAt(points);
    for (let cell = 0; cell < count; cell++) {
      map.load(nodes, cell * map.reference.nodeCount);
      let size = 0;
      for (let p = 0; p < weights.length; p++) size += weights[p] * map.jacobian(gradients[p], false);
      total += Math.abs(size);
    }
  }
  return total;
}
