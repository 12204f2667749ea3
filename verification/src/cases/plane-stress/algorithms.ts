import type { PlaneStressOptions } from '@asterion/plane-stress-deborst';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';

/** Runs a case with the original algorithm and with the modified one. Each check takes the value further from its reference. */
export function withBothAlgorithms(
  description: Omit<VerificationCase, 'compute' | 'package'>,
  compute: (options: PlaneStressOptions, context: CaseContext) => Values | Promise<Values>,
): VerificationCase {
  return {
    ...description,
    package: 'plane-stress-deborst',
    problem: `${description.problem} The worse of the two algorithms is shown.`,
    async compute(context) {
      // The two would draw the same curves.
      const a = await compute({ maxEvaluations: 1 }, { ...context, plot() {} });
      const b = await compute({ maxEvaluations: 10 }, context);
      const worse = description.expected.map(([check, reference]) => {
        const isFirstWorse = Number.isNaN(a[check]) || Math.abs(a[check] - reference) > Math.abs(b[check] - reference);
        return [check, isFirstWorse ? a[check] : b[check]];
      });
      return Object.fromEntries(worse);
    },
  };
}
