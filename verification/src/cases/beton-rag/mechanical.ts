import { COMPONENTS, componentsOf, type Parameters, sandwich, tensor } from '@asterion/kernel';
import type { PointResult } from '@asterion/material-point';
import type { VerificationCase } from '../../case.ts';
import { caseOfRuns, plotLoop, readChecks, stepsTo, through } from '../../point.ts';
import { suffixed, withRegressions } from '../../values.ts';
import { history, PACKAGE, run, strainPath, valuesAt } from './common.ts';

const STRESSES = {
  E: 32000,
  F_C: 15,
  F_T: 8,
  K_RS: 2e5,
  K_IS: 2e4,
  ETA_RS: 3.5e5,
  ETA_IS: 2.5e6,
  K_RD: 1e5,
  K_ID: 9e4,
  ETA_RD: 2e6,
  ETA_ID: 3e6,
};
const ZERO = [0, 0, 0, 0, 0, 0];
const HALF_CYCLE = [
  [225, 150, 75, 240, -120, 0],
  [300, -50, 200, 120, 120, 240],
  [100, -100, -150, 360, 240, -120],
];
const CYCLE = [ZERO, ...HALF_CYCLE, ZERO, ...HALF_CYCLE.map((row) => row.map((value) => -value)).reverse(), ZERO];
const LEG_ENDS = CYCLE.map((_, i) => 0.625 * i);

function turned(row: readonly number[]): number[] {
  const [cos, sin] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
  const strain = tensor(Object.fromEntries(COMPONENTS.map((component, i) => [component, row[i]])));
  sandwich(Float64Array.of(cos, -sin, 0, sin, cos, 0, 0, 0, 1), strain, strain);
  return Object.values(componentsOf(strain));
}

function cycle({ unit = 1, rows = CYCLE, steps = 40 } = {}): PointResult {
  const stresses: Parameters = Object.fromEntries(
    Object.entries(STRESSES).map(([name, value]) => [name, unit * value]),
  );
  return run(
    { ...stresses, EPS_COMP: 6e-3, EPS_TRAC: 5e-4 },
    { strain: strainPath(LEG_ENDS, rows, 3.125e-7), times: stepsTo([5, steps]) },
  );
}

/** The largest relative gaps, where the reference is positive and not negligible. */
function gaps(name: string, [result, reference]: PointResult[], times: readonly number[], unit = 1) {
  const rows = times.map((time) => [valuesAt(result, time), valuesAt(reference, time)]);
  const gap = (quantity: string, floor: number, scale: number) =>
    Math.max(
      ...rows.filter(([, b]) => b[quantity] >= floor).map(([a, b]) => Math.abs(a[quantity] / scale / b[quantity] - 1)),
    );
  return {
    [`${name}.dc`]: gap('dc', 1e-10, 1),
    [`${name}.vmis`]: gap('vmis', 0.01, unit),
    [`${name}.trace`]: gap('trace', 0.01, unit),
  };
}

const comp003a: VerificationCase = {
  name: 'comp003a',
  package: PACKAGE,
  problem: 'A cyclic 3D strain path with creep: the change of the results with the units, the frame and the steps.',
  source: 'Code_Aster 13.2, test comp003a',
  expected: [
    ['units.dc', 0, 1e-10, 'abs', 'analytic'],
    ['units.vmis', 0, 1e-10, 'abs', 'analytic'],
    ['units.trace', 0, 1e-10, 'abs', 'analytic'],
    ['rot.dc', 0, 1e-7, 'abs', 'analytic'],
    ['rot.vmis', 0, 0.0001, 'abs', 'analytic'],
    ['rot.trace', 0, 5e-5, 'abs', 'analytic'],
    ['steps.dc', 0, 1e-10, 'abs', 'analytic'],
    ['steps.vmis', 0, 0.005, 'abs', 'analytic'],
    ['steps.trace', 0, 0.005, 'abs', 'analytic'],
    ['rot.vmis.nr', 1.8156323644981e-5, 0.001, 'rel', 'code_aster'],
    ['rot.trace.nr', 8.1732569997431e-6, 0.001, 'rel', 'code_aster'],
    ['steps.vmis.nr', 0.0022139052211768, 0.0001, 'rel', 'code_aster'],
    ['steps.trace.nr', 0.0015578051696935, 0.0001, 'rel', 'code_aster'],
    ['vmis.t0.625', 3.555771535, 1e-6, 'rel', 'derived'],
    ['trace.t0.625', 6.287217413, 1e-6, 'rel', 'derived'],
    ['sig_xx.t1.25', 2.326761587, 1e-6, 'rel', 'derived'],
    ['sig_yz.t1.25', 1.329760805, 1e-6, 'rel', 'derived'],
    ['vmis.t3.75', 2.754095637, 1e-6, 'rel', 'derived'],
    ['trace.t3.75', -4.207885542, 1e-6, 'rel', 'derived'],
    ['dc.t5', 0.4437429783, 1e-6, 'rel', 'derived'],
  ],
  compute(context) {
    const base = cycle();
    plotLoop(context, base, 'xx');
    const times = base.column('time');
    return withRegressions({
      ...readChecks(comp003a.expected, (_, time) => valuesAt(base, time)),
      ...gaps('units', [cycle({ unit: 1e6 }), base], times, 1e6),
      ...gaps('rot', [cycle({ rows: CYCLE.map(turned) }), base], times),
      ...gaps('steps', [base, cycle({ steps: 200 })], LEG_ENDS),
    });
  },
};

