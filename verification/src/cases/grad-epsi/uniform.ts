import { gradEpsi } from '@asterion/elements-grad-epsi';
import type { Position, StaticProblem } from '@asterion/fem';
import { componentsOf, createResponse, createStep, type Law, type Parameters, tensor } from '@asterion/kernel';
import { brittleDamage, concreteDamage, mazars } from '@asterion/laws-damage';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { drivePoint } from '@asterion/material-point';
import { boxMesh } from '@asterion/mesh';
import type { Values, VerificationCase } from '../../case.ts';
import { probeValues, solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { ramp, withRegressions } from '../../values.ts';
import { CONFINED, CONFINEMENT, LINEAR, PARABOLIC } from '../drucker-prager/materials.ts';

const common = (name: string) => ({ name, package: 'elements-grad-epsi', source: `Code_Aster test ${name}` });
const CONCRETE = { E: 30_000, NU: 0.2, D_SIGM_EPSI: -6000 };
const MAZARS = { AT: 0.8, BT: 10_000, AC: 1.15, BC: 1391.3, K: 0.7 };
const concrete = () => concreteDamage.create({ ...CONCRETE, SYT: 3, SYC: 30 });

/** The mean stresses, strain and first state variable at every step, under the name that `label` gives it. */
async function means(
  characteristicLength: number,
  problem: StaticProblem,
  label: (time: number) => string,
): Promise<Values> {
  const v1 = problem.materials[0].law.stateVariables[0].name;
  const { history } = await solved({
    ...problem,
    formulation: gradEpsi({ characteristicLength }),
    probes: ['sig_xx', 'sig_yy', 'sig_xy', 'eps_xx', v1].map((value) => ({
      name: value === v1 ? 'v1' : value,
      value,
      take: 'mean',
    })),
    newton: { tolerance: 1e-10 },
  });
  return withRegressions(probeValues(history, label));
}

const biaxial = (parameters: Parameters) =>
  means(
    1,
    {
      mesh: boxMesh({ cell: 'QUAD8', divisions: [1, 1], size: [1, 1] }),
      model: 'plane-strain',
      materials: [{ law: druckerPrager.create(parameters), initialStress: CONFINED }],
      supports: [
        { group: 'xmin', ux: 0 },
        { group: 'ymin', uy: 0 },
        { group: 'ymax', uy: ramp(-0.015) },
      ],
      loads: [{ group: 'xmax', pressure: -CONFINEMENT }],
      times: [{ to: 1, steps: 100 }],
    },
    (time) => `t${Number((1 + time).toFixed(2))}`,
  );

/** Strains in units of 1e-4. */
const strain = ([xx, yy, zz, xy, xz, yz]: number[], scale = 1) =>
  tensor({ xx, yy, zz, xy, xz, yz }).map((value) => 1e-4 * scale * value);
const STATES = {
  a: {
    local: [3, -1, 0.5, 1, 0, -0.5],
    smooth: [2, -1.5, 0.2, 0.6, 0.3, 0],
    oldSmooth: [0, 0, 0, 0, 0, 0],
    damage: 0.1,
  },
  b: { local: [-12, 3, 2, 1, 0, 0], smooth: [-14, 4, 3.5, 0, 1, 0], oldSmooth: [-10, 2, 2, 0, 0, 0], damage: 0 },
};

function oneStep(law: Law, { local, smooth, oldSmooth, damage }: typeof STATES.a): Values {
  const isPlastic = law.definition === druckerPrager;
  const [step, response] = [createStep(law), createResponse(law)];
  step.state[0] = isPlastic ? 0.002 : damage;
  if (isPlastic) step.stress.set(tensor(CONFINED));
  step.strainIncrement.set(strain(local, isPlastic ? 10 : 1));
  const old = strain(oldSmooth, isPlastic ? 0 : 1);
  const strainIncrement = strain(smooth, isPlastic ? 10 : 1).map((value, i) => value - old[i]);
  law.regularised?.integrate(step, response, { strain: old, strainIncrement, tangent: new Float64Array(36) });
  const { xx, yy, xy } = componentsOf(response.stress);
  return { v1: response.state[0], sig_xx: xx, sig_yy: yy, sig_xy: xy };
}

const PLOTS: readonly StepPlot[] = [
  { title: 'Mean stress', xLabel: 'time or step', yLabel: 'stress', y: ['sig_yy', 'sig_xy'] },
  { title: 'First state variable', xLabel: 'time or step', yLabel: 'damage or plastic strain', y: ['v1'] },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    ...common('ssnv131b'),
    problem: 'Brittle damage in uniform tension, on two TRIA6.',
    expected: [
      ['v1.t3', 0.833333, 0.001, 'rel', 'analytic'],
      ['sig_yy.t3', 1000, 0.001, 'rel', 'analytic'],
    ],
    compute: () =>
      means(
        10,
        {
          mesh: boxMesh({ cell: 'TRIA6', divisions: [1, 1], size: [1, 1] }),
          model: 'plane-strain',
          materials: [{ law: brittleDamage.create({ E: 200_000, NU: 0, SY: 2000, D_SIGM_EPSI: -50_000 }) }],
          supports: [
            { group: 'ymin', ux: 0, uy: 0 },
            { group: 'ymax', uy: ramp(0.03, 3) },
          ],
          times: [1, 2, 3],
        },
        (time) => `t${time}`,
      ),
  },
  {
    ...common('ssnp124c'),
    problem: 'The Drucker-Prager biaxial test with linear softening, on one regularised QUAD8.',
    expected: [
      ['sig_xx.t2', -2000000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.07.nr', -8692307.6923077, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.16.nr', -13889615.354815, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.34.nr', -9899140.0791519, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.53.nr', -9906695.4589775, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.07.nr', 0, 1e-12, 'abs', 'code_aster'],
      ['v1.t1.16.nr', 0.0012016013810739, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.011238671080908, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.53.nr', 0.020124989937598, 1e-5, 'rel', 'code_aster'],
    ],
    compute: () => biaxial(LINEAR),
  },
  {
    ...common('ssnp124d'),
    problem: 'The same with parabolic softening.',
    expected: [
      ['sig_xx.t2', -2000000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.07.nr', -8692307.6923077, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.16.nr', -13730958.677478, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.34.nr', -9902537.6094532, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.53.nr', -9906695.4425514, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.07.nr', 0, 1e-12, 'abs', 'code_aster'],
      ['v1.t1.16.nr', 0.0012614416568446, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.011235397672183, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.53.nr', 0.020109688452758, 1e-5, 'rel', 'code_aster'],
    ],
    compute: () => biaxial(PARABOLIC),
  },
  {
    ...common('ssnp113b'),
    problem: "Willam's test on one regularised HEXA20: Mazars damage while the principal axes turn.",
    expected: [
      ['sig_xx.s10', 3000000, 0.001, 'rel', 'external'],
      ['v1.s10', 0, 1e-8, 'abs', 'external'],
      ['sig_xx.s25', 2043190, 0.001, 'rel', 'external'],
      ['sig_yy.s25', 1346290, 0.001, 'rel', 'external'],
      ['sig_xy.s25', 633546, 0.001, 'rel', 'external'],
      ['v1.s25', 0.66211, 0.001, 'rel', 'external'],
      ['sig_xx.s310', 368638, 0.001, 'rel', 'external'],
      ['sig_yy.s310', 459447, 0.001, 'rel', 'external'],
      ['sig_xy.s310', 216210, 0.001, 'rel', 'external'],
      ['v1.s310', 0.99423, 0.001, 'rel', 'external'],
      ['v1.s25.nr', 0.662108753, 1e-6, 'rel', 'code_aster'],
      ['sig_xy.s310.nr', 216210.166, 1e-6, 'rel', 'code_aster'],
    ],
    compute() {
      const [first, second] = [
        (step: number) => (9.375e-5 * Math.min(step, 10)) / 10,
        (step: number) => (1.40625e-3 * Math.max(step - 10, 0)) / 300,
      ];
      const ux = ([x]: Position, step: number) => (first(step) + second(step)) * x;
      const uy = ([x, y]: Position, step: number) =>
        (1.5 * second(step) - 0.2 * first(step)) * y + 2 * second(step) * x;
      return means(
        0,
        {
          mesh: boxMesh({ cell: 'HEXA20', divisions: [1, 1, 1], size: [0.56, 0.56, 0.1] }),
          model: '3d',
          materials: [{ law: mazars.create({ E: 3.2e10, NU: 0.2, EPSD0: 9.375e-5, ...MAZARS }) }],
          supports: [
            { group: 'all', ux, uy },
            { group: 'zmin', uz: 0 },
          ],
          times: [{ to: 310, steps: 310 }],
        },
        (step) => `s${step}`,
      );
    },
  },
  {
    ...common('ssla103d'),
    problem: 'A free cube of Mazars concrete is heated, dried and hydrated: it strains without damage.',
    expected: [
      ['eps_xx.t3600', 0.000653, 0.005, 'rel', 'analytic'],
      ['v1.t3600', 0, 1e-6, 'abs', 'analytic'],
    ],
    compute() {
      const free = {
        ALPHA: 1e-5,
        referenceTemperature: 20,
        K_DESSIC: 1.66e-5,
        referenceWaterContent: 100,
        B_ENDOGE: 1.5e-5,
      };
      return means(
        0,
        {
          mesh: boxMesh({ cell: 'HEXA20', divisions: [1, 1, 1], size: [1, 1, 1] }),
          model: '3d',
          materials: [
            {
              law: mazars.create({
                E: 3e10,
                NU: 0.25,
                EPSD0: 1e-4,
                AT: 0.8,
                BT: 11_000,
                AC: 1.4,
                BC: 2000,
                K: 0.7,
                ...free,
              }),
            },
          ],
          supports: [
            { group: 'xmin', ux: 0 },
            { group: 'ymin', uy: 0 },
            { group: 'zmin', uz: 0 },
          ],
          temperature: [
            [0, 20],
            [3600, 120],
          ],
          waterContent: [
            [0, 100],
            [3600, 80],
          ],
          hydration: ramp(1, 3600),
          times: [{ to: 3600, steps: 20 }],
        },
        (time) => `t${time}`,
      );
    },
  },
  {
    name: 'ge-point',
    package: 'laws-damage',
    problem: 'One step of each regularised law, with a regularised strain that differs from the local one.',
    source: 'An independent evaluation of the formulas',
    expected: [
      ['v1.fragile.a', 0.7152366898, 1e-8, 'rel', 'derived'],
      ['sig_xx.fragile.a', 2.728981723, 1e-8, 'rel', 'derived'],
      ['sig_xy.fragile.a', 0.7119082755, 1e-8, 'rel', 'derived'],
      ['v1.beton.a', 0.2135626104, 1e-8, 'rel', 'derived'],
      ['sig_xx.beton.a', 3.546113348, 1e-8, 'rel', 'derived'],
      ['sig_xy.beton.a', 1.381257621, 1e-8, 'rel', 'derived'],
      ['v1.mazars.a', 0.5989385903, 1e-8, 'rel', 'derived'],
      ['sig_xx.mazars.a', 3.843505176, 1e-8, 'rel', 'derived'],
      ['sig_xy.mazars.a', 1.002653524, 1e-8, 'rel', 'derived'],
      ['v1.dp.a', 0.003218584936, 1e-8, 'rel', 'derived'],
      ['sig_xx.dp.a', 9481288.567, 1e-8, 'rel', 'derived'],
      ['sig_xy.dp.a', 2954367.041, 1e-8, 'rel', 'derived'],
      ['v1.fragile.b', 0.999, 1e-8, 'rel', 'derived'],
      ['sig_yy.fragile.b', 0.001666666667, 1e-8, 'rel', 'derived'],
      ['v1.beton.b', 0.1784966743, 1e-8, 'rel', 'derived'],
      ['sig_yy.beton.b', -2.652552758, 1e-8, 'rel', 'derived'],
      ['v1.mazars.b', 0.4381106992, 1e-8, 'rel', 'derived'],
      ['sig_yy.mazars.b', 0.936482168, 1e-8, 'rel', 'derived'],
      ['v1.dp.b', 0.00594848947, 1e-8, 'rel', 'derived'],
      ['sig_yy.dp.b', -40066239.08, 1e-8, 'rel', 'derived'],
    ],
    compute() {
      const laws = {
        fragile: brittleDamage.create({ ...CONCRETE, SY: 3 }),
        beton: concrete(),
        mazars: mazars.create({ E: 30_000, NU: 0.2, EPSD0: 1e-4, ...MAZARS }),
        dp: druckerPrager.create(LINEAR),
      };
      const entries = Object.entries(laws).flatMap(([name, law]) =>
        Object.entries(STATES).flatMap(([state, given]) =>
          Object.entries(oneStep(law, given)).map(([quantity, value]) => [`${quantity}.${name}.${state}`, value]),
        ),
      );
      return Object.fromEntries(entries);
    },
  },
  {
    name: 'ge-uniaxial',
    package: 'laws-damage',
    problem: 'The local concrete-damage law in uniaxial tension, past its peak.',
    source: 'An independent integration',
    expected: [
      ['sig_xx.s6', 2.514601401, 1e-6, 'rel', 'derived'],
      ['eps_yy.s6', -2.057351876e-5, 1e-6, 'rel', 'derived'],
      ['v1.s6', 0.1723799666, 1e-6, 'rel', 'derived'],
      ['sig_xx.s10', 1.714594823, 1e-6, 'rel', 'derived'],
      ['eps_yy.s10', -1.575853384e-5, 1e-6, 'rel', 'derived'],
      ['v1.s10', 0.4381549716, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const { column } = drivePoint({
        law: concrete(),
        strain: { xx: ramp(3e-4, 10) },
        times: [{ to: 10, steps: 10 }],
      });
      const columns = Object.entries({ sig_xx: 'sig_xx', eps_yy: 'eps_yy', v1: 'damage' });
      return Object.fromEntries(
        [6, 10].flatMap((step) => columns.map(([name, own]) => [`${name}.s${step}`, column(own)[step]])),
      );
    },
  },
]);
