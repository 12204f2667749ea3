import { acceptStep, createResponse, createStep, findRoot, historyFunction, stateColumns } from '@asterion/kernel';
import type { Values, VerificationCase } from '../../case.ts';
import { caseOfRuns, stepsTo } from '../../point.ts';
import { suffixed } from '../../values.ts';
import { concrete, history, PACKAGE, REACTIVE, run, shortened, strainPath, valuesAt } from './common.ts';

const SUBSTITUTE =
  'The material file is not public. The rows ending in .sub were derived for a substitute; the informative ones belong to the unpublished material and are not met.';
const [HEIGHT, RADIUS] = [0.12, 0.065];

function checksAt(times: readonly number[], read: (time: number) => Values): Values {
  const rows = times.map((time) => {
    const row = read(time);
    return suffixed({ ...row, dz: HEIGHT * row.eps_zz, dx: RADIUS * row.eps_xx }, `t${time}`);
  });
  return Object.assign({}, ...rows, ...rows.map((row) => suffixed(row, 'sub')));
}

/** A row for each day. The test starts out of equilibrium, which no driver does, so the law is stepped directly. */
function freeSwelling(): Values[] {
  const law = concrete(REACTIVE);
  const [step, response] = [createStep(law), createResponse(law)];
  const temperature = historyFunction(history([28, 29], [20, 38]));
  const waterContent = historyFunction(history([0, 500], [0.83, 0.54]));
  const conditionsAt = (time: number) => ({ temperature: temperature.at(time), waterContent: waterContent.at(time) });
  const stressUnder = (dilation: number) => {
    step.strainIncrement.fill(dilation, 0, 3);
    law.integrate(step, response);
    return response.stress[0];
  };
  const columns = stateColumns(law.stateVariables);
  Object.assign(step.start, conditionsAt(0));
  step.timeStep = 1;
  return Array.from({ length: 500 }, (_, day) => {
    Object.assign(step.end, conditionsAt(day + 1));
    stressUnder(findRoot(stressUnder, -4e-4, 4e-4) ?? Number.NaN);
    acceptStep(step, response);
    const state = Object.fromEntries(columns.map(({ name, factor }, i) => [name, step.state[i] / factor]));
    return { ...shortened(state), eps_zz: step.strain[2] };
  });
}

const ssnv212a: VerificationCase = {
  name: 'ssnv212a',
  package: PACKAGE,
  problem: 'A specimen swells freely for 500 days while it dries.',
  source: 'Code_Aster 13.2, test ssnv212a',
  caveats: [
    SUBSTITUTE,
    'As in Code_Aster, the first step starts from zero strain, 18 °C below the reference temperature, with no equilibrium at time 0.',
  ],
  expected: [
    ['dz.t30', -1.14e-5, 0.005, 'rel', 'code_aster', 'informative'],
    ['dz.t500', 8.091224e-5, 0.005, 'rel', 'code_aster', 'informative'],
    ['pg.t30', 0.6949776, 0.01, 'rel', 'code_aster', 'informative'],
    ['pg.t500', 30.0158, 0.005, 'rel', 'code_aster', 'informative'],
    ['eps_zz.t30.sub', -8.295217098e-5, 0.0001, 'rel', 'derived'],
    ['eps_zz.t100.sub', 0.0003200754423, 0.0001, 'rel', 'derived'],
    ['eps_zz.t500.sub', 0.0009047979444, 0.0001, 'rel', 'derived'],
    ['pg.t30.sub', 2.32139523, 0.0001, 'rel', 'derived'],
    ['pg.t500.sub', 23.71979238, 0.0001, 'rel', 'derived'],
    ['a.t500.sub', 0.6168804815, 0.0001, 'rel', 'derived'],
    ['dt_zz.t500.sub', 0.1977182368, 0.0001, 'rel', 'derived'],
    ['vd_zz.t500.sub', 0.0008625570973, 0.0001, 'rel', 'derived'],
  ],
  compute({ plot }) {
    const days = freeSwelling();
    const series = [{ name: 'computed', x: days.map((_, day) => day + 1), y: days.map(({ eps_zz }) => eps_zz) }];
    plot({ title: 'Free swelling', xLabel: 'days', yLabel: 'eps_zz', series });
    return checksAt([30, 100, 500], (time) => days[time - 1]);
  },
};

