import type { LawDefinition } from '@asterion/kernel';
import { checkLaw, type KitOptions, type PropertyResult } from '@asterion/law-testkit';
import type { Expected, VerificationCase } from './case.ts';

/** A law's run through the test kit, with a row for each property that applies to it. */
export function testKitCase(packageName: string, law: LawDefinition, options: KitOptions = {}): VerificationCase {
  let outcome: { results: PropertyResult[]; error?: unknown } | undefined;
  // The rows depend on the law's capabilities, which only a run shows; a case that is not asked for never runs.
  const run = () => {
    try {
      outcome ??= { results: checkLaw(law, options) };
    } catch (error) {
      outcome = { results: [], error };
    }
    return outcome;
  };
  const messages = (wanted: PropertyResult['status']) =>
    Object.fromEntries(
      run().results.flatMap(({ property, status, message = '' }) => (status === wanted ? [[property, message]] : [])),
    );
  return {
    name: law.name,
    package: packageName,
    problem: `${law.summary}: the worst measure of each property, over random parameters and non-proportional paths.`,
    source: 'Properties that any law must have',
    caveats: Object.entries(options.declared ?? {}).map(([property, { reason }]) => `${property}: ${reason}`),
    get expected() {
      const { results } = run();
      // A law so broken that the kit refuses it must still leave a row to fail.
      if (results.length === 0) return [['runs', 0, 0, 'abs', 'analytic'] as const];
      return results.map(
        ({ property, tolerance }): Expected =>
          Number.isFinite(tolerance)
            ? [property, 0, tolerance, 'abs', 'analytic']
            : [property, 0, 0, 'abs', 'analytic', 'informative'],
      );
    },
    get testKit() {
      const { seed, secant } = run().results.find(({ property }) => property === 'tangent') ?? {};
      return { seed, secant, declared: messages('declared'), failures: messages('failed') };
    },
    compute() {
      const { results, error } = run();
      if (error) throw error;
      // A declared property has no bound, but a law that throws on it has failed all the same.
      const thrown = results.find(({ status, tolerance }) => status === 'failed' && !Number.isFinite(tolerance));
      if (thrown) throw new Error(thrown.message);
      return Object.fromEntries(results.map(({ property, worst }) => [property, worst]));
    },
  };
}
