import type { StaticProblem } from '@asterion/fem';
import { type CellType, type Mesh, mappedMesh, withNodeGroup } from '@asterion/mesh';

/** A piece of a tube of radii 0.1 and 0.2, with its supports, the group of its bore and the points A and F. */
export interface Tube {
  readonly problem: Pick<StaticProblem, 'mesh' | 'model' | 'quadrature'> & Required<Pick<StaticProblem, 'supports'>>;
  readonly bore: string;
  readonly points: Readonly<Record<string, readonly number[]>>;
}

const SECTOR_POINTS = { a: [0, 0.1], f: [-0.2 * Math.SQRT1_2, 0.2 * Math.SQRT1_2] };
const WALL_POINTS = { a: [0.1, 0], f: [0.2, 0.01] };
const SKEW = { direction: [1, 1], displacement: 0 };

/** 45° of it, in plane strain or in 3D. */
export function sector(cell: CellType, divisions: number[]): Tube {
  const map = (a: number, b: number, c: number) => [
    -0.1 * (1 + a) * Math.sin((Math.PI / 4) * b),
    0.1 * (1 + a) * Math.cos((Math.PI / 4) * b),
    0.01 * c,
  ];
  const ends = divisions.length === 3 ? ['w0', 'w1'] : [];
  return {
    problem: {
      mesh: mappedMesh({ cell, divisions, map }),
      model: ends.length > 0 ? '3d' : 'plane-strain',
      quadrature: cell === 'HEXA20' ? 'reduced' : 'full',
      supports: [{ group: 'v0', ux: 0 }, { group: 'v1', normal: 0 }, ...ends.map((group) => ({ group, uz: 0 }))],
    },
    bore: 'u0',
    points: SECTOR_POINTS,
  };
}

export const wall = (cell: CellType, divisions: number[]): Tube => ({
  problem: {
    mesh: mappedMesh({ cell, divisions, map: (a, b) => [0.1 + 0.1 * a, 0.01 * b] }),
    model: 'axisymmetric',
    supports: [
      { group: 'v0', uy: 0 },
      { group: 'v1', uy: 0 },
    ],
  },
  bore: 'u0',
  points: WALL_POINTS,
});

export const meshedSector = (mesh: Mesh): Tube => ({
  problem: {
    mesh: withNodeGroup(mesh, 'cut', (x) => Math.abs(x) < 1e-9),
    model: 'plane-strain',
    supports: [
      { group: 'cut', ux: 0 },
      { group: 'GRMA12', along: SKEW },
    ],
  },
  bore: 'GRMA13',
  points: SECTOR_POINTS,
});

export const meshedWall = (mesh: Mesh): Tube => ({
  problem: {
    mesh,
    model: 'axisymmetric',
    supports: [
      { group: 'GRMA11', uy: 0 },
      { group: 'GRMA12', uy: 0 },
    ],
  },
  bore: 'GRMA13',
  points: WALL_POINTS,
});
