import { checkedChoice, checkedCount, InputError, type LawDefinition, unknownName } from '@asterion/kernel';
import fc from 'fast-check';
import { trialsOf } from './arbitraries.ts';
import { type KitOptions, PROPERTY_NAMES, type PropertyName, type Trial } from './options.ts';
import { PROPERTIES, toleranceOf } from './properties.ts';
import { walk } from './walk.ts';

/** How a law fared on one property. */
export interface PropertyResult {
  readonly property: PropertyName;
  /** `declared`: the caller gave a reason why the model lacks the property, and any bound given holds. */
  readonly status: 'passed' | 'failed' | 'declared';
  /** The worst measure over the trials; that of the counterexample if there is one, and NaN if the law threw. */
  readonly worst: number;
  readonly tolerance: number;
  /** With the same options, it repeats the trials. */
  readonly seed: number;
  /** On `tangent`, if that of the law is a secant, which has another measure. */
  readonly secant?: true;
  /** What failed, or the declared reason. */
  readonly message?: string;
  /** Shrunk; `replay` takes it. */
  readonly counterexample?: Trial;
}

/** The measure of one property on one trial; undefined if the law lacks the capability. */
export const replay = (definition: LawDefinition, property: PropertyName, trial: Trial): number | undefined =>
  PROPERTIES[checkedChoice(property, 'property', PROPERTY_NAMES)].measure(definition.create(trial.parameters), trial);

/** Runs every property that applies to the law. The same options give the same results. */
export function checkLaw(definition: LawDefinition, options: KitOptions = {}): PropertyResult[] {
  for (const name of Object.keys(options.declared ?? {}).filter((name) => !(name in PROPERTIES))) {
    throw new InputError(unknownName('property', name, PROPERTY_NAMES), { path: ['declared', name] });
  }
  const trials = trialsOf(definition, options);
  const { runs = 40, seed = 1 } = options;
  const settings = { numRuns: checkedCount(runs, 'runs'), seed, unbiased: true };
  const sample = fc.sample(trials, settings);
  checkCoverage(definition, sample);
  const isSecant = sample.every(({ parameters }) => definition.create(parameters).traits.tangent === 'secant');
  return PROPERTY_NAMES.flatMap((property): PropertyResult | [] => {
    const tolerance = toleranceOf(property, options);
    const common = { property, tolerance, seed, ...(property === 'tangent' && isSecant && { secant: true as const }) };
    const measures: number[] = [];
    let failing = Number.NaN;
    const holds = (trial: Trial) => {
      const measure = replay(definition, property, trial);
      if (measure === undefined) return true;
      measures.push(measure);
      if (!(measure <= tolerance)) failing = measure;
      return measure <= tolerance;
    };
    const { counterexample, errorInstance } = fc.check(fc.property(trials, holds), settings);
    if (counterexample) {
      const cause =
        Number.isNaN(failing) && !measures.includes(failing)
          ? `it throws ${errorInstance}`
          : `${PROPERTIES[property].meaning} is ${failing}, above ${tolerance}`;
      const [trial] = counterexample;
      const message = `${definition.name} fails "${property}": ${cause}.\n  replay(law, '${property}', ${JSON.stringify(trial)})`;
      return { ...common, status: 'failed', worst: failing, message, counterexample: trial };
    }
    if (measures.length === 0) return [];
    const message = options.declared?.[property]?.reason;
    return { ...common, status: message === undefined ? 'passed' : 'declared', worst: Math.max(...measures), message };
  });
}

/** Throws, with a case to replay for each, unless every property holds. */
export function assertLaw(definition: LawDefinition, options: KitOptions = {}): void {
  const failures = checkLaw(definition, options).filter(({ status }) => status === 'failed');
  if (failures.length > 0) throw new Error(failures.map(({ message }) => message).join('\n'));
}

/** Properties hold vacuously on paths that the law refuses, or that leave it elastic. */
function checkCoverage(definition: LawDefinition, trials: readonly Trial[]): void {
  const visits = trials.flatMap((trial) => {
    try {
      return walk(definition.create(trial.parameters), trial);
    } catch (error) {
      throw new Error(`${definition.name} throws on the trial ${JSON.stringify(trial)}: ${error}`, { cause: error });
    }
  });
  const steps = trials.reduce((sum, { path }) => sum + path.length, 0);
  if (visits.length < steps / 2) {
    throw new InputError(
      `${definition.name} gets through only ${visits.length} of ${steps} steps: lower "strainScale".`,
    );
  }
  if (visits.every(({ response }) => response.state.length > 0 && !response.state.some(Boolean))) {
    throw new InputError(`The paths never change the state of ${definition.name}: raise "strainScale" or "timeScale".`);
  }
}
