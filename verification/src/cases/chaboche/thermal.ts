import type { Law, TemperatureTable } from '@asterion/kernel';
import type { Expected, Values, VerificationCase } from '../../case.ts';
import { caseOfRuns, driven, plotLoop, resumedFrom, rowAt, stepsTo, through } from '../../point.ts';
import { largestGap } from '../../robustness.ts';
import { about, HEATING, lawOf, pointCase, tabulated } from './common.ts';

const backStresses = (
  count: number,
  modulus: (share: number) => TemperatureTable,
  recall: TemperatureTable | number,
) =>
  count === 1
    ? { C_I: modulus(1), G_0: recall }
    : { C1_I: modulus(0.5), C2_I: modulus(0.5), G1_0: recall, G2_0: recall };

/** The original starts at time −1. */
const thermalCycles = (name: string, keyword: string, expected: readonly Expected[]) =>
  caseOfRuns(
    about(name, 'Four thermal cycles between 1060 and 100 °C, under a constant shear stress.', expected),
    (_, context) => {
      const table = (f: (theta: number) => number) => tabulated(20, 1060, (T) => f((T - 100) / 960));
      const hasMemory = keyword.endsWith('MEMO');
      const cycles = (start: number, hot: number, cold: number) =>
        [
          [0, start],
          [1, hot],
          ...Array.from({ length: 9 }, (_, k) => [2 + 60 * k, k % 2 ? cold : hot] as const),
        ] as const;
      const result = driven({
        law: lawOf(keyword, {
          E: table((theta) => 2e5 - 1e5 * theta ** 2),
          NU: 0.3,
          ALPHA: table((theta) => 1e-5 * (1 + theta ** 4)),
          VALE_REF: 20,
          R_0: 100,
          ...backStresses(
            hasMemory ? 2 : 1,
            (share) => table((theta) => share * (2e6 - 1.925e6 * theta)),
            table((theta) => 5000 - 4500 * theta),
          ),
          ...(hasMemory && { MU: 0, Q_0: 0, Q_M: 0 }),
        }),
        temperature: cycles(20, 1060, 100),
        strain: { xx: cycles(0, 0.0208, 0.0008) },
        stress: { xy: through(0, 0, 100) },
        times: stepsTo([1, 1], [2, 10], [482, 480]),
      });
      plotLoop(context, result, 'xx');
      return (time) => rowAt(result, time + 1);
    },
  );

/** At 0 and at 500 °C. */
const MODULUS = [2000, 500];
const RECALL = [45, 75];
const LINEAR = {
  E: [200_000, 100_000],
  R_0: [100, 50],
  R_I: [300, 150],
  B: [12, 5],
  C_I: MODULUS,
  C1_I: MODULUS,
  C2_I: MODULUS,
  G_0: RECALL,
  G1_0: RECALL,
  G2_0: RECALL,
  Q_0: [140, 100],
  Q_M: [340, 460],
  MU: [17, 19],
  N: [24, 16],
  UN_SUR_K: [1 / 100, 1 / 150],
};
const EXPANSION = [1e-5, 2e-5];

const asTable = ([cold, hot]: number[]): TemperatureTable => ({
  temperature: [
    [0, cold],
    [500, hot],
  ],
});
const valueAt =
  (T: number) =>
  ([cold, hot]: number[]) =>
    cold + ((hot - cold) * T) / 500;

/** A restrained bar is heated; a chain of isothermal steps, each with its own constants, must give the same. */
function temperatureProtocol(keyword: string): Values {
  const create = (form: (ends: number[]) => number | TemperatureTable, rest = {}): Law =>
    lawOf(keyword, {
      ...Object.fromEntries(Object.entries(LINEAR).map(([key, ends]) => [key, form(ends)])),
      NU: 0,
      ...rest,
    });
  const law = create(asTable, { ALPHA: asTable(EXPANSION), VALE_REF: 0 });
  const heated = driven({ law, strain: { xx: 0 }, temperature: through(0, 500), times: stepsTo([1, 10]) });

  const rows = Array.from({ length: 10 }, (_, i) => rowAt(heated, (i + 1) / 10));
  let previous = rowAt(heated, 0);
  const chain = rows.map((_, i) => {
    const [before, now] = [valueAt(50 * i), valueAt(50 * (i + 1))];
    const initialStress = { xx: (previous.sig_xx * now(LINEAR.E)) / before(LINEAR.E) };
    const strain = { xx: -now(EXPANSION) * 50 * (i + 1) };
    previous = rowAt(
      driven({ law: create(now), ...resumedFrom(previous, heated), initialStress, strain, times: [0.1] }),
      0.1,
    );
    return previous;
  });
  const compared = Object.keys(previous).filter((name) =>
    /^(vmis|sig_xx|[pqr]|(alpha.|xi|epsp)_(xx|yy|zz))$/.test(name),
  );
  const series = (of: Values[]) => compared.map((name) => of.map((row) => row[name]));
  return { equivalence: largestGap(series(chain), series(rows)), 'sig_xx.t1': rows[9].sig_xx };
}

