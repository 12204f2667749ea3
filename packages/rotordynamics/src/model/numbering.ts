import { checkedChoice, checkedNumber } from '@asterion/kernel';
import { combined, type Gauge, unitGauge } from '../algebra/gauge.ts';
import { each, refusal } from '../checks.ts';
import { FREEDOMS, type Freedom, MOTIONS, type Motion, type RotorDescription } from '../description.ts';
import { nearestNode } from './shaft.ts';

/** A run of unknowns. The three motions never couple, so each has its own modes. */
export interface Part {
  readonly kind: Motion;
  readonly from: number;
  readonly to: number;
}

const MOVES: Readonly<Record<Motion, readonly Freedom[]>> = {
  bending: ['ux', 'ry', 'uy', 'rx'],
  torsion: ['rz'],
  axial: ['uz'],
};

/**
 * The unknowns in order: bending, supports, torsion, axial motion; then the jumps of slope across the cracks; then the
 * held freedoms. So the leading ones are the sound rotor, and those up to the jumps the cracked one.
 */
export class Numbering {
  readonly parts: Part[] = [];
  readonly firstSupport: number;
  readonly soundSize: number;
  readonly crackedSize: number;
  readonly size: number;
  /** The values of all unknowns when only the held ones have moved. */
  readonly imposed: Float64Array;
  readonly #unknowns: Int32Array;
  readonly #crackNodes: number[];

  constructor(description: RotorDescription, nodes: readonly number[], supportSize: number) {
    const motions = (description.motions ?? MOTIONS).map((motion) => checkedChoice(motion, 'motions', MOTIONS));
    if (motions.length === 0) throw refusal('List at least one of bending, torsion and axial.', 'motions');
    const held = heldFreedoms(description, nodes);
    this.#unknowns = new Int32Array(6 * nodes.length).fill(-1);
    let [next, firstSupport] = [0, -1];
    for (const kind of MOTIONS.filter((motion) => motions.includes(motion))) {
      const from = next;
      for (let node = 0; node < nodes.length; node++) {
        for (const freedom of MOVES[kind]) {
          if (!held.has(placeOf(node, freedom))) this.#unknowns[placeOf(node, freedom)] = next++;
        }
      }
      if (kind === 'bending') [firstSupport, next] = [next, next + supportSize];
      if (next > from) this.parts.push({ kind, from, to: next });
    }
    this.firstSupport = firstSupport;
    this.soundSize = next;
    this.#crackNodes = crackNodes(description, nodes, firstSupport >= 0);
    this.crackedSize = next += 2 * this.#crackNodes.length;
    this.size = next + held.size;
    this.imposed = new Float64Array(this.size);
    for (const [place, value] of held) {
      this.imposed[next] = value;
      this.#unknowns[place] = next++;
    }
  }

  /** −1 for a freedom of a motion that is left out. */
  unknownOf(node: number, freedom: Freedom): number {
    return this.#unknowns[placeOf(node, freedom)];
  }

  gauge(node: number, freedom: Freedom): Gauge {
    return unitGauge(this.unknownOf(node, freedom));
  }

  /** The rotation about x or y on the left of a crack, less that on its right. */
  jump(crack: number, freedom: 'rx' | 'ry'): Gauge {
    return unitGauge(this.soundSize + 2 * crack + (freedom === 'rx' ? 0 : 1));
  }

  /** The deflection and slope of both ends of an element: (ux, ry) in the plane x, (uy, −rx) in the plane y. */
  plane(element: number, axis: 'x' | 'y'): Gauge[] {
    const [move, turn, sign] = axis === 'x' ? (['ux', 'ry', 1] as const) : (['uy', 'rx', -1] as const);
    const slope = (node: number) => unitGauge(this.unknownOf(node, turn), sign);
    const crack = this.#crackNodes.indexOf(element);
    const first = crack < 0 ? slope(element) : combined([slope(element), this.jump(crack, turn)], [1, -sign]);
    return [this.gauge(element, move), first, this.gauge(element + 1, move), slope(element + 1)];
  }
}

const placeOf = (node: number, freedom: Freedom) => 6 * node + FREEDOMS.indexOf(freedom);

function heldFreedoms({ restraints }: RotorDescription, nodes: readonly number[]): Map<number, number> {
  const held = new Map<number, number>();
  each('restraints', restraints, ({ z, hold, offset = {} }) => {
    if (!hold?.length) throw refusal('List the freedoms to hold, such as [ux, uy].', 'hold');
    const values: Partial<Record<Freedom, number>> = { ux: offset.x, uy: offset.y };
    for (const freedom of ['ux', 'uy'] as const) {
      if (values[freedom] && !hold.includes(freedom)) throw refusal(`This offset needs ${freedom} held.`, 'offset');
    }
    for (const freedom of hold) {
      const place = placeOf(nearestNode(nodes, z), checkedChoice(freedom, 'hold', FREEDOMS));
      const value = checkedNumber(values[freedom] ?? 0, 'offset');
      if ((held.get(place) ?? value) !== value) throw refusal(`${freedom} is held twice at z = ${z}, at two values.`);
      held.set(place, value);
    }
  });
  return held;
}

function crackNodes({ cracks }: RotorDescription, nodes: readonly number[], bends: boolean): number[] {
  const found: number[] = [];
  each('cracks', cracks, ({ z }) => {
    const node = nearestNode(nodes, z);
    if (!bends) throw refusal('A crack needs bending among the motions.');
    if (node === 0 || node === nodes.length - 1) throw refusal('A crack must lie between the ends of the shaft.', 'z');
    if (found.includes(node)) throw refusal(`There is a crack at z = ${z} already.`, 'z');
    found.push(node);
  });
  return found;
}
