import type { Contact } from '@asterion/fem';
import { InputError } from '@asterion/kernel';
import type { CoupledProblem } from './problem.ts';

export function checkCoupling({ model, cracks, thermal }: CoupledProblem): void {
  if (model !== 'plane-strain' && model !== 'plane-stress') {
    throw new InputError(`Crack flow needs a plane-strain or plane-stress model; got ${model}.`, { path: ['model'] });
  }
  if (thermal.initialTemperature === undefined)
    throw new InputError('Missing "initialTemperature": add it.', { path: ['thermal'] });
  if (cracks.length === 0) throw new InputError('Give at least one crack.', { path: ['cracks'] });
  cracks.forEach(({ name, lips }, i) => {
    const twin = cracks
      .slice(0, i)
      .find((other) => other.name === name || other.lips.some((lip) => lips.includes(lip)));
    if (twin)
      throw new InputError(`This crack shares its name or a lip with the crack "${twin.name}".`, {
        path: ['cracks', i],
      });
  });
}

/** Builds with the contacts of the lips after the problem's own, and leads their errors back to the cracks. */
export function withLipContacts<T>({ cracks, contacts = [] }: CoupledProblem, build: (contacts: Contact[]) => T): T {
  const closing = cracks.filter(({ contact }) => contact !== false);
  const added = closing.map(({ lips: [group, opposite], contact }) => ({
    group,
    opposite,
    ...(typeof contact === 'object' && contact),
  }));
  try {
    return build([...contacts, ...added]);
  } catch (error) {
    if (error instanceof InputError && error.path[0] === 'contacts') {
      const crack = closing[Number(error.path[1]) - contacts.length];
      if (crack) error.path = ['cracks', cracks.indexOf(crack), error.path[2] === 'except' ? 'contact' : 'lips'];
    }
    throw error;
  }
}
