import { checkedNumber, findRoot } from '@asterion/kernel';
import { checkIncreasing, NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import { modelOf, type Rotor } from '../rotor.ts';
import { RPM, report, valuesOf } from '../sweep.ts';
import { type ModalOptions, type Mode, ModeSolver } from './mode-solver.ts';
import type { Root } from './part-solver.ts';
import { assurance, type Station, track } from './tracking.ts';

/** The speeds, modes and excitations of a Campbell diagram. */
export interface CampbellOptions extends ModalOptions {
  /** The excitations, in cycles per revolution; [1] if omitted. */
  readonly orders?: readonly number[];
}

/** A mode at the speed where an excitation meets it. */
export interface CriticalSpeed extends Mode {
  readonly rpm: number;
  readonly order: number;
  /** Counted from 1. */
  readonly branch: number;
}

/** The branches of a Campbell diagram, and what they imply. */
export interface Campbell {
  readonly rpm: readonly number[];
  /**
   * Each mode that is among the lowest at some speed, with an entry for every speed: null where it has left those that
   * were computed. The first ones are in their order at the first speed above 0.
   */
  readonly branches: readonly (readonly (Mode | null)[])[];
  /** By ascending speed. */
  readonly criticalSpeeds: readonly CriticalSpeed[];
  /** The lowest speed of the range at which some motion grows, on a branch or not; null if there is none. */
  readonly stabilityThresholdRpm: number | null;
  /** An excitation rises above the modes that were computed, so more critical speeds may lie in the range. */
  readonly isTruncated: boolean;
}

/** So that a branch can be seen to cross the last of those asked for. */
const SPARE_MODES = 2;
/** Of a speed that is searched for. */
const PRECISION = 1e-8;

/** Follows the modes over ascending speeds, and finds the critical speeds and the onset of instability. */
export function campbellDiagram(rotor: Rotor, options: CampbellOptions): Campbell {
  const rpms = valuesOf(options.rpm, 'rpm');
  if (rpms.length < 2) throw refusal('A Campbell diagram needs several speeds, such as { from, to, steps }.', 'rpm');
  checkedNumber(rpms[0], 'rpm', NOT_NEGATIVE);
  checkIncreasing(rpms, 'rpm');
  const orders = (options.orders ?? [1]).map((order) => checkedNumber(order, 'orders', POSITIVE));
  const solver = new ModeSolver(modelOf(rotor), options, rpms, SPARE_MODES);
  report(options, 0);
  solver.prepareSweep(rpms);
  const stations = track(solver, rpms, options.modes, (k) => report(options, k / rpms.length));
  const asked = stations.filter(({ rpm }) => rpms.includes(rpm));
  const seed = asked[rpms[0] === 0 ? 1 : 0];
  const shown = [...new Set([seed, ...asked].flatMap(({ branches }) => branches.slice(0, options.modes)))];
  const rootOf = (station: Station, branch: number): Root | undefined =>
    station.roots[station.branches.indexOf(branch)];

  const criticalSpeeds: CriticalSpeed[] = [];
  for (const [index, branch] of shown.entries()) {
    for (let k = 1; k < stations.length; k++) {
      const [from, to] = [stations[k - 1], stations[k]];
      const [first, second] = [rootOf(from, branch), rootOf(to, branch)];
      for (const order of orders) {
        const found = first && second && crossing(solver, order, [from, first], [to, second]);
        if (found) criticalSpeeds.push({ ...found, order, branch: index + 1 });
      }
    }
  }
  const fastestExcitation = Math.max(0, ...orders) * RPM;
  return {
    rpm: rpms,
    branches: shown.map((branch) =>
      asked.map((station) => {
        const root = rootOf(station, branch);
        return root ? solver.describe(root, station.rpm, station.roots) : null;
      }),
    ),
    criticalSpeeds: criticalSpeeds.sort((a, b) => a.rpm - b.rpm),
    stabilityThresholdRpm: stabilityThreshold(solver, stations, options.signal),
    isTruncated: asked.some(
      ({ rpm, roots }) => roots.length > options.modes && roots[options.modes].im < fastestExcitation * rpm,
    ),
  };
}

type End = readonly [Station, Root];

/** Where a branch meets an excitation between two stations. A change of sign that is only a jump is no crossing. */
function crossing(solver: ModeSolver, order: number, [from, first]: End, [to, second]: End) {
  const excess = (root: Root, rpm: number) => root.im / (order * RPM) - rpm;
  if (excess(first, from.rpm) > 0 === excess(second, to.rpm) > 0) return undefined;
  const merit = (root: Root) => assurance(root, first) + assurance(root, second);
  const byShape = (roots: readonly Root[]) => roots.reduce((best, root) => (merit(root) > merit(best) ? root : best));
  // Where two branches veer, the shape jumps from one to the other, but the n-th frequency is continuous.
  const byRank = (rank: number) => (roots: readonly Root[]) => roots[Math.min(rank, roots.length - 1)];
  const known = new Map([from, to].map(({ rpm, roots }) => [rpm, roots]));
  const rootsAt = (rpm: number) => {
    const roots = known.get(rpm) ?? solver.rootsAt(rpm);
    known.set(rpm, roots);
    return roots;
  };
  const tracked = (roots: readonly Root[]) =>
    roots === from.roots ? first : roots === to.roots ? second : byShape(roots);
  for (const pick of [tracked, byRank(from.roots.indexOf(first)), byRank(to.roots.indexOf(second))]) {
    const gap = (rpm: number) => (rootsAt(rpm).length > 0 ? excess(pick(rootsAt(rpm)), rpm) : Number.NaN);
    const rpm = findRoot(gap, from.rpm, to.rpm, PRECISION * to.rpm);
    if (rpm !== undefined && Math.abs(gap(rpm)) <= 1e-5 * rpm) {
      return { ...solver.describe(pick(rootsAt(rpm)), rpm, rootsAt(rpm)), rpm };
    }
  }
  return undefined;
}

function stabilityThreshold(solver: ModeSolver, stations: readonly Station[], signal?: AbortSignal): number | null {
  const margin = (rpm: number) => {
    signal?.throwIfAborted();
    return solver.stabilityMargin(rpm);
  };
  const k = stations.findIndex(({ rpm }) => margin(rpm) < 0);
  if (k <= 0) return stations[k]?.rpm ?? null;
  const [from, to] = [stations[k - 1].rpm, stations[k].rpm];
  return findRoot(margin, from, to, PRECISION * to) ?? to;
}
