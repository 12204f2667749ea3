import type { Force } from '../bearings/film.ts';
import type { RotorDescription } from '../description.ts';
import { isRadial, nameOf } from '../model/connections.ts';
import { Model } from '../model/model.ts';
import { type SteadyState, steadyState } from './steady-state.ts';

/** The statics of the shaft held at the centres of its bearings, without seals or supports. */
export function onRigidBearings(description: RotorDescription, angle = 0): { model: Model } & SteadyState {
  const { bearings = [], restraints = [] } = description;
  const radial = bearings.map((bearing, i) => ({ ...bearing, name: nameOf('bearing', bearing, i) })).filter(isRadial);
  const held = radial.map(({ z, offset }) => ({ z, offset, hold: ['ux', 'uy'] as const }));
  const model = new Model({
    ...description,
    bearings: [],
    seals: [],
    foundation: undefined,
    restraints: [...restraints, ...held],
  });
  const { displacement, ofRestraints } = steadyState(model, 0, angle);
  const ofLinks = ofRestraints.splice(restraints.length).map((reaction, i) => ({ ...reaction, name: radial[i].name }));
  return { model, displacement, ofLinks, ofRestraints };
}

/** By bearing. */
export function reactionsOnRigidBearings(description: RotorDescription): (Force | undefined)[] {
  const { ofLinks } = onRigidBearings({ ...description, cracks: [] });
  return (description.bearings ?? []).map((bearing, i) =>
    ofLinks.find(({ name }) => name === nameOf('bearing', bearing, i)),
  );
}
