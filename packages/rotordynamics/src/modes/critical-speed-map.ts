import { checkedCount, checkedNumber, rounded } from '@asterion/kernel';
import { POSITIVE, refusal } from '../checks.ts';
import type { Freedom } from '../description.ts';
import { isRadial } from '../model/connections.ts';
import { Model } from '../model/model.ts';
import type { Rotor } from '../rotor.ts';
import { type Monitor, RPM, report, type Sweep, valuesOf } from '../sweep.ts';
import { symmetricStiffness } from './basis.ts';
import { MOST_MODES, undampedPairs } from './undamped.ts';

/** The stiffnesses and modes of a critical-speed map. */
export interface MapOptions extends Monitor {
  /** Of each bearing, in N/m. The steps of a range are equal ratios. */
  readonly stiffness: Sweep;
  readonly modes: number;
}

/** The critical speeds on bearings of one stiffness. */
export interface MapPoint {
  readonly stiffness: number;
  /** Ascending. Fewer than were asked for where gyroscopic stiffening keeps a mode above the speed. */
  readonly criticalRpm: readonly number[];
}

/** The plane x stands for both. */
const BOTH_PLANES: Partial<Record<Freedom, Freedom[]>> = { ux: ['ux', 'uy'], ry: ['rx', 'ry'] };

/** The undamped forward critical speeds on equal, isotropic bearings that stand on the ground. */
export function criticalSpeedMap({ description }: Rotor, options: MapOptions): MapPoint[] {
  const count = 2 * checkedCount(options.modes, 'modes', MOST_MODES / 2);
  const bearings = (description.bearings ?? []).filter(isRadial);
  if (bearings.length === 0) throw refusal('A critical-speed map needs bearings whose stiffness it can vary.');
  const restraints = (description.restraints ?? [])
    .map(({ z, hold }) => ({ z, hold: hold.flatMap((freedom) => BOTH_PLANES[freedom] ?? []) }))
    .filter(({ hold }) => hold.length > 0);
  const bare = {
    ...description,
    motions: ['bending'] as const,
    restraints,
    seals: [],
    cracks: [],
    foundation: undefined,
  };
  const values = stiffnessesOf(options.stiffness);
  return values.map((stiffness, i) => {
    report(options, i / values.length);
    const { sound, shift } = new Model({
      ...bare,
      bearings: bearings.map(({ z }) => ({ z, kxx: stiffness, kyy: stiffness })),
    });
    // In a synchronous forward whirl, gyroscopic moments take the polar inertia off the diametral one.
    const inertia = sound.matrix('mass').copy().add(-1, sound.matrix('polar'));
    const matrix = symmetricStiffness(sound, 0);
    const isFree = matrix.copy().factorize() !== 'positive';
    const pairs = undampedPairs(matrix, inertia, { shift: isFree ? shift : 0, count });
    const speeds = pairs.filter((_, k) => k % 2 === 0).map(({ value }) => Math.sqrt(Math.max(value, 0)) / RPM);
    return { stiffness, criticalRpm: speeds };
  });
}

function stiffnessesOf(sweep: Sweep): number[] {
  const values = valuesOf(sweep, 'stiffness').map((value) => checkedNumber(value, 'stiffness', POSITIVE));
  if (typeof sweep !== 'object' || !('from' in sweep)) return values;
  return values.map((_, k) => rounded(sweep.from * (sweep.to / sweep.from) ** (k / sweep.steps), 12));
}
