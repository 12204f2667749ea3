import type { LawDefinition } from '@asterion/kernel';
import { checkLaw, type KitOptions, type PropertyResult } from '@asterion/law-testkit';
import type { Expected, VerificationCase } from './case.ts';

/** A law's run through the test kit, with a row for each property that applies to it. */
export function testKitCase(packageName: string, law: LawDefinition, options: KitOptions = {}): VerificationCase {
  let results: PropertyResult[] | undefined;
  // The rows depend on the law's capabilities, which only a run shows; a case that is not asked for never runs.
  const run = () => {
    results ??= checkLaw(law, options);
    return results;
  };
  return {
    name: law.name,
    package: packageName,
    problem: `${law.summary}: the worst measure of each property, over random parameters and non-proportional paths.`,
    source: 'Properties that any law must have',
    caveats: Object.entries(options.declared ?? {}).map(([property, { reason }]) => `${property}: ${reason}`),
    get expected() {
      return run().map(
        ({ property, tolerance }): Expected =>
          Number.isFinite(tolerance)
            ? [property, 0, tolerance, 'abs', 'analytic']
            : [property, 0, 0, 'abs', 'analytic', 'informative'],
      );
    },
    compute: () => Object.fromEntries(run().map(({ property, worst }) => [property, worst])),
  };
}
