import { boxMesh } from '@asterion/mesh';
import { meshCards } from './calculix.ts';

/** A unit cube of n³ fully integrated HEXA20, clamped at z = 0 and sheared by imposing ux at z = 1. */
export interface Cube {
  readonly divisions: number;
  readonly isPlastic: boolean;
}

const [E, NU, YIELD_STRESS, PLASTIC_MODULUS] = [200_000, 0.3, 200, 2000];

const boxOf = ({ divisions: n }: Cube) => ({ cell: 'HEXA20', size: [1, 1, 1], divisions: [n, n, n] }) as const;
const loadingOf = ({ isPlastic }: Cube) => (isPlastic ? { shift: 0.005, steps: 10 } : { shift: 0.001, steps: 1 });

export function cubeStudy(cube: Cube): object {
  const { shift, steps } = loadingOf(cube);
  const tangentModulus = (E * PLASTIC_MODULUS) / (E + PLASTIC_MODULUS);
  const law = cube.isPlastic ? { law: 'VMIS_ISOT_LINE', yieldStress: YIELD_STRESS, tangentModulus } : { law: 'ELAS' };
  return {
    analysis: 'static',
    mesh: { box: boxOf(cube) },
    model: '3d',
    materials: [{ ...law, E, NU }],
    supports: [
      { group: 'zmin', ux: 0, uy: 0, uz: 0 },
      {
        group: 'zmax',
        ux: [
          [0, 0],
          [1, shift],
        ],
      },
    ],
    times: [{ to: 1, steps }],
    probes: [{ name: 'shear', reaction: 'x', group: 'zmax' }],
  };
}

export function cubeCards(cube: Cube): string[] {
  const { shift, steps } = loadingOf(cube);
  const hardening = cube.isPlastic ? ['*PLASTIC', `${YIELD_STRESS},0`, `${YIELD_STRESS + PLASTIC_MODULUS},1`] : [];
  return [
    meshCards(boxMesh(boxOf(cube)), ['zmin', 'zmax']),
    ['*MATERIAL,NAME=STEEL', '*ELASTIC', `${E},${NU}`, ...hardening, '*SOLID SECTION,ELSET=BODY,MATERIAL=STEEL'],
    ['*STEP', '*STATIC,DIRECT', `${1 / steps},1`, '*BOUNDARY', 'zmin,1,3,0', `zmax,1,1,${shift}`],
    ['*NODE PRINT,NSET=zmax,TOTALS=ONLY', 'RF', '*END STEP'],
  ].flat();
}
