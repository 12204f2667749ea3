import {
  type Conditions,
  checkedNumber,
  InputError,
  type LawDefinition,
  type ParameterDescription,
  type ParameterDescriptions,
  type Parameters,
  type ParameterValue,
  parameterName,
  rounded,
} from '@asterion/kernel';
import fc from 'fast-check';
import type { KitOptions, Trial } from './options.ts';

type Interval = readonly [number, number];

const GRID = 1000;
const MOST_SEGMENTS = 6;
const USUAL: Record<keyof Conditions, Interval> = {
  temperature: [20, 60],
  waterContent: [0.3, 1],
  hydration: [0, 1],
  elementSize: [10, 50],
};

/** Even over the interval, where `fc.double` would crowd round zero; short numbers make a readable counterexample. */
const between = ([low, high]: Interval) => fc.nat(GRID).map((k) => rounded(low + ((high - low) * k) / GRID));
const around = (size: number) => fc.integer({ min: -GRID, max: GRID }).map((k) => rounded((size * k) / GRID));
const recordOf = <T>(entries: [string, fc.Arbitrary<T>][]) =>
  fc.record(Object.fromEntries(entries), { noNullPrototype: true });

function arbitraryOf(
  description: ParameterDescription,
  temperatures: Interval | undefined,
): fc.Arbitrary<ParameterValue> {
  if (description.kind === 'choice') return fc.constantFrom(...Object.keys(description.options));
  if (description.kind === 'curve') return fc.constant(description.typical);
  if (description.kind === 'list') {
    const [minLength, maxLength] = description.typical;
    return fc.array(parametersOf(description.item, [], temperatures), { minLength, maxLength });
  }
  const number = between(description.typical);
  if (description.kind === 'constant' || !temperatures || temperatures[0] === temperatures[1]) return number;
  // One in five is a table, which shrinks to a number.
  return fc.tuple(fc.nat(4), number, number).map(([form, cold, hot]) =>
    form < 4
      ? cold
      : {
          temperature: [
            [temperatures[0], cold],
            [temperatures[1], hot],
          ],
          outside: 'constant',
        },
  );
}

function parametersOf(
  descriptions: ParameterDescriptions,
  optional: readonly string[],
  temperatures: Interval | undefined,
): fc.Arbitrary<Parameters> {
  const drawn = Object.entries(descriptions).filter(
    ([name, description]) => !description.optional || optional.includes(name),
  );
  return recordOf(drawn.map(([name, description]) => [name, arbitraryOf(description, temperatures)]));
}

/** Why the law refuses these parameters, if it does. */
function refusal(definition: LawDefinition, parameters: Parameters): string | undefined {
  try {
    definition.create(parameters);
    return undefined;
  } catch (error) {
    if (error instanceof Error && error.name === 'InputError') return error.message;
    throw error;
  }
}

function admissibleParameters(definition: LawDefinition, options: KitOptions, temperatures: Interval | undefined) {
  const english = (key: string) => parameterName(definition.parameters, key);
  const fixed = Object.fromEntries(Object.entries(options.fixed ?? {}).map(([key, value]) => [english(key), value]));
  const optional = ['referenceTemperature', ...(options.draw ?? []).map(english)];
  const candidates = (options.parameters ?? parametersOf(definition.parameters, optional, temperatures)).map(
    (drawn): Parameters => ({ ...drawn, ...fixed }),
  );
  const samples = fc.sample(candidates, { numRuns: 200, seed: 1 });
  const example = samples.find((sample) => !refusal(definition, sample));
  if (!example) {
    throw new InputError(
      `The law ${definition.name} refuses every drawn set of parameters: use "draw", "fixed" or "parameters". ` +
        `It says: ${refusal(definition, samples[0])}`,
    );
  }
  return {
    parameters: candidates.filter((drawn) => !refusal(definition, drawn)),
    needs: definition.create(example).traits.needs ?? [],
  };
}

/** Random admissible parameters, on random non-proportional paths. */
export function trialsOf(definition: LawDefinition, options: KitOptions): fc.Arbitrary<Trial> {
  const { strainScale = 0.005, timeScale = 10, conditions = {} } = options;
  checkedNumber(strainScale, 'strainScale', { atLeast: 0 });
  checkedNumber(timeScale, 'timeScale', { atLeast: 0 });
  const temperatures = (conditions.temperature ?? USUAL.temperature) || undefined;
  const { parameters, needs } = admissibleParameters(definition, options, temperatures);
  const external = (name: keyof Conditions) => {
    const range = name === 'temperature' ? temperatures : (conditions[name] ?? (needs.includes(name) && USUAL[name]));
    return range ? between(range) : fc.constant(undefined);
  };
  const segment = fc.record({
    strain: fc.array(around(strainScale), { minLength: 6, maxLength: 6 }),
    duration: between([0, timeScale]),
    temperature: external('temperature'),
    waterContent: external('waterContent'),
    hydration: external('hydration'),
  });
  return fc.record({
    path: fc.array(segment, { minLength: 1, maxLength: MOST_SEGMENTS, size: 'max' }),
    parameters,
    strainScale: fc.constant(strainScale),
    elementSize: external('elementSize'),
    angles: fc.array(around(3), { minLength: 3, maxLength: 3 }),
  });
}
