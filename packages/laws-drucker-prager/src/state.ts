import type { StateVariable } from '@asterion/kernel';

export const STATE: readonly StateVariable[] = [
  { name: 'p', meaning: 'cumulated plastic strain', kind: 'scalar', dimension: {}, asterNumber: 1 },
  { name: 'plastic_dilation', meaning: 'trace of the plastic strain', kind: 'scalar', dimension: {}, asterNumber: 2 },
  {
    name: 'plastic',
    meaning: '0 after an elastic step, 1 on the cone, 2 at the apex',
    kind: 'flag',
    dimension: {},
    asterNumber: 3,
  },
];

export const P = 0;
export const DILATION = 1;
export const REGIME = 2;

export const ELASTIC = 0;
export const CONE = 1;
export const APEX = 2;
