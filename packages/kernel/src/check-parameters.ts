import { InputError, within } from './errors.ts';
import type {
  CheckedParameters,
  ChoiceDescription,
  CoefficientDescription,
  ConstantDescription,
  ListDescription,
  ParameterDescription,
  ParameterDescriptions,
  Parameters,
  ParameterValue,
  TemperatureTable,
} from './parameters.ts';
import { describeRange, inRange } from './range.ts';
import { unknownName } from './spelling.ts';
import { checkPoints, EXTRAPOLATIONS, TabulatedFunction } from './tabulated.ts';

const sameWord = (a: unknown, b: unknown) => String(a).toLowerCase() === String(b).toLowerCase();

/** A parameter as a message names it, such as `youngModulus (E)`. */
export const parameterLabel = (name: string, { keyword }: ParameterDescription): string =>
  keyword === undefined ? name : `${name} (${keyword})`;

/** The English name of the parameter that a user calls `key`. */
export function parameterName(descriptions: ParameterDescriptions, key: string): string {
  const entries = Object.entries(descriptions);
  const found = entries.find(([name, { keyword = name }]) => sameWord(key, name) || sameWord(key, keyword));
  if (found) return found[0];
  const valid = entries.flatMap(([name, { keyword = name }]) => [name, keyword]);
  throw new InputError(unknownName('parameter', key, valid), { path: [key] });
}

/** The given values under their English names. */
export function byEnglishName(descriptions: ParameterDescriptions, given: Parameters): Record<string, ParameterValue> {
  const values: Record<string, ParameterValue> = {};
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const name = parameterName(descriptions, key);
    if (name in values) {
      throw new InputError(`${parameterLabel(name, descriptions[name])} is given twice: keep one.`, { path: [key] });
    }
    const description = descriptions[name];
    values[name] =
      description.kind === 'list' ? within([key], () => itemsByEnglishName(name, description, value)) : value;
  }
  return values;
}

function itemsByEnglishName(name: string, { item }: ListDescription, value: unknown): Parameters[] {
  const isMapping = (entry: unknown) => typeof entry === 'object' && entry !== null && !Array.isArray(entry);
  if (!Array.isArray(value) || !value.every(isMapping)) {
    throw new InputError(`${name} must be a list of { ${Object.keys(item).join(', ')} }.`);
  }
  return value.map((entry, i) => within([i], () => byEnglishName(item, entry)));
}

/** Holds values, given by English name, against their descriptions. */
export function checkParameters<P extends ParameterDescriptions>(
  descriptions: P,
  values: Parameters,
): CheckedParameters<P> {
  const checked = Object.entries(descriptions).map(([name, description]) => {
    const label = parameterLabel(name, description);
    const value = name in values ? values[name] : 'default' in description ? description.default : undefined;
    if (value !== undefined) return [name, within([name], () => checkValue(label, description, value))];
    if (description.optional) return [name, undefined];
    const range = 'range' in description ? `, ${describeRange(description.range)}` : '';
    throw new InputError(`Missing parameter ${label}: add it. It is the ${description.meaning}${range}.`);
  });
  return Object.fromEntries(checked);
}

function checkValue(label: string, description: ParameterDescription, value: unknown): unknown {
  switch (description.kind) {
    case 'constant':
      return checkNumber(label, description, value);
    case 'coefficient':
      return isTemperatureTable(value)
        ? checkTable(label, description, value)
        : TabulatedFunction.constant(checkNumber(label, description, value));
    case 'choice':
      return checkChoice(label, description, value);
    case 'curve':
      checkPoints(value, description.variable);
      return value;
    case 'list':
      return (value as Parameters[]).map((item, i) => within([i], () => checkParameters(description.item, item)));
  }
}

export const isTemperatureTable = (value: unknown): value is TemperatureTable =>
  typeof value === 'object' && value !== null && 'temperature' in value;

function checkNumber(label: string, description: CoefficientDescription | ConstantDescription, value: unknown): number {
  if (typeof value !== 'number') {
    const table = description.kind === 'coefficient' ? ' or { temperature: [[T, value], …] }' : '';
    throw new InputError(`${label} must be a number${table}; got ${JSON.stringify(value)}.`);
  }
  if (!inRange(value, description.range)) {
    throw new InputError(`${label} must be ${describeRange(description.range)}; got ${value}.`);
  }
  return value;
}

function checkTable(label: string, description: CoefficientDescription, table: TemperatureTable): TabulatedFunction {
  const { temperature, outside = 'refuse', ...rest } = table;
  for (const key of Object.keys(rest)) {
    throw new InputError(unknownName('key', key, ['temperature', 'outside']), { path: [key] });
  }
  if (!EXTRAPOLATIONS.includes(outside)) {
    throw new InputError(unknownName('extrapolation', String(outside), EXTRAPOLATIONS), { path: ['outside'] });
  }
  const coefficient = within(
    ['temperature'],
    () => new TabulatedFunction(temperature, { variable: 'temperature', outside }),
  );
  for (const [i, value] of coefficient.values.entries()) {
    within(['temperature', i], () => checkNumber(label, description, value));
  }
  return coefficient;
}

function checkChoice(label: string, { options }: ChoiceDescription, value: unknown): string {
  const found = Object.entries(options).find((spellings) => spellings.some((word) => sameWord(word, value)));
  if (found) return found[0];
  throw new InputError(unknownName(`value of ${label}`, String(value), Object.entries(options).flat().map(String)));
}
