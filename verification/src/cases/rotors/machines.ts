import type { Bearing, Freedom, RotorDescription, Segment } from '@asterion/rotordynamics';

export const STEEL = { youngModulus: 2e11, poissonRatio: 0.3, density: 7800 };
export const CODE_ASTER = { material: STEEL, shearFactor: 'code-aster' } as const;
export const LATERAL = { motions: ['bending'] } as const;

export const held = (hold: readonly Freedom[], ...places: number[]) => places.map((z) => ({ z, hold }));
export const bearingsAt = (bearing: Omit<Bearing, 'z'>, ...places: number[]): Bearing[] =>
  places.map((z) => ({ z, ...bearing }));

export const disks = (...rows: (readonly number[])[]) =>
  rows.map(([z, mass, polarInertia, diametralInertia]) => ({ z, mass, polarInertia, diametralInertia }));

export const segments = (...rows: (readonly number[])[]): Segment[] =>
  rows.map(([length, outerDiameter, innerDiameter, elements]) => ({ length, outerDiameter, innerDiameter, elements }));

/** The three-disk rotor of Lalanne and Ferraris. */
export const threeDisks = (bearing?: Omit<Bearing, 'z'>, elements = 13): RotorDescription => ({
  ...CODE_ASTER,
  shaft: segments([1.3, 0.1, 0, elements]),
  disks: disks(
    [0.2, 14.58013, 0.1232021, 0.06463858],
    [0.5, 45.945793, 0.97634809, 0.497746],
    [1, 55.134951, 1.1716177, 0.6023493],
  ),
  bearings: bearing ? bearingsAt(bearing, 0, 1.3) : [],
});

/** Two overhung disks on cross-coupled bearings. */
export const OVERHUNG: RotorDescription = {
  ...CODE_ASTER,
  shaft: segments(
    [0.035, 0.04, 0, 2],
    [0.01, 0.07, 0.01, 1],
    [0.025, 0.04, 0.01, 1],
    [0.13, 0.04, 0.01, 4],
    [0.05, 0.04, 0.01, 2],
    [0.05, 0.07, 0.01, 2],
  ),
  disks: disks([0, 3.5, 7e-3, 3.5e-3], [0.3, 3, 6e-3, 3e-3]),
  restraints: held(['uz'], 0.07),
  bearings: [
    { z: 0.07, kxx: 1e8, kxy: -6e7, kyx: -1e7, kyy: 8e7, cxx: 12000, cxy: -3000, cyx: -3000, cyy: 8000 },
    { z: 0.2, kxx: 7e7, kxy: -4e7, kyx: -2e6, kyy: 5e7, cxx: 8000, cxy: -1500, cyx: -1500, cyy: 6000 },
  ],
};

/** The two-disk rotor of Friswell, Penny, Garvey and Lees. */
export const twoDisks = (bearing: Omit<Bearing, 'z'>): RotorDescription => ({
  ...LATERAL,
  material: { youngModulus: 211e9, poissonRatio: 211 / (2 * 81.2) - 1, density: 7810 },
  shaft: segments([1.5, 0.05, 0, 6]),
  disks: [
    { z: 0.5, outerDiameter: 0.28, width: 0.07 },
    { z: 1, outerDiameter: 0.35, width: 0.07 },
  ],
  bearings: bearingsAt(bearing, 0, 1.5),
});
