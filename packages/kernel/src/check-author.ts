// A law in plain JavaScript has met no compiler. These name the part that its author left out.
import { InputError } from './errors.ts';
import type { Behaviour } from './law.ts';
import type { ParameterDescriptions } from './parameters.ts';

/** What each kind of parameter cannot be checked without. */
const NEEDS = { coefficient: 'range', constant: 'range', choice: 'options', curve: 'variable', list: 'item' };
const MEMBERS = { traits: 'object', stateVariables: 'object', integrate: 'function', elasticTangent: 'function' };

export function checkDescriptions(law: string, descriptions: ParameterDescriptions): void {
  if (!descriptions) throw new InputError(`The law ${law} must describe its "parameters": add them, or {}.`);
  for (const [name, description] of Object.entries(descriptions)) {
    const lacking = (what: string) =>
      new InputError(`The law ${law} must describe its parameter ${name} with ${what}.`);
    const need = NEEDS[description.kind];
    if (!need) throw lacking(`one of the kinds ${Object.keys(NEEDS).join(', ')}`);
    if (!(need in description)) throw lacking(`its "${need}"`);
    if (description.kind === 'list') checkDescriptions(law, description.item);
  }
}

export function checkedBehaviour(law: string, behaviour: Behaviour): Behaviour {
  for (const [member, type] of Object.entries(MEMBERS)) {
    if (typeof Object(behaviour)[member] !== type) {
      throw new InputError(`The function that builds the law ${law} must return an object with "${member}": add it.`);
    }
  }
  return behaviour;
}
