import { checkedNumber, InputError, unknownName, within } from '@asterion/kernel';
import type { Assembler } from '../algebra/assembler.ts';
import { type Gauge, gaugeOf, NOTHING, termsOf, unitGauge } from '../algebra/gauge.ts';
import type { ProfileMatrix } from '../algebra/profile.ts';
import { each, NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import type { ShearFactor } from '../description.ts';
import { TURN } from '../sweep.ts';
import type { MatrixName } from './equations.ts';
import { type Frame, frameStructure } from './frame.ts';

/** A flexible structure that several bearings share, known by its modes or as a frame of beams. */
export type Foundation = { readonly modes: readonly FoundationMode[] } | { readonly frame: Frame };

/** A mode of the foundation without the rotor. */
export interface FoundationMode {
  readonly frequencyHz: number;
  readonly dampingRatio: number;
  /** How each seat moves along x and y, for a unit modal mass. */
  readonly seats: Readonly<Record<string, readonly [x: number, y: number]>>;
}

/** The motion of a named seat along x and y. */
export type Seats = (name: string) => readonly [Gauge, Gauge];

/** A foundation in its own unknowns. */
export interface Substructure {
  readonly size: number;
  readonly seats: ReadonlyMap<string, readonly [Gauge, Gauge]>;
  /** Adds its matrices, with its first unknown at `from`. */
  assemble(assembler: Assembler<MatrixName>, from: number): void;
}

export function substructureOf(
  foundation: Foundation,
  used: readonly string[],
  shearFactor: ShearFactor,
): Substructure {
  if ('modes' in foundation) return modalStructure(foundation.modes);
  const { seats, ...matrices } = within(['frame'], () => frameStructure(foundation.frame, used, shearFactor));
  const { size } = matrices.mass.profile;
  return {
    size,
    seats,
    assemble(assembler, from) {
      const units = Array.from({ length: size }, (_, i) => unitGauge(from + i));
      for (const name of ['mass', 'damping', 'stiffness'] as const)
        addSymmetric(assembler, name, matrices[name], units);
    },
  };
}

function addSymmetric(
  assembler: Assembler<MatrixName>,
  name: MatrixName,
  { profile, values }: ProfileMatrix,
  units: Gauge[],
) {
  units.forEach((unit, i) => {
    const earlier = units.slice(profile.first[i], i);
    const row = values.subarray(profile.lower[i] + profile.first[i], profile.lower[i] + i);
    assembler.couple([unit, units[profile.first[i]]]);
    assembler.add(name, values[i], [1], [unit]);
    assembler.add(name, 1, row, [unit], earlier);
    assembler.add(name, 1, row, earlier, [unit]);
  });
}

function modalStructure(modes: readonly FoundationMode[]): Substructure {
  if (modes.length === 0) throw refusal('List at least one mode of the foundation.', 'modes');
  const names = [...new Set(modes.flatMap(({ seats }) => Object.keys(seats)))];
  each('modes', modes, ({ frequencyHz, dampingRatio, seats }) => {
    checkedNumber(frequencyHz, 'frequencyHz', POSITIVE);
    checkedNumber(dampingRatio, 'dampingRatio', NOT_NEGATIVE);
    const missing = names.find((name) => seats[name]?.length !== 2 || !seats[name].every(Number.isFinite));
    if (missing !== undefined) throw refusal(`Give [x, y] for the seat "${missing}" in every mode.`, 'seats');
  });
  const motion = (name: string, axis: 0 | 1) => gaugeOf(modes.map(({ seats }, j) => [j, seats[name][axis]]));
  return {
    size: modes.length,
    seats: new Map(names.map((name) => [name, [motion(name, 0), motion(name, 1)]])),
    assemble(assembler, from) {
      modes.forEach(({ frequencyHz, dampingRatio }, j) => {
        const [omega, unknown] = [TURN * frequencyHz, [unitGauge(from + j)]];
        assembler.add('mass', 1, [1], unknown);
        assembler.add('damping', 2 * dampingRatio * omega, [1], unknown);
        assembler.add('stiffness', omega ** 2, [1], unknown);
      });
    },
  };
}

/** `from` is negative where the model does not bend, and so leaves its foundation out. */
export function seatsOf(structure: Substructure | undefined, from: number): Seats {
  const moved = (gauge: Gauge) =>
    from < 0 ? NOTHING : gaugeOf(termsOf(gauge).map(([i, weight]) => [from + i, weight]));
  return (name) => {
    if (!structure) throw new InputError('A seat needs a foundation: describe one, or remove the key.');
    const seat = structure.seats.get(name);
    if (!seat) throw new InputError(unknownName('seat', name, [...structure.seats.keys()]));
    return [moved(seat[0]), moved(seat[1])];
  };
}