const protocolCase = (name: string, keyword: string, expected: readonly Expected[]): VerificationCase => ({
  ...about(
    name,
    `${keyword} with every parameter linear in temperature, against a chain of isothermal steps.`,
    expected,
  ),
  compute: () => temperatureProtocol(keyword),
});

export const cases: VerificationCase[] = [
  pointCase(
    about('hsnv124a', 'Heating under a constant stress, with isotropic hardening.', [
      ['epsp_yy.t1', 0.0021072, 0.001, 'rel', 'analytic'],
      ['epsp_yy.t1.45', 0.0048108, 0.001, 'rel', 'analytic'],
      ['epsp_yy.t2', 0.0048108, 0.001, 'rel', 'analytic'],
    ]),
    'yy',
    () => ({
      ...HEATING.path,
      law: lawOf('VMIS_CIN1_CHAB', {
        ...HEATING.material,
        R_I: 300,
        B: tabulated(0, 100, (T) => 50 + 2 * T),
        C_I: 0,
        G_0: 0,
      }),
    }),
  ),
  pointCase(
    about('hsnv124c', 'Heating under a constant stress, until the back stress reverses the flow.', [
      ['cin1.epsp_yy.t1', 0.0021072, 0.005, 'rel', 'analytic'],
      ['cin1.epsp_yy.t1.nr', 0.0021130371288302, 2e-5, 'rel', 'code_aster'],
      ['cin1.epsp_yy.t1.26', 0.0040729, 0.005, 'rel', 'analytic'],
      ['cin1.epsp_yy.t1.26.nr', 0.00408751328, 2e-5, 'rel', 'code_aster'],
      ['cin1.epsp_yy.t2', 0.004037, 0.015, 'rel', 'analytic'],
      ['cin1.epsp_yy.t2.nr', 0.00397791769, 2e-5, 'rel', 'code_aster'],
      ['cin2.epsp_yy.t2.nr', 0.00397791769, 2e-5, 'rel', 'code_aster'],
    ]),
    'yy',
    (run) => ({
      ...HEATING.path,
      times: stepsTo([0.95, 1], [1, 20], [1.26, 20], [1.98, 20], [2, 20]),
      law: lawOf(`VMIS_${run}_CHAB`, {
        ...HEATING.material,
        ...backStresses(
          run === 'cin1' ? 1 : 2,
          (share) => tabulated(0, 100, (T) => share * (100 + 1.7 * T) * (50 + 2 * T)),
          50,
        ),
      }),
    }),
  ),
  thermalCycles('hsnv125c', 'VMIS_CIN1_CHAB', [
    ['sig_xx.t24.nr', 581.53127600786, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t61.nr', -273.44758084272, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t91.nr', 404.20466015327, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t121.nr', -117.12887012097, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t473.nr', 65.451356389196, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t481.nr', -118.981777191, 5e-5, 'rel', 'code_aster'],
    ['eps_xy.t121.nr', 0.0060167208609165, 5e-5, 'rel', 'code_aster'],
    ['eps_xy.t481.nr', 0.015214394, 5e-5, 'rel', 'code_aster'],
    ['sig_xx.t421', -414.63, 0.001, 'rel', 'external'],
    ['sig_xx.t455', 369.6, 0.01, 'rel', 'external'],
    ['sig_xx.t465', 284.24, 0.03, 'rel', 'external'],
    ['sig_xx.t481', -118.65, 0.01, 'rel', 'external'],
    ['eps_xy.t421', 0.011528, 0.01, 'rel', 'external'],
    ['eps_xy.t465', 0.012302, 0.01, 'rel', 'external'],
    ['eps_xy.t481', 0.015157, 0.01, 'rel', 'external'],
  ]),
  thermalCycles('hsnv125e', 'VMIS_CIN2_MEMO', [
    ['sig_xx.t421.nr', -415.037122584, 5e-5, 'rel', 'code_aster'],
    ['eps_xy.t481.nr', 0.015214394, 5e-5, 'rel', 'code_aster'],
  ]),
  protocolCase('comp008g', 'VMIS_CIN1_CHAB', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -57.9707207, 1e-6, 'rel', 'derived'],
  ]),
  protocolCase('comp008h', 'VMIS_CIN2_CHAB', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -61.3071429, 1e-6, 'rel', 'derived'],
  ]),
  protocolCase('comp008i', 'VMIS_CIN2_MEMO', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -66.0797499, 1e-6, 'rel', 'derived'],
  ]),
  protocolCase('comp008j', 'VISC_CIN1_CHAB', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -171.501696, 1e-6, 'rel', 'derived'],
  ]),
  protocolCase('comp008k', 'VISC_CIN2_CHAB', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -174.546142, 1e-6, 'rel', 'derived'],
  ]),
  protocolCase('comp008l', 'VISC_CIN2_MEMO', [
    ['equivalence', 0, 1e-8, 'abs', 'analytic'],
    ['sig_xx.t1', -178.338634, 1e-6, 'rel', 'derived'],
  ]),
];
