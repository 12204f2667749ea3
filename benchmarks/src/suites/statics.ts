import { upg } from '@asterion/elements-inco';
import { type StaticProblem, solveStatic } from '@asterion/fem';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh } from '@asterion/mesh';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

const FEW_RUNS = { time: 0, iterations: 3, warmup: false };

const shearedCube = (n: number, changes: Pick<StaticProblem, 'materials'> & Partial<StaticProblem>) => async () => {
  const { failure } = await solveStatic({
    mesh: boxMesh({ cell: 'HEXA20', divisions: [n, n, n], size: [1, 1, 1] }),
    model: '3d',
    supports: [
      { group: 'zmin', ux: 0, uy: 0, uz: 0 },
      {
        group: 'zmax',
        ux: [
          [0, 0],
          [1, 0.005],
        ],
      },
    ],
    times: [{ to: 1, steps: 3 }],
    probes: [{ name: 'shear', reaction: 'x', group: 'zmax' }],
    ...changes,
  });
  if (failure) throw new Error(failure);
};

export const suites: Suite[] = [
  {
    name: 'sensitivities',
    description: 'A sheared Drucker-Prager cube of 8³ HEXA20, with and without the derivatives to five parameters',
    async run({ ratio }) {
      const materials = [{ law: druckerPrager.create({ E: 5800, NU: 0.3, ALPHA: 0.2, SY: 2.6, H: 200, P_ULTM: 0.1 }) }];
      const sensitivities = ['E', 'NU', 'ALPHA', 'SY', 'H'];
      const seconds = await medianSeconds(
        { plain: shearedCube(8, { materials }), derived: shearedCube(8, { materials, sensitivities }) },
        FEW_RUNS,
      );
      ratio({
        name: 'time, against the solve alone',
        value: seconds.derived,
        baseline: seconds.plain,
        unit: 's',
        atMost: 1.5,
      });
    },
  },
  {
    name: 'upg',
    description: 'A sheared von Mises cube of 7³ HEXA20, with three-field and with displacement elements',
    async run({ ratio }) {
      const materials = [{ law: isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }) }];
      const seconds = await medianSeconds(
        { plain: shearedCube(7, { materials }), mixed: shearedCube(7, { materials, formulation: upg() }) },
        FEW_RUNS,
      );
      ratio({
        name: 'time, against displacement elements',
        value: seconds.mixed,
        baseline: seconds.plain,
        unit: 's',
        atMost: 3,
      });
    },
  },
];
