import { dot } from '@asterion/kernel/vectors';
import type { ModeSolver } from './mode-solver.ts';
import { coincide, type Root } from './part-solver.ts';

/** The modes at one speed, and the branch of each. */
export interface Station {
  readonly rpm: number;
  readonly roots: readonly Root[];
  readonly branches: number[];
}

/** Below this likeness between two speeds, a speed is put between them. */
const SURE = 0.8;
const MOST_HALVINGS = 4;
/** Below this, two shapes are different modes. */
const ALIKE = 0.3;

/** The modal assurance criterion |aᴴ·M·b|² of two shapes of unit mass. */
export function assurance(a: Root, b: Root): number {
  if (a.kind !== b.kind) return 0;
  const re = dot(a.vector.re, b.momentum.re) + dot(a.vector.im, b.momentum.im);
  const im = dot(a.vector.re, b.momentum.im) - dot(a.vector.im, b.momentum.re);
  return re * re + im * im;
}

/** Pairs the modes of two speeds one to one, the likeliest first. */
function match(from: readonly Root[], to: readonly Root[]): { i: number; j: number; likeness: number }[] {
  const twinsIn = (roots: readonly Root[]) => roots.map((a) => roots.flatMap((b, k) => (coincide(a, b) ? [k] : [])));
  const [fromTwins, toTwins] = [twinsIn(from), twinsIn(to)];
  const table = from.map((a) => to.map((b) => assurance(a, b)));
  const candidates: { i: number; j: number; likeness: number; merit: number }[] = [];
  from.forEach((a, i) => {
    to.forEach((b, j) => {
      // The shapes of a double mode are arbitrary: only their plane can be compared.
      let sum = 0;
      for (const p of fromTwins[i]) for (const q of toTwins[j]) sum += table[p][q];
      const likeness = sum / Math.min(fromTwins[i].length, toTwins[j].length);
      const distance = Math.hypot(a.re - b.re, a.im - b.im) / (a.im + b.im);
      if (likeness >= ALIKE) candidates.push({ i, j, likeness, merit: likeness - distance / 2 });
    });
  });
  const pairs: typeof candidates = [];
  for (const candidate of candidates.sort((a, b) => b.merit - a.merit)) {
    if (!pairs.some(({ i, j }) => i === candidate.i || j === candidate.j)) pairs.push(candidate);
  }
  return pairs;
}

/** Follows the modes through ascending speeds. The stations include the speeds that it put between them. */
export function track(
  solver: ModeSolver,
  rpms: readonly number[],
  modes: number,
  onSpeed: (index: number) => void,
): Station[] {
  const stationAt = (rpm: number): Station => ({ rpm, roots: solver.rootsAt(rpm), branches: [] });
  const stations = [stationAt(rpms[0])];
  let branches = 0;
  const label = (station: Station) => {
    for (let j = 0; j < station.roots.length; j++) station.branches[j] ??= branches++;
    return station;
  };
  const reach = (next: Station, halvings: number) => {
    const last = stations[stations.length - 1];
    const pairs = match(last.roots, next.roots);
    if (halvings < MOST_HALVINGS && pairs.some(({ i, j, likeness }) => Math.max(i, j) < modes && likeness < SURE)) {
      reach(stationAt((last.rpm + next.rpm) / 2), halvings + 1);
      reach(next, halvings + 1);
      return;
    }
    for (const { i, j } of pairs) next.branches[j] = last.branches[i];
    stations.push(label(next));
  };
  label(stations[0]);
  for (let k = 1; k < rpms.length; k++) {
    onSpeed(k);
    reach(stationAt(rpms[k]), 0);
  }
  return stations;
}
