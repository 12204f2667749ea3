import {
  type Basis,
  type Campbell,
  campbellDiagram,
  complexModes,
  createRotor,
  type RotorDescription,
  realModes,
} from '@asterion/rotordynamics';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';

export const INDEPENDENT = 'An independent computation';

export const upstream = (name: string) => `Code_Aster test ${name}, with the axis turned to z`;

/** A check that ends in `.nr` holds the same quantity against Code_Aster's own result. */
export const rotorCase = (given: Omit<VerificationCase, 'package'>): VerificationCase => ({
  ...given,
  package: 'rotordynamics',
  async compute(context) {
    const values = await given.compute(context);
    return Object.fromEntries(given.expected.map(([check]) => [check, values[check.replace(/\.nr$/, '')]]));
  },
});

interface Search {
  readonly modes?: number;
  readonly basis?: Basis;
  /** Frequencies are multiplied by this. */
  readonly unit?: number;
}

/** `f1.LABEL`, `xi1.LABEL` and so on, at the speed (rpm) of each label. */
export function modeValues(
  description: RotorDescription,
  speeds: Values,
  { modes = 8, basis, unit = 1 }: Search = {},
): Values {
  const found = complexModes(createRotor(description), { rpm: Object.values(speeds), modes, basis });
  return Object.fromEntries(
    Object.keys(speeds).flatMap((label, s) =>
      found[s].modes.flatMap(({ frequencyHz, dampingRatio }, i) => [
        [`f${i + 1}.${label}`, unit * frequencyHz],
        [`xi${i + 1}.${label}`, dampingRatio],
      ]),
    ),
  );
}

export const realModeValues = (description: RotorDescription, label: string, modes: number): Values =>
  Object.fromEntries(
    realModes(createRotor(description), { modes }).map(({ frequencyHz }, i) => [`f${i + 1}.${label}`, frequencyHz]),
  );

export function plotCampbell({ plot }: CaseContext, { rpm, branches }: Campbell): void {
  const series = branches.map((modes, b) => ({
    name: `branch ${b + 1}`,
    x: rpm,
    y: modes.map((mode) => mode?.frequencyHz ?? Number.NaN),
  }));
  plot({ title: 'Campbell diagram', xLabel: 'speed (rpm)', yLabel: 'frequency (Hz)', series });
}

/** As `modeValues`, with the Campbell diagram up to the highest of the speeds. */
export function modesWithDiagram(context: CaseContext, description: RotorDescription, speeds: Values): Values {
  const rpm = { from: 0, to: Math.max(...Object.values(speeds)), steps: 20 };
  plotCampbell(context, campbellDiagram(createRotor(description), { rpm, modes: 8 }));
  return modeValues(description, speeds);
}
