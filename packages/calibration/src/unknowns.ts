import {
  InputError,
  type InputPath,
  type ParameterDescription,
  type ParameterDescriptions,
  type Parameters,
  parameterName,
  within,
} from '@asterion/kernel';
import { estimate, startFor } from './estimates.ts';
import type { Bounds, CalibrationProblem, Fit } from './problem.ts';

type Numeric = Extract<ParameterDescription, { range: object }>;
type Card = Record<string, unknown>;

/** A fitted parameter. The optimiser sees x = asinh(value / scale): a logarithm that can reach and cross zero. */
export interface Unknown {
  readonly name: string;
  readonly start: number;
  readonly min: number;
  readonly max: number;
  readonly scale: number;
  set(value: number): void;
}

interface Request {
  readonly english: string;
  readonly description: Numeric;
  readonly bounds: Bounds;
  /** Within the fit. */
  readonly path: InputPath;
  /** Where the material holds it. */
  readonly card: Card;
  readonly key: string;
}

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The key under which a card gives a parameter, if it does. */
const keyIn = (card: Card, descriptions: ParameterDescriptions, english: string) =>
  Object.keys(card).find((key) =>
    [english, descriptions[english].keyword].some((name) => name?.toLowerCase() === key.toLowerCase()),
  );

function requestsOf(fit: Fit, descriptions: ParameterDescriptions, card: Card, at: InputPath): Request[] {
  const entries = isList(fit) ? fit.map((name) => [name, {}] as const) : Object.entries(fit);
  const seen = new Set<string>();
  return entries.flatMap(([given, bounds]): Request | Request[] => {
    const english = within(['fit', ...at], () => parameterName(descriptions, given));
    const [description, path] = [descriptions[english], [...at, given]];
    const refuse = (message: string) => new InputError(message, { path: ['fit', ...path] });
    if (seen.has(english)) throw refuse(`${english} is fitted twice: keep one.`);
    seen.add(english);
    const key = keyIn(card, descriptions, english) ?? given;
    if (description.kind === 'list') {
      if (!isList(bounds))
        throw refuse(`List what to fit in each item of ${english}, such as [[${Object.keys(description.item)[0]}]].`);
      const items: Card[] = isList(card[key]) ? (card[key] as Card[]) : [];
      card[key] = items;
      return bounds.flatMap((item, i) => {
        items[i] ??= {};
        return requestsOf(item as Fit, description.item, items[i], [...path, i]);
      });
    }
    if (!('range' in description) || isList(bounds))
      throw refuse(`Only numbers are fitted, each with { start, min, max } or {}.`);
    if (typeof card[key] === 'object')
      throw refuse(`${english} is a table: fit it at one temperature at a time, from a number.`);
    return { english, description, bounds: bounds as Bounds, path, card, key };
  });
}

function unknownOf({ description, bounds, path, card, key }: Request, estimated: () => number | undefined): Unknown {
  const name = path.map((part, i) => (typeof part === 'number' ? `[${part}]` : i > 0 ? `.${part}` : part)).join('');
  const refuse = (message: string) => new InputError(message, { path: ['fit', ...path] });
  const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = description.range;
  const low = Math.max(bounds.min ?? -Infinity, atLeast, above);
  const high = Math.min(bounds.max ?? Infinity, atMost, below);
  if (!(low < high))
    throw refuse(`The bounds of ${name}, with the law's own, leave nothing between ${low} and ${high}.`);
  const given = bounds.start ?? (typeof card[key] === 'number' ? card[key] : undefined);
  const guess = given ?? estimated() ?? description.default;
  if (guess === undefined) throw refuse(`The curves give no estimate of ${name}: add its "start".`);
  if (given !== undefined && !(given >= low && given <= high))
    throw refuse(`${name} starts at ${given}, outside its bounds ${low} to ${high}.`);

  const start = Math.min(Math.max(guess, low), high);
  const size =
    Math.abs(start) ||
    [high, low].map(Math.abs).find((bound) => bound > 0 && bound < Infinity) ||
    description.typical[1];
  const scale = (start === 0 ? 0.1 : 0.01) * size;
  const set = (value: number) => {
    card[key] = value;
  };
  set(start);
  // An open end of the law's range is approached, never reached.
  return {
    name,
    start,
    scale,
    set,
    min: low === above ? low + 1e-6 * scale : low,
    max: high === below ? high - 1e-6 * scale : high,
  };
}

/** The unknowns, and a copy of the material that they write into. */
export function unknownsOf({ law, material: given, fit, curves }: CalibrationProblem): {
  material: Parameters;
  unknowns: Unknown[];
} {
  const material = structuredClone(given);
  const requests = requestsOf(fit, law.parameters, material, []);
  if (requests.length === 0) throw new InputError('Name at least one parameter to fit.', { path: ['fit'] });
  const modulus =
    'youngModulus' in law.parameters ? material[keyIn(material, law.parameters, 'youngModulus') ?? ''] : undefined;
  const estimates = curves
    .map((curve) => estimate(curve, typeof modulus === 'number' ? modulus : undefined))
    .find(Boolean);

  // Back stresses are items of a list, or numbered names such as modulus2.
  const placeOf = ({ english, path }: Request) =>
    typeof path[1] === 'number' ? path[1] : Number(/\d+$/.exec(english)?.[0] ?? 1) - 1;
  const count = Math.max(
    0,
    ...requests.filter(({ english }) => /^(modulus|recall)\d*$/.test(english)).map((request) => placeOf(request) + 1),
  );
  const unknowns = requests.map((request) =>
    unknownOf(
      request,
      () => estimates && startFor(request.english.replace(/\d+$/, ''), placeOf(request), count, estimates),
    ),
  );
  return { material, unknowns };
}
