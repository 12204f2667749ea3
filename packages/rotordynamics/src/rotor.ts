import { InputError } from '@asterion/kernel';
import type { JournalEquilibrium } from './bearings/journal.ts';
import type { DiskInertia, RotorDescription } from './description.ts';
import { crackScale } from './model/crack.ts';
import { Model } from './model/model.ts';
import { elementAt, nearestNode, type ShaftElement } from './model/shaft.ts';
import { unbalanceLoad } from './model/unbalance.ts';
import { type Sweep, valuesOf } from './sweep.ts';
import { reactionsOnRigidBearings } from './time/rigid-bearings.ts';

/** A checked and meshed rotor, which every analysis takes. */
export interface Rotor {
  readonly description: RotorDescription;
  /** The z of each node. */
  readonly nodes: readonly number[];
  readonly elements: readonly ShaftElement[];
  readonly disks: readonly DiskInertia[];
  /** Of the shaft and disks. */
  readonly mass: number;
  readonly unknowns: number;
  /** For each crack, the moment per radian that its law's stiffness multiplies. */
  readonly crackScales: readonly number[];
}

const MODELS = new WeakMap<Rotor, Model>();

/** Throws an `InputError` whose path leads into the description. */
export function createRotor(description: RotorDescription): Rotor {
  let model = new Model(description);
  const isLoaded = model.steadyLoad().some((value) => value !== 0);
  unbalanceLoad(model, description.unbalances);
  if (isLoaded && description.bearings?.some(({ journal }) => journal && journal.load === undefined)) {
    model = new Model(description, reactionsOnRigidBearings(description));
  }
  const { nodes, elements, disks, mass } = model;
  const crackScales = (description.cracks ?? []).map(({ z }) => crackScale(elementAt(elements, nearestNode(nodes, z))));
  const rotor = { description, nodes, elements, disks, mass, unknowns: model.cracked.size, crackScales };
  MODELS.set(rotor, model);
  return rotor;
}

export function modelOf(rotor: Rotor): Model {
  const model = MODELS.get(rotor);
  if (!model) throw new InputError('Expected a rotor made by createRotor.');
  return model;
}

/** The equilibrium of a named bearing's oil film. */
export interface FilmState extends JournalEquilibrium {
  readonly bearing: string;
}

/** The position and the eight coefficients of each journal bearing under its load, at each speed. */
export function oilFilms(rotor: Rotor, { rpm }: { readonly rpm: Sweep }): FilmState[] {
  const rpms = valuesOf(rpm, 'rpm');
  return modelOf(rotor).complete.links.flatMap(({ connection: { name, film } }) =>
    film ? rpms.map((speed) => ({ bearing: name, ...film.equilibrium(speed) })) : [],
  );
}
