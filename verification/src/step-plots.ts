import type { Curve, CurveSeries, Values, VerificationCase } from './case.ts';
import { groupBy } from './counts.ts';

export interface StepPlot extends Omit<Curve, 'series'> {
  /** The quantity along x; the time or the step if omitted. */
  readonly x?: string;
  /** Quantities, without the name of a run. A quantity with no check is left out. */
  readonly y: readonly string[];
}

const STEP_NAME = /^(?:(\w+)\.)??(\w+)\.[ts](\d+(?:\.\d+)?)(\.gen)?(\.nr)?$/;

/** The values of one quantity, in the order of the steps. */
function stepsOf(values: Values, wanted: string) {
  const steps = Object.entries(values).flatMap(([name, value]) => {
    const [, prefix, quantity, at, generated, regression] = STEP_NAME.exec(name) ?? [];
    const run = [prefix, generated && 'generated mesh'].filter(Boolean).join(', ');
    return quantity === wanted ? { run, at: Number(at), value, isRegression: Boolean(regression) } : [];
  });
  return steps.sort((a, b) => a.at - b.at);
}

function curveOf({ x, y, ...labels }: StepPlot, values: Values, references: Values): Curve {
  const abscissae = x ? [...stepsOf(values, x), ...stepsOf(references, x)] : [];
  const along = (isReference: boolean) => (step: { run: string; at: number }) => {
    const same = abscissae.filter(({ run, at }) => run === step.run && at === step.at);
    return x ? (same.at(isReference ? -1 : 0)?.value ?? Number.NaN) : step.at;
  };
  const checked = y.filter((quantity) => stepsOf(references, quantity).length > 0);
  const series = checked.flatMap((quantity): CurveSeries[] => {
    const computed = stepsOf(values, quantity).filter(({ isRegression }) => !isRegression);
    return [...groupBy(computed, ({ run }) => run)].map(([run, steps]) => ({
      name: [checked.length > 1 && quantity, run].filter(Boolean).join(', ') || 'computed',
      x: steps.map(along(false)),
      y: steps.map(({ value }) => value),
    }));
  });
  const marks = checked.flatMap((quantity) => stepsOf(references, quantity));
  const reference = { x: marks.map(along(true)), y: marks.map(({ value }) => value) };
  return { ...labels, series: [...series, { name: 'reference', ...reference, isReference: true, isScatter: true }] };
}

/**
 * For cases that compute a value at every step, as `[run.]quantity.tTIME` or `.sSTEP`, and check a few of them:
 * plots the histories, with the references on them.
 */
export const withStepPlots = (plots: readonly StepPlot[], cases: readonly VerificationCase[]): VerificationCase[] =>
  cases.map((verified) => ({
    ...verified,
    async compute(context) {
      const values = await verified.compute(context);
      const references = Object.fromEntries(verified.expected.map(([check, reference]) => [check, reference]));
      for (const plot of plots) {
        const curve = curveOf(plot, values, references);
        if (curve.series.some(({ x, isReference }) => !isReference && x.length > 2)) context.plot(curve);
      }
      return values;
    },
  }));
