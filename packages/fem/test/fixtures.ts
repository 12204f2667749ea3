import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh, type CellType } from '@asterion/mesh';
import type { StaticProblem } from '../src/index.ts';

export const [E, NU] = [200_000, 0.25];
export const steel = (more = {}) => elastic.create({ E, NU, ...more });
export const plastic = (slope = 2000) => isotropicLinear.create({ E, NU, SY: 200, D_SIGM_EPSI: slope });
export const ramp = (value: number) =>
  [
    [0, 0],
    [1, value],
  ] as const;

export const ROLLERS = [
  { group: 'xmin', ux: 0 },
  { group: 'ymin', uy: 0 },
  { group: 'zmin', uz: 0 },
];

/** A 2 × 1 × 1 block on three planes of symmetry. */
export const block = (changes: Partial<StaticProblem> = {}, cell: CellType = 'HEXA20'): StaticProblem => ({
  mesh: boxMesh({ cell, divisions: [2, 2, 2], size: [2, 1, 1] }),
  model: '3d',
  materials: [{ law: steel() }],
  supports: ROLLERS,
  times: [1],
  ...changes,
});
