import { unit } from '@asterion/kernel/geometry';
import { type CellType, referenceCell } from '@asterion/mesh';
import type { Vector } from './camera.ts';

/** Numbers per vertex: x, y, depth, value and light. */
export const STRIDE = 5;

/** A cell's shape functions at one point. */
export interface Sample {
  readonly values: Float64Array;
  readonly gradients: Float64Array;
}

/** A face cut into small triangles, or an edge into short lines, so that it is drawn curved. */
export interface Patch {
  readonly samples: readonly Sample[];
  /** Three samples each. */
  readonly triangles: readonly number[];
}

export function sample(type: CellType, xi: number, eta: number): Sample {
  const cell = referenceCell(type);
  const values = new Float64Array(cell.nodeCount);
  const gradients = new Float64Array(3 * cell.nodeCount);
  cell.shape([xi, eta, 0], values);
  cell.gradient([xi, eta, 0], gradients);
  return { values, gradients };
}

export function patchOf(type: CellType, n: number): Patch {
  const { cornerCount } = referenceCell(type);
  const isTriangle = cornerCount === 3;
  const along = (i: number) => (isTriangle ? i / n : (2 * i) / n - 1);
  const samples: Sample[] = [];
  const triangles: number[] = [];
  for (let j = 0; j <= (cornerCount === 2 ? 0 : n); j++) {
    const last = isTriangle ? n - j : n;
    for (let i = 0; i <= last; i++) {
      const here = samples.push(sample(type, along(i), along(j))) - 1;
      const above = here + last + 1;
      if (cornerCount === 2 || j === n || i === last) continue;
      triangles.push(here, here + 1, above);
      if (!isTriangle || i < last - 1) triangles.push(here + 1, above + 1, above);
    }
  }
  return { samples, triangles };
}

/** Writes the position of a sample into `out[at…]`. */
export function placeSample(
  { values }: Sample,
  nodes: Int32Array,
  points: Float64Array,
  out: Float64Array,
  at: number,
): void {
  for (let k = 0; k < 3; k++) {
    let sum = 0;
    for (let a = 0; a < nodes.length; a++) sum += values[a] * points[3 * nodes[a] + k];
    out[at + k] = sum;
  }
}

const tangents = new Float64Array(6);

/** ∂x/∂ξ × ∂x/∂η, of unit length; NaN where the face is collapsed. */
export function normalOf({ gradients }: Sample, nodes: Int32Array, points: Float64Array): Vector {
  const t = tangents.fill(0);
  for (let a = 0; a < nodes.length; a++) {
    for (let k = 0; k < 3; k++) {
      t[k] += gradients[2 * a] * points[3 * nodes[a] + k];
      t[3 + k] += gradients[2 * a + 1] * points[3 * nodes[a] + k];
    }
  }
  return unit([t[1] * t[5] - t[2] * t[4], t[2] * t[3] - t[0] * t[5], t[0] * t[4] - t[1] * t[3]]);
}