const IDENTIFIED = 'The material file is not public: its parameters were identified from the published results.';

const ssnv214a = caseOfRuns(
  {
    name: 'ssnv214a',
    package: PACKAGE,
    problem: 'Uniaxial cycles of tension and compression, without creep.',
    source: 'Code_Aster 13.2, test ssnv214a',
    caveats: [IDENTIFIED],
    expected: [
      ['sig_xx.t1', 3, 0.07, 'rel', 'external'],
      ['sig_xx.t3', 0, 0.2, 'abs', 'external'],
      ['sig_xx.t7', 0, 1e-5, 'abs', 'external'],
      ['sig_xx.t1.nr', 2.87254525239, 1e-6, 'rel', 'code_aster'],
      ['sig_xx.t3.nr', 0.13305201195, 1e-6, 'rel', 'code_aster'],
      ['sig_xx.t6.nr', -20.726419486, 1e-6, 'rel', 'code_aster'],
      ['sig_xx.t4', -28.71304309, 1e-6, 'rel', 'derived'],
      ['eps_yy.t1', -1.795340783e-5, 1e-6, 'rel', 'derived'],
      ['dt_yy.t3', 0.4932216607, 1e-6, 'rel', 'derived'],
      ['dc.t6', 0.8279545258, 1e-6, 'rel', 'derived'],
    ],
  },
  (_, context) => {
    const result = run(
      { ACTIV_FL: 0, LC_TRAC: 1.5, LC_COMP: 1.7 },
      {
        strain: { xx: through(0, 1.4e-4, 0, 1e-3, -4e-3, 0, -5e-3, 0) },
        times: stepsTo([3, 150], [4, 32], [7, 150]),
      },
    );
    plotLoop(context, result, 'xx');
    return (time) => valuesAt(result, time);
  },
);

const ssnv215a: VerificationCase = {
  name: 'ssnv215a',
  package: PACKAGE,
  problem: "Willam's test: the principal strains rotate as the concrete cracks, in plane stress.",
  source: 'Code_Aster 13.2, test ssnv215a',
  caveats: [IDENTIFIED, 'Two viscosities were fitted to the results of step 10.'],
  expected: [
    ['sig_xx.n10', 2.11407286494, 0.0001, 'rel', 'code_aster'],
    ['sig_yy.n10', 0.085726412521, 0.0001, 'rel', 'code_aster'],
    ['dt_xx.n10', 0.217815753971, 0.0001, 'rel', 'code_aster'],
    ['sig_xx.n25', 2.43986775381, 0.0001, 'rel', 'code_aster'],
    ['sig_yy.n25', 1.16126532936, 0.0001, 'rel', 'code_aster'],
    ['sig_xy.n25', 0.380011927667, 0.0001, 'rel', 'code_aster'],
    ['dt_xx.n25', 0.33754706489, 0.0001, 'rel', 'code_aster'],
    ['sig_xx.n310', 0.230025837378, 0.0001, 'rel', 'code_aster'],
    ['sig_yy.n310', 0.292533877035, 0.0001, 'rel', 'code_aster'],
    ['sig_xy.n310', -0.255735657202, 0.0001, 'rel', 'code_aster'],
    ['dt_xx.n310', 0.959248001438, 0.0001, 'rel', 'code_aster'],
  ],
  compute(context) {
    const path = (first: number, last: number) => history([0, 0.01, 0.05], [0, first, last]);
    const result = run(
      { EPS_TRAC: 2e-4, LC_TRAC: 0.8, ETA_RS: 69700, ETA_RD: 87200 },
      {
        strain: { xx: path(8.4e-5, 5.6e-4), yy: path(-1.05e-5, 7.035e-4), xy: path(0, 4.76e-4), xz: 0, yz: 0 },
        times: stepsTo([0.01, 10], [0.05, 300]),
      },
    );
    plotLoop(context, result, 'xx');
    const times = result.column('time');
    return Object.assign({}, ...[10, 25, 310].map((n) => suffixed(valuesAt(result, times[n]), `n${n}`)));
  },
};

