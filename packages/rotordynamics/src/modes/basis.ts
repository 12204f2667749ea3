import { checkedCount, checkedNumber, within } from '@asterion/kernel';
import { ProfileMatrix } from '../algebra/profile.ts';
import { NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import type { Motion } from '../description.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import type { Part } from '../model/numbering.ts';
import { nearestNode } from '../model/shaft.ts';
import { TURN } from '../sweep.ts';
import { MOST_MODES, staticShapes, undampedPairs } from './undamped.ts';

/** The lowest undamped modes at rest, rigid motions included, on which to project the equations. */
export interface Basis {
  readonly modes?: number;
  readonly belowHz?: number;
  /** Ritz basis: the modes have the shaft held at its bearings, and each held freedom adds its static shape. */
  readonly staticModes?: boolean;
  /** Of each mode in turn; the last one repeats. */
  readonly dampingRatios?: readonly number[];
}

export interface UndampedMode {
  readonly kind: Motion;
  readonly omega: number;
  /** In the unknowns of the sound rotor, with unit mass. */
  readonly vector: Float64Array;
}

/** With the symmetric part of the bearings' stiffness at `speed`. */
export function symmetricStiffness(equations: Equations, speed: number): ProfileMatrix {
  const stiffness = new ProfileMatrix(equations.profile);
  equations.linearise(speed, stiffness);
  return stiffness.symmetrise();
}

export function undampedModes(
  model: Model,
  stiffness: ProfileMatrix,
  { count, below, held = [] }: { count?: number; below?: number; held?: readonly number[] },
): UndampedMode[] {
  const { sound, shift } = model;
  const modes = sound.parts.flatMap(({ kind, from, to }) => {
    const profile = sound.profile.block(from, to);
    const mass = sound.matrix('mass').block(from, profile);
    if (mass.values.every((value) => value === 0)) return [];
    const search = { shift, count, below, held: kind === 'bending' ? held : [] };
    return undampedPairs(stiffness.block(from, profile), mass, search).map((pair) => {
      const vector = new Float64Array(sound.size);
      vector.set(pair.vector, from);
      return { kind, omega: Math.sqrt(Math.max(pair.value, 0)), vector };
    });
  });
  return modes.sort((a, b) => a.omega - b.omega).slice(0, count);
}

/** The equations of `full`, the sound or the cracked rotor, on a basis made at `speed`; or themselves without one. */
export function reduce(model: Model, full: Equations, basis: Basis | undefined, speed: number): Equations {
  if (!basis) return full;
  const { count, below, ratios } = within(['basis'], () => checkBasis(basis));
  const stiffness = symmetricStiffness(full, speed);
  const soundStiffness = stiffness.block(0, model.sound.profile);
  const held = basis.staticModes ? bearingUnknowns(model) : [];
  const modes = undampedModes(model, soundStiffness, { count, below, held });
  if (modes.length + held.length === 0) throw refusal(`No mode lies below ${basis.belowHz} Hz.`, 'basis', 'belowHz');
  const jumps = Array.from({ length: full.size - model.sound.size }, (_, k) => model.sound.size + k);
  // Torsion and axial motion take no part in these shapes, and may be free.
  const idle = full.parts.filter(({ kind }) => kind !== 'bending');
  for (const { from, to } of idle) for (let i = from; i < to; i++) stiffness.values[i] *= 2;
  const shapes = staticShapes(stiffness, full.matrix('mass'), [...held, ...jumps], model.shift);

  const vectors: Float64Array[] = [];
  const rates: number[] = [];
  const parts: Part[] = [];
  for (const { kind } of full.parts) {
    const from = vectors.length;
    modes.forEach((mode, j) => {
      if (mode.kind !== kind) return;
      rates[vectors.length] = 2 * ratios[Math.min(j, ratios.length - 1)] * mode.omega;
      vectors.push(new Float64Array(full.size));
      vectors[vectors.length - 1].set(mode.vector);
    });
    if (kind === 'bending') vectors.push(...shapes.slice(0, held.length));
    if (vectors.length > from) parts.push({ kind, from, to: vectors.length });
  }
  const reduced = full.project([...vectors, ...shapes.slice(held.length)], parts);
  addModalDamping(reduced, rates);
  return reduced;
}

function checkBasis({ modes, belowHz, dampingRatios = [0] }: Basis) {
  if (modes === undefined && belowHz === undefined) throw refusal('Give the basis its size: modes, or belowHz.');
  if (dampingRatios.length === 0) throw refusal('List at least one damping ratio.', 'dampingRatios');
  return {
    count: checkedCount(modes ?? MOST_MODES, 'modes', MOST_MODES),
    below: belowHz === undefined ? undefined : (TURN * checkedNumber(belowHz, 'belowHz', POSITIVE)) ** 2,
    ratios: dampingRatios.map((ratio) => checkedNumber(ratio, 'dampingRatios', NOT_NEGATIVE)),
  };
}

function bearingUnknowns({ description, nodes, numbering }: Model): number[] {
  const unknowns = (description.bearings ?? []).flatMap(({ z }) =>
    (['ux', 'uy'] as const).map((freedom) => numbering.unknownOf(nearestNode(nodes, z), freedom)),
  );
  return [...new Set(unknowns)].filter((unknown) => unknown >= 0 && unknown < numbering.soundSize);
}

/** C += M·diag(2ξω), as in Code_Aster. Static shapes have no frequency, and so no rate. */
function addModalDamping(reduced: Equations, rates: readonly number[]): void {
  const [mass, damping] = [reduced.matrix('mass'), reduced.matrix('damping')];
  rates.forEach((rate, j) => {
    for (let i = 0; i < reduced.size; i++) {
      const place = reduced.profile.placeOf(i, j);
      damping.values[place] += rate * mass.values[place];
    }
  });
}