const ssnv213a: VerificationCase = {
  name: 'ssnv213a',
  package: PACKAGE,
  problem: 'A specimen swells in a steel ring, under an axial load.',
  source: 'Code_Aster 13.2, test ssnv213a',
  caveats: [SUBSTITUTE, 'Lateral springs stand for the ring, whose constants are not public either.'],
  expected: [
    ['dz.t30', -5.55881e-5, 0.01, 'rel', 'code_aster', 'informative'],
    ['dz.t500', -5.0045668e-5, 0.01, 'rel', 'code_aster', 'informative'],
    ['dx.t500', 2.833661e-5, 0.01, 'rel', 'code_aster', 'informative'],
    ['pg.t30', 3.219458, 0.015, 'rel', 'code_aster', 'informative'],
    ['pg.t500', 51.64093, 0.01, 'rel', 'code_aster', 'informative'],
    ['eps_zz.t30.sub', -0.0007409372718, 0.0001, 'rel', 'derived'],
    ['eps_zz.t500.sub', -0.0007528201754, 0.0001, 'rel', 'derived'],
    ['eps_xx.t500.sub', 0.0004749450765, 0.0001, 'rel', 'derived'],
    ['pg.t30.sub', 5.351168611, 0.0001, 'rel', 'derived'],
    ['pg.t500.sub', 49.275662, 0.0001, 'rel', 'derived'],
    ['vd_xx.t500.sub', 0.0003258809555, 0.0001, 'rel', 'derived'],
    ['dc.t500.sub', 0.09870230452, 0.0001, 'rel', 'derived'],
  ],
  compute() {
    const result = run(REACTIVE, {
      stress: { zz: history([28, 28.1], [0, -20]) },
      relations: ['xx', 'yy'].map((component) => ({ strain: { [component]: 16000 }, stress: { [component]: 1 } })),
      waterContent: history([0, 0.01, 28, 500], [1, 0.83, 0.83, 0.63]),
      temperature: history([0, 0.01, 28, 29], [38, 20, 20, 38]),
      times: stepsTo([0.01, 1], [2, 1], [500, 498]),
    });
    return checksAt([30, 500], (time) => valuesAt(result, time));
  },
};

const largeSteps = caseOfRuns(
  {
    name: 'rag_steps',
    package: PACKAGE,
    problem: 'Four large steps of a general strain, with every mechanism at work.',
    source: "An independent computation of the model in Code_Aster's manual R7.01.26",
    expected: [
      ['a.t50', 0.3796920864, 1e-6, 'rel', 'derived'],
      ['pg.t50', 11.66653111, 1e-6, 'rel', 'derived'],
      ['pw.t50', -11.12011998, 1e-6, 'rel', 'derived'],
      ['vd_xx.t50', 0.001080318882, 1e-6, 'rel', 'derived'],
      ['vd_xy.t50', 0.0001980279413, 1e-6, 'rel', 'derived'],
      ['e2_vol.t50', -0.0002903741001, 1e-6, 'rel', 'derived'],
      ['e1_xy.t50', 6.798827157e-5, 1e-6, 'rel', 'derived'],
      ['eff_xx.t50', 26.68694597, 1e-6, 'rel', 'derived'],
      ['thr_xx.t50', 20.74638073, 1e-6, 'rel', 'derived'],
      ['thr_yz.t50', -3.193939494, 1e-6, 'rel', 'derived'],
      ['sig_xx.t50', 3.278379241, 1e-6, 'rel', 'derived'],
      ['sig_zz.t50', -8.438463881, 1e-6, 'rel', 'derived'],
      ['sig_yz.t50', -3.124579474, 1e-6, 'rel', 'derived'],
      ['vd_yy.t52', 0.0007623705859, 1e-6, 'rel', 'derived'],
      ['dc.t52', 0.6674987052, 1e-6, 'rel', 'derived'],
      ['sig_xx.t52', 0.9135001266, 1e-6, 'rel', 'derived'],
      ['sig_zz.t52', -34.54830167, 1e-6, 'rel', 'derived'],
      ['sig_xz.t52', -3.260224386, 1e-6, 'rel', 'derived'],
    ],
  },
  () => {
    const times = [0, 20, 40, 50, 52];
    const strains = [
      [0, 0, 0, 0, 0, 0],
      [2, 1, 0.5, 0.6, 0, -0.4],
      [1, 4, -1, -1, 0.8, 0.5],
      [18, 12, 0, 4, 1.5, -4],
      [22, 12, -28, 4, -3, 2],
    ];
    const result = run(
      { ...REACTIVE, LC_TRAC: 1.5, LC_COMP: 0.8 },
      {
        strain: strainPath(times, strains, 1e-4),
        temperature: history(times, [38, 40, 45, 45, 30]),
        waterContent: history(times, [1, 0.9, 0.9, 0.8, 0.8]),
        times: times.slice(1),
      },
    );
    return (time) => valuesAt(result, time);
  },
);

export const cases = [ssnv212a, ssnv213a, largeSteps];