const ssnv216a: VerificationCase = {
  name: 'ssnv216a',
  package: PACKAGE,
  problem: 'Biaxial creep for 28 days, then recovery.',
  source: 'Code_Aster 13.2, test ssnv216a',
  caveats: [
    'The material file is not public. A substitute was calibrated on this very test, so the experimental rows are no independent validation.',
  ],
  expected: [
    ['eps_xx.t28', -0.000515, 0.05, 'rel', 'external'],
    ['eps_yy.t28', -0.000233, 0.05, 'rel', 'external'],
    ['eps_xx.t50', -0.000175, 0.02, 'rel', 'external'],
    ['eps_yy.t50', -9e-5, 0.02, 'rel', 'external'],
    ['eps_xx.t28.nr', -0.00053413212, 0.005, 'rel', 'code_aster', 'informative'],
    ['eps_yy.t28.nr', -0.0002393884, 0.005, 'rel', 'code_aster', 'informative'],
    ['eps_xx.t50.nr', -0.0001758142, 0.005, 'rel', 'code_aster', 'informative'],
    ['eps_yy.t50.nr', -8.9229591e-5, 0.005, 'rel', 'code_aster', 'informative'],
    ['thermal.eps_yy.t50', 1e-5, 0.0001, 'rel', 'code_aster'],
    ['eps_xx.t28.sub', -0.0005332163898, 1e-5, 'rel', 'derived'],
    ['eps_zz.t28.sub', 0.0001649824475, 1e-5, 'rel', 'derived'],
    ['eps_xx.t50.sub', -0.0001751021572, 1e-5, 'rel', 'derived'],
    ['eps_yy.t50.sub', -8.88146023e-5, 1e-5, 'rel', 'derived'],
  ],
  compute({ plot }) {
    const material = {
      E: 41838,
      NU: 0.17,
      ALPHA: 1e-6,
      F_C: 42,
      EPS_TRAC: 2e-4,
      K_RS: 1.2e5,
      K_IS: 18000,
      ETA_RS: 1.5e5,
      ETA_IS: 3.5e5,
      K_RD: 44000,
      K_ID: 16000,
      ETA_RD: 1e5,
      ETA_ID: 5e5,
    };
    const held = (stress: number) => history([0, 0.1, 28, 28.1], [0, stress, stress, 0]);
    const problem = {
      stress: { xx: held(-12.54), yy: held(-7.25) },
      times: stepsTo([0.1, 1], [28, 28], [28.1, 1], [50, 20]),
    };
    const result = run(material, problem);
    const series = ['eps_xx', 'eps_yy'].map((name) => ({ name, x: result.column('time'), y: result.column(name) }));
    plot({ title: 'Creep and recovery', xLabel: 'days', yLabel: 'strain', series });
    const heated = run(material, { ...problem, temperature: history([0, 50], [20, 30]) });
    const values = { ...suffixed(valuesAt(result, 28), 't28'), ...suffixed(valuesAt(result), 't50') };
    return {
      ...withRegressions(values),
      ...suffixed(values, 'sub'),
      'thermal.eps_yy.t50': valuesAt(heated).eps_yy - values['eps_yy.t50'],
    };
  },
};

export const cases = [comp003a, ssnv214a, ssnv215a, ssnv216a];
