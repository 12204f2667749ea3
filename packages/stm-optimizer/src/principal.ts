import type { Solution } from '@asterion/fem';
import { shapeTable } from '@asterion/fem/element';
import { type CellType, cellNodes, cellTypeOf, type Mesh, nodeCount, quadrature, referenceCell } from '@asterion/mesh';
import { Matrix, pseudoInverse } from 'ml-matrix';

/** One value per node. σzz counts among the principal stresses. */
export interface PrincipalStresses {
  readonly mesh: Mesh;
  readonly largest: Float64Array;
  readonly smallest: Float64Array;
  /** The cosine and sine of twice the angle of the in-plane compression, which can be averaged. */
  readonly direction: readonly [Float64Array, Float64Array];
}

/** The weight of each Gauss point at each node of a cell. */
function extrapolation(type: CellType, count: number): number[][] {
  const { linear, nodes, nodeCount, cornerCount } = referenceCell(type);
  if (count < cornerCount) return Matrix.ones(nodeCount, count).div(count).to2DArray();
  const [atPoints, atNodes] = [quadrature(type, count), { count: nodeCount, points: nodes }].map(
    (places) => new Matrix(shapeTable(linear, places).values.map((row) => [...row])),
  );
  return atNodes.mmul(pseudoInverse(atPoints)).to2DArray();
}

/** Of a plane result. Each cell gives principal values at its nodes, and those are averaged. */
export function principalStresses(solution: Solution): PrincipalStresses {
  const { mesh } = solution;
  const { values, cells } = solution.pointField('stress');
  const [largest, smallest, cosine, sine, shares] = [0, 1, 2, 3, 4].map(() => new Float64Array(nodeCount(mesh)));
  const known = new Map<string, number[][]>();
  for (let first = 0, count = 0; first < cells.length; first += count) {
    for (count = 1; cells[first + count] === cells[first]; ) count++;
    const type = cellTypeOf(mesh, cells[first]);
    const weights = known.get(type + count) ?? extrapolation(type, count);
    known.set(type + count, weights);
    for (const [a, node] of cellNodes(mesh, cells[first]).entries()) {
      const [xx, yy, zz, xy] = [0, 1, 2, 3].map((k) =>
        weights[a].reduce((sum, w, i) => sum + w * values[6 * (first + i) + k], 0),
      );
      const radius = Math.hypot((xx - yy) / 2, xy);
      largest[node] += Math.max((xx + yy) / 2 + radius, zz);
      smallest[node] += Math.min((xx + yy) / 2 - radius, zz);
      cosine[node] += (yy - xx) / 2 / (radius || 1);
      sine[node] -= xy / (radius || 1);
      shares[node]++;
    }
  }
  const mean = (sums: Float64Array) => sums.map((sum, node) => sum / (shares[node] || 1));
  return { mesh, largest: mean(largest), smallest: mean(smallest), direction: [mean(cosine), mean(sine)] };
}
