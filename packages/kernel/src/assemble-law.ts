import type { Behaviour, Law } from './law.ts';

/**
 * A plain object with the members of a behaviour, its methods bound to it. The behaviour itself is left alone: an
 * author's class may well have a field of its own called `parameters`.
 */
export function assembleLaw(behaviour: Behaviour, identity: Pick<Law, 'definition' | 'parameters'>): Law {
  const methods: Record<string, unknown> = {};
  for (let owner: object = behaviour; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const member = Reflect.get(behaviour, name);
      if (typeof member === 'function' && name !== 'constructor') methods[name] = member.bind(behaviour);
    }
  }
  return { ...behaviour, ...methods, ...identity };
}
