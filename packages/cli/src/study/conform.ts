import { InputError, type InputPath, unknownName } from '@asterion/kernel';
import { parseReal } from '@asterion/kernel/text';
import { z } from 'zod';
import { historyPoints } from '../schemas/history.ts';
import { accepts, choicesOf, describeForms, formsOf, kindOf, type Schema } from './shapes.ts';
import { spelling } from './spelling.ts';

export interface HistoryEnd {
  readonly path: InputPath;
  readonly end: number;
}

export interface Conformed {
  /** The data with keys, choices and numbers spelt as the schema spells them. */
  readonly value: unknown;
  readonly errors: InputError[];
  readonly histories: HistoryEnd[];
}

type Findings = Omit<Conformed, 'value'>;

const MOST_LEVELS = 64;

/** Holds the structure of a user's data against a schema: its keys, kinds and choices. Ranges are left to zod. */
export function conform(schema: Schema, data: unknown, path: InputPath = []): Conformed {
  const findings: Findings = { errors: [], histories: [] };
  return { value: walk(schema, data, path, findings), ...findings };
}

function walk(schema: Schema, given: unknown, path: InputPath, findings: Findings): unknown {
  const refuse = (message: string) => void findings.errors.push(new InputError(message, { path }));
  if (path.length > MOST_LEVELS) return refuse(`A study nests ${MOST_LEVELS} levels at most.`);
  const forms = formsOf(schema);
  const value = retyped(given, forms);
  const fitting = forms.filter((form) => accepts(form, kindOf(value)));
  if (fitting.length === 0) return refuse(`Expected ${describeForms(forms)}, but found ${describeValue(value)}.`);
  if (typeof value === 'number' && !Number.isFinite(value))
    return refuse(`Expected a finite number, but found ${value}.`);

  if (typeof value !== 'object' || value === null) {
    const choices = fitting.flatMap(choicesOf);
    const choice = spelling(String(value), choices);
    if (choice !== undefined || fitting.some((form) => choicesOf(form).length === 0)) return choice ?? value;
    return refuse(unknownName('value', String(value), forms.flatMap(choicesOf).map(String)));
  }
  if (fitting.length === 1) return walkInto(fitting[0], value, path, findings);
  const [best] = fitting.map((form) => conform(form, value, path)).sort((a, b) => misfit(a, path) - misfit(b, path));
  findings.errors.push(...best.errors);
  findings.histories.push(...best.histories);
  return best.value;
}

/** Errors on a form's own keys tell against it more than those deep inside it. */
const misfit = ({ errors }: Conformed, path: InputPath) =>
  errors.reduce((sum, error) => sum + (error.path.length <= path.length + 1 ? 1 : 1e-3), 0);

/** YAML takes `2.1D5` for text, and the group `1` for a number. */
function retyped(value: unknown, forms: readonly Schema[]): unknown {
  const takesNumber = forms.some((form) => accepts(form, 'number'));
  if (typeof value === 'number' && !takesNumber && forms.some((form) => accepts(form, 'string'))) return String(value);
  if (typeof value !== 'string' || !takesNumber) return value;
  return parseReal(value.trim().replace('\u2212', '-')) ?? value;
}

function describeValue(value: unknown): string {
  const kind = kindOf(value);
  if (kind === 'list' || kind === 'mapping') return `a ${kind}`;
  return kind === 'nothing' ? 'no value: give one, or remove the key' : JSON.stringify(value).slice(0, 60);
}

function walkInto(form: Schema, value: object, path: InputPath, findings: Findings): unknown {
  if (form instanceof z.ZodObject) return walkMapping(form.shape, form.def.catchall, value, path, findings);
  if (form instanceof z.ZodRecord) {
    const keys = choicesOf(form.keyType);
    const shape = Object.fromEntries(keys.map((key) => [key, z.optional(form.valueType)]));
    return walkMapping(shape, keys.length > 0 ? undefined : form.valueType, value, path, findings);
  }
  if (!Array.isArray(value)) return value;
  if (form instanceof z.ZodTuple) {
    const { items, rest } = form.def;
    const isShort = items.slice(value.length).some(isRequired);
    if (!isShort && (rest || value.length <= items.length)) {
      return value.map((item, i) => walk(items[i] ?? rest, item, [...path, i], findings));
    }
    const hint = isShort ? '' : ' Decimals take a point, not a comma.';
    findings.errors.push(
      new InputError(`Expected ${items.length} values, but found ${value.length}.${hint}`, { path }),
    );
  }
  if (!(form instanceof z.ZodArray)) return value;
  const list = value.map((item, i) => walk(form.element, item, [...path, i], findings));
  const last = list.at(-1);
  if (form === historyPoints && Array.isArray(last)) findings.histories.push({ path, end: last[0] });
  return list;
}

const isRequired = (schema: Schema) => schema._zod.optin === undefined;

function walkMapping(
  shape: z.ZodRawShape,
  others: Schema | undefined,
  value: object,
  path: InputPath,
  findings: Findings,
) {
  const known = Object.keys(shape);
  const isOpen = others !== undefined && !(others instanceof z.ZodNever);
  const entries = new Map<string, unknown>();
  let hasUnknownKey = false;
  for (const [given, item] of Object.entries(value)) {
    const refuse = (message: string) => findings.errors.push(new InputError(message, { path: [...path, given] }));
    const key = spelling(given.trim(), known);
    if (item === null && /[:=]/.test(given)) {
      refuse('Write a key and its value as "key: value", with a space after the colon.');
      hasUnknownKey = true;
    } else if (key !== undefined) {
      if (entries.has(key)) refuse(`"${key}" is given twice: keep one.`);
      entries.set(key, walk(shape[key], item, [...path, key], findings));
    } else if (isOpen) {
      entries.set(given, walk(others, item, [...path, given], findings));
    } else {
      const listed = known.filter((name) => name !== '$schema');
      refuse(unknownName('key', given, listed));
      hasUnknownKey = true;
    }
  }
  // A key that is missing beside an unknown one is most likely the one that was misspelt.
  for (const key of hasUnknownKey ? [] : known.filter((key) => !entries.has(key) && isRequired(shape[key]))) {
    const meaning = z.globalRegistry.get(shape[key])?.description;
    const message = `Missing key "${key}": add it, as ${describeForms(formsOf(shape[key]))}.`;
    findings.errors.push(new InputError(meaning ? `${message} ${meaning}.` : message, { path }));
  }
  return Object.fromEntries(entries);
}
