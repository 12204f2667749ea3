import type { Parameters } from '@asterion/kernel';
import type { PointProblem } from '@asterion/material-point';
import type { VerificationCase } from '../../case.ts';
import { caseOfRuns, stepsTo } from '../../point.ts';
import { prefixed, ramp } from '../../values.ts';
import { CLOSED_FORM, GEL, history, PACKAGE, RESTRAINED, run, valuesAt, WATER } from './common.ts';

interface Stage {
  readonly days: number;
  readonly saturation: number;
  readonly temperature?: number;
}

function advancementAfter(stages: readonly Stage[], changes: Parameters = {}): number {
  return stages.reduce((advancement, { days, saturation, temperature = 20 }) => {
    const problem = { strain: RESTRAINED, waterContent: saturation, temperature, times: stepsTo([days, 4]) };
    return valuesAt(run({ ...GEL, PARA_CIN: 0.0012, ...changes }, { ...problem, initialState: { advancement } })).a;
  }, 0);
}

const advance: VerificationCase = {
  name: 'rag_advance',
  package: PACKAGE,
  problem: 'The advancement of the reaction, through stages of constant saturation and temperature.',
  source: CLOSED_FORM,
  caveats: ["Code_Aster's gas constant is 8.12; the informative row mimics it through the activation energy."],
  expected: [
    ['a.saturated', 0.6988057881, 1e-8, 'rel', 'derived'],
    ['a.sr0.6', 0.2707130183, 1e-8, 'rel', 'derived'],
    ['a.hot', 0.4259703591, 1e-8, 'rel', 'derived'],
    ['a.rewetted', 0.8250915433, 1e-8, 'rel', 'derived'],
    ['a.dried', 0.6988057881, 1e-8, 'rel', 'derived'],
    ['a.sr0.15', 0, 1e-14, 'abs', 'derived'],
    ['a.hot.r8.12', 0.4339440648, 1e-8, 'rel', 'derived', 'informative'],
  ],
  compute() {
    const [wet, damp] = [1, 0.6].map((saturation) => ({ days: 1000, saturation }));
    const hot = { days: 200, saturation: 0.9, temperature: 38 };
    return prefixed('a', {
      saturated: advancementAfter([wet]),
      'sr0.6': advancementAfter([damp]),
      hot: advancementAfter([hot]),
      rewetted: advancementAfter([damp, damp, wet]),
      dried: advancementAfter([wet, damp]),
      'sr0.15': advancementAfter([{ days: 1000, saturation: 0.15 }]),
      'hot.r8.12': advancementAfter([hot], { ENR_AC_G: (47000 * 8.31) / 8.12 }),
    });
  },
};

const swell: VerificationCase = {
  name: 'rag_swell',
  package: PACKAGE,
  problem: 'The limits of restrained and of free swelling, once the reaction is complete.',
  source: CLOSED_FORM,
  expected: [
    ['restrained.sig_xx', -23.4342, 1e-7, 'rel', 'derived'],
    ['restrained.pg', 78.114, 1e-7, 'rel', 'derived'],
    ['free.nu0.eps_xx', 0.0001978621546, 1e-6, 'rel', 'derived'],
    ['free.nu0.pg', 21.10529649, 1e-6, 'rel', 'derived'],
    ['free.nu0.2.eps_xx', 0.0001760727678, 1e-6, 'rel', 'derived'],
    ['free.nu0.2.pg', 21.6485059, 1e-6, 'rel', 'derived'],
    ['free.creep.eps_xx', 0.002489198909, 1e-5, 'rel', 'derived'],
    ['free.creep.pg', 16.05827119, 1e-5, 'rel', 'derived'],
    ['free.creep.vd_xx', 0.002247617474, 1e-5, 'rel', 'derived'],
  ],
  compute() {
    const times = stepsTo([4000, 200]);
    const free = (NU: number) => valuesAt(run({ ...GEL, ACTIV_FL: 0, VOL_GEL: 0.001, NU }, { times }));
    return {
      ...prefixed('restrained', valuesAt(run(GEL, { strain: RESTRAINED, times }))),
      ...prefixed('free.nu0', free(0)),
      ...prefixed('free.nu0.2', free(0.2)),
      ...prefixed('free.creep', valuesAt(run({ ...GEL, NU: 0, PARA_CIN: 0.001 }, { times: stepsTo([30000, 600]) }))),
    };
  },
};

const water: VerificationCase = {
  name: 'rag_water',
  package: PACKAGE,
  problem: 'Capillary shrinkage, free and restrained, and the pore pressure of saturated concrete.',
  source: CLOSED_FORM,
  expected: [
    ['free.pw', -17.73616613, 1e-8, 'rel', 'derived'],
    ['free.eps_xx', -6.983615413e-5, 1e-6, 'rel', 'derived'],
    ['restrained.sig_xx', 3.724594887, 1e-8, 'rel', 'derived'],
    ['suction.eps_xx', -4.921209276e-5, 1e-6, 'rel', 'derived'],
    ['saturated.sig_xx', -5.468333333, 1e-8, 'rel', 'derived'],
  ],
  compute() {
    const step = (problem: Partial<PointProblem>, changes: Parameters = {}) =>
      valuesAt(run({ ...WATER, ACTIV_FL: 0, ...changes }, { times: [1], ...problem }));
    const squeeze = ramp(-1e-4);
    return {
      ...prefixed('free', step({ waterContent: 0.7 })),
      ...prefixed('restrained', step({ waterContent: 0.7, strain: RESTRAINED })),
      ...prefixed('suction', step({ waterContent: -10 }, { HYD_PRES: 1 })),
      ...prefixed('saturated', step({ strain: { xx: squeeze, yy: squeeze, zz: squeeze } }, { MODU_EAU: 5000 })),
    };
  },
};

const creep = caseOfRuns(
  {
    name: 'rag_creep',
    package: PACKAGE,
    problem: 'Creep and recovery under a triaxial compression that does no damage.',
    source: CLOSED_FORM,
    expected: [
      ['vol.t2', -0.001288872105, 0.0001, 'rel', 'derived'],
      ['dev.t2', -0.0001310037849, 0.0001, 'rel', 'derived'],
      ['vol.t10', -0.00156019592, 0.0001, 'rel', 'derived'],
      ['dev.t10', -0.0001546066967, 0.0001, 'rel', 'derived'],
      ['vol.t2000', -0.00225881001, 1e-6, 'rel', 'derived'],
      ['dev.t2000', -0.0002163961039, 1e-6, 'rel', 'derived'],
      ['vol.t2002', -0.0009808866777, 0.0001, 'rel', 'derived'],
      ['dev.t2002', -8.560152343e-5, 0.0001, 'rel', 'derived'],
      ['vol.t2100', -0.0009090909091, 1e-6, 'rel', 'derived'],
      ['dev.t2100', -6.818181818e-5, 1e-6, 'rel', 'derived'],
    ],
  },
  () => {
    const held = (stress: number) => history([0, 1e-6, 2000, 2000.000001], [0, stress, stress, 0]);
    const result = run(
      {},
      {
        stress: { xx: held(-22), yy: held(-19), zz: held(-19) },
        times: stepsTo(
          [1e-6, 1],
          [2, 40],
          [10, 160],
          [100, 180],
          [2000, 190],
          [2000.000001, 1],
          [2002, 40],
          [2100, 98],
        ),
      },
    );
    return (time) => valuesAt(result, time);
  },
);

export const cases = [advance, swell, water, creep];
