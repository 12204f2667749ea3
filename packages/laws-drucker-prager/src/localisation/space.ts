import type { Tangent } from '@asterion/kernel';
import { acousticDeterminant, scaleOf } from './acoustic.ts';

type Vector = SpaceLocalisation['normal'];

/** Rice's criterion for bands of any normal. */
export interface SpaceLocalisation {
  /** Whether det(N·H·N) ≤ 0 for some normal N. */
  readonly localised: boolean;
  /** A unit normal that makes the determinant least: that of a first band to form. */
  readonly normal: readonly [number, number, number];
  readonly determinant: number;
}

const SAMPLES = 200;
const STARTS = 4;
const FINEST_STEP = 1e-5;
/** Relative to the cube of the tangent. */
const NEGLIGIBLE = 1e-13;

/** A Fibonacci lattice on the upper half of the sphere, about 10° apart. */
const LATTICE = Array.from({ length: SAMPLES }, (_, i): Vector => {
  const z = (i + 0.5) / SAMPLES;
  const angle = i * Math.PI * (3 - Math.sqrt(5));
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
});

/** Rice's criterion over all normals: the best of a lattice, each refined by a compass search. */
export function spaceLocalisation(H: Tangent): SpaceLocalisation {
  const determinantAt = acousticDeterminant(H);
  const [least] = LATTICE.map((normal) => ({ normal, determinant: determinantAt(...normal) }))
    .sort((a, b) => a.determinant - b.determinant)
    .slice(0, STARTS)
    .map(({ normal }) => descend(determinantAt, normal))
    .sort((a, b) => a.determinant - b.determinant);
  return { ...least, localised: least.determinant <= NEGLIGIBLE * scaleOf(H) ** 3 };
}

function descend(determinantAt: (x: number, y: number, z: number) => number, [x, y, z]: Vector) {
  let determinant = determinantAt(x, y, z);
  for (let step = 0.1, moves = 0; step > FINEST_STEP && moves < 200; moves++) {
    const before = determinant;
    for (let direction = 0; direction < 6; direction++) {
      const move = direction % 2 ? step : -step;
      const u = x + (direction >> 1 === 0 ? move : 0);
      const v = y + (direction >> 1 === 1 ? move : 0);
      const w = z + (direction >> 1 === 2 ? move : 0);
      const length = Math.sqrt(u * u + v * v + w * w);
      const value = determinantAt(u / length, v / length, w / length);
      if (value < determinant) [determinant, x, y, z] = [value, u / length, v / length, w / length];
    }
    if (determinant === before) step /= 2;
  }
  const normal: Vector = z < 0 ? [-x, -y, -z] : [x, y, z];
  return { normal, determinant };
}
