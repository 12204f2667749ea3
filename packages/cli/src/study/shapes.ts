import { z } from 'zod';

export type Schema = z.core.$ZodType;
export type Kind = 'number' | 'string' | 'boolean' | 'list' | 'mapping' | 'nothing';

export const isMapping = (value: unknown): value is Record<string, unknown> => kindOf(value) === 'mapping';

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'list' : 'mapping';
  return typeof value as Kind;
}

/** The forms that a schema accepts, out of their wrappers and unions. */
export function formsOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(formsOf);
  if (schema instanceof z.ZodPipe) return formsOf(schema.in);
  if (schema instanceof z.ZodLazy) return formsOf(schema.unwrap());
  const { def } = schema._zod;
  return 'innerType' in def ? formsOf(def.innerType as Schema) : [schema];
}

/** The values of an enumeration or a literal. */
export const choicesOf = (form: Schema): unknown[] => [...(form._zod.values ?? [])];

export function accepts(form: Schema, kind: Kind): boolean {
  const { type } = form._zod.def;
  if (type === 'enum' || type === 'literal') return choicesOf(form).some((choice) => kindOf(choice) === kind);
  if (type === 'array' || type === 'tuple') return kind === 'list';
  if (type === 'object' || type === 'record') return kind === 'mapping';
  return type === kind || type === 'unknown' || type === 'any' || (type === 'null' && kind === 'nothing');
}

/** Such as `a number or a list`. */
export function describeForms(forms: readonly Schema[]): string {
  const words = forms.flatMap((form) => {
    if (choicesOf(form).length > 0) return choicesOf(form).map(String);
    if (form instanceof z.ZodObject) return `{ ${Object.keys(form.shape).slice(0, 6).join(': …, ')}: … }`;
    if (accepts(form, 'mapping')) return '{ key: value, … }';
    if (accepts(form, 'list')) return 'a list […]';
    return { string: 'a name', boolean: 'true or false' }[form._zod.def.type as string] ?? `a ${form._zod.def.type}`;
  });
  return [...new Set(words)].join(' or ');
}
