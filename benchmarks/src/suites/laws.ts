import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Law } from '@asterion/kernel';
import { laws as chabocheLaws, chabocheVariant } from '@asterion/laws-chaboche';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { elastic, isotropicLinear, isotropicTabulated, kinematicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { planeStress } from '@asterion/plane-stress-deborst';
import { costOfStep, ROUNDS, STEPS } from '../law-steps.ts';
import { isInstalled, runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';

const BASELINE = fileURLToPath(new URL('../../baselines/chaboche.c', import.meta.url));
const SAME = { unit: '', atLeast: 1 - 1e-9, atMost: 1 + 1e-9 };

const ELASTICITY = { E: 200_000, NU: 0.3 };
const STEEL = {
  ...ELASTICITY,
  R_0: 150,
  R_I: 250,
  B: 20,
  K: 0.6,
  W: 15,
  A_I: 0.7,
  C1_I: 60_000,
  G1_0: 800,
  C2_I: 8000,
  G2_0: 60,
};
const OTHER_PARTS = {
  C_I: 60_000,
  G_0: 800,
  MU: 40,
  Q_0: 30,
  Q_M: 300,
  N: 6,
  UN_SUR_K: 1 / 400,
  DELTA1: 0.2,
  DELTA2: 0.6,
};
const BILINEAR = { ...ELASTICITY, SY: 200, D_SIGM_EPSI: 2000 };
const CONE = { ...ELASTICITY, ALPHA: 0.02, SY: 200, H: 500, DILAT: 0.01, P_ULTM: 10 };

const twoBackStresses = () => chabocheVariant('VMIS_CIN2_CHAB').create(STEEL);

function everyLaw(): [string, Law][] {
  const solids = [
    elastic.create(ELASTICITY),
    isotropicLinear.create(BILINEAR),
    kinematicLinear.create(BILINEAR),
    isotropicTabulated.create({
      NU: 0.3,
      SIGM: [
        [0.001, 200],
        [0.02, 330],
        [1, 450],
      ],
    }),
    nortonHoff.create({ SY: 200 }),
    druckerPrager.create(CONE),
    druckerPragerNonAssociated.create(CONE),
    ...chabocheLaws.filter(({ keyword }) => keyword).map((law) => law.create({ ...STEEL, ...OTHER_PARTS })),
  ];
  return [
    ...solids.map((law): [string, Law] => [law.definition.name, law]),
    ['chaboche-2 in plane stress', planeStress(twoBackStresses())],
  ];
}

export const suites: Suite[] = [
  {
    name: 'chaboche-step',
    description: 'a plastic step with two back stresses and its tangent, beside the same algorithm in C at -O2',
    run({ folder, ratio, note }) {
      const ours = costOfStep(twoBackStresses());
      if (!isInstalled('cc'))
        return note(`${ours.nanoseconds.toFixed(0)} ns a step; there is no C compiler to compare with.`);
      runProcess(['cc', '-O2', '-o', 'chaboche', BASELINE, '-lm'], folder);
      const { stdout } = runProcess([join(folder, 'chaboche'), `${STEPS}`, `${ROUNDS}`], folder);
      const [nanoseconds, stress, tangent] = stdout.split(' ').map(Number);
      ratio({ name: 'stress, against C', value: ours.last.stress[0], baseline: stress, ...SAME });
      ratio({ name: 'tangent, against C', value: ours.last.tangent[1], baseline: tangent, ...SAME });
      ratio({
        name: 'time a step, against C',
        value: ours.nanoseconds,
        baseline: nanoseconds,
        unit: 'ns',
        atMost: 1.5,
      });
    },
  },
  {
    name: 'law-steps',
    description: 'the time and the allocation of one inelastic step with its tangent, law by law',
    run({ ratio, note }) {
      const costs = everyLaw().map(([name, law]) => ({ name, ...costOfStep(law) }));
      for (const { name, nanoseconds, bytes } of costs)
        note(`${name}: ${nanoseconds.toFixed(0)} ns, ${bytes.toFixed(0)} bytes`);
      const value = Math.max(...costs.map(({ bytes }) => bytes));
      ratio({ name: 'most heap a step, against one number', value, baseline: 16, unit: 'bytes', atMost: 0.5 });
    },
  },
];
