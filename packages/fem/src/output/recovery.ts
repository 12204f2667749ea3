import { type CellType, nodeCount, type Quadrature, referenceCell } from '@asterion/mesh';
import { DenseProduct } from '@asterion/sparse';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { PointOutput } from '../elements/contract.ts';
import type { SampledCells } from '../elements/sampling.ts';
import { shapeTable } from '../elements/shape-table.ts';

/** Some cells that have an output. */
export interface Source extends SampledCells {
  readonly output: PointOutput;
}

/** Nodes × points: the least-squares fit of the corner functions to the point values, read at every node. */
function extrapolationMatrix(type: CellType, rule: Quadrature, { jumps }: PointOutput): Float64Array {
  const { linear, nodeCount, nodes, cornerCount } = referenceCell(type);
  if (jumps || rule.count < cornerCount) return new Float64Array(nodeCount * rule.count).fill(1 / rule.count);
  const cornerFunctions = (at: Pick<Quadrature, 'count' | 'points'>) =>
    new Matrix(shapeTable(linear, at).values.map((row) => Array.from(row)));
  const fit = new SingularValueDecomposition(cornerFunctions(rule)).inverse();
  return Float64Array.from(cornerFunctions({ count: nodeCount, points: nodes }).mmul(fit).to1DArray());
}

/**
 * Extrapolates within each cell, then takes the plain mean over the cells at each node. A scalar that is nowhere
 * negative, such as a cumulated strain, is kept so, unless it is `signed`.
 */
export function recoverAtNodes(sources: readonly Source[], signed: boolean): Float64Array {
  const width = sources[0].output.components.length;
  const shares = new Int32Array(nodeCount(sources[0].region.mesh));
  const sums = new Float64Array(width * shares.length);
  const value = new Float64Array(width);
  let least = Infinity;
  for (const { region, sampling, output } of sources) {
    const { cellType, nodes } = region;
    const perCell = sampling.rule.count;
    const matrix = extrapolationMatrix(cellType, sampling.rule, output);
    const cellSize = matrix.length / perCell;
    const product = new DenseProduct(width, cellSize, perCell);
    const { a: atPoints, b: weights, c: atNodes, strideA, strideB, strideC } = product;
    matrix.forEach((weight, i) => {
      weights[(i % perCell) * strideB + Math.floor(i / perCell)] = weight;
    });
    for (let first = 0, point = 0; first < nodes.length; first += cellSize) {
      for (let p = 0; p < perCell; p++) {
        output.read(point++, value);
        least = Math.min(least, value[0]);
        for (let k = 0; k < width; k++) atPoints[p * strideA + k] = value[k];
      }
      product.run();
      for (let a = 0; a < cellSize; a++) {
        const node = nodes[first + a];
        shares[node]++;
        for (let k = 0; k < width; k++) sums[width * node + k] += atNodes[k * strideC + a];
      }
    }
  }
  const floor = width === 1 && least >= 0 && !signed ? 0 : -Infinity;
  for (let i = 0; i < sums.length; i++) sums[i] = Math.max(sums[i] / Math.max(shares[(i / width) | 0], 1), floor);
  return sums;
}
