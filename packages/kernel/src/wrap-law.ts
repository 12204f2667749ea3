import { assembleLaw } from './assemble-law.ts';
import type { Behaviour, Law, LawDefinition } from './law.ts';

/** A law made from another, with the same name and parameters. Its definition makes further copies, wrapped alike. */
export function wrapLaw(law: Law, wrap: (law: Law) => Behaviour): Law {
  const inner = law.definition;
  const definition: LawDefinition = { ...inner, create: (parameters) => wrapLaw(inner.create(parameters), wrap) };
  return assembleLaw(wrap(law), { definition, parameters: law.parameters });
}
