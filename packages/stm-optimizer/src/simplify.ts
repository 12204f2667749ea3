import { dot, minus, unit } from '@asterion/kernel/geometry';
import { distanceTo, projection } from './geometry.ts';
import { cheapestLayout, type Layout, type Offer } from './optimum.ts';
import { type Bar, directionOf, largestLoad, lengthOf, type Strengths, segmentOf, sized, type Truss } from './truss.ts';

/** A joint costs as much as a bar of this share of the member's size (Parkes). */
const JOINT = 0.05;
/** A tie that follows neither axis is harder to place. */
const INCLINED = 1.15;
/** A strut with little room costs more, or the programme would split it in several along a face. */
const TIGHT = 1;
/** Each bar that goes may cost this much more energy, and all of them together this much. */
const [EACH_BAR, ALL_BARS] = [0.03, 0.2];

interface Setting {
  readonly strengths: Strengths;
  readonly size: number;
  readonly maxLength: number;
  /** Nodes that stay even in the middle of a straight run. */
  readonly fixed: ReadonlySet<number>;
}

/** Sums the bars that overlap, and joins those that only continue each other. */
export function tidy({ truss, forces }: Layout, { size, maxLength, fixed }: Setting): Layout {
  const { nodes } = truss;
  const active = [...new Set(truss.bars.flat())];
  const sums = new Map<string, { bar: Bar; force: number }>();
  for (const [i, bar] of truss.bars.entries()) {
    const segment = segmentOf(truss, bar);
    const stops = active
      .filter((node) => distanceTo(nodes[node], segment) < 1e-12 * size)
      .sort((a, b) => projection(nodes[a], segment) - projection(nodes[b], segment));
    for (let k = 1; k < stops.length; k++) {
      const piece: Bar = [Math.min(stops[k - 1], stops[k]), Math.max(stops[k - 1], stops[k])];
      sums.set(piece.join(), { bar: piece, force: forces[i] + (sums.get(piece.join())?.force ?? 0) });
    }
  }
  let members = [...sums.values()].filter(({ force }) => Math.abs(force) > 1e-12 * largestLoad(truss));
  for (const node of active.filter((node) => !fixed.has(node))) {
    const met = members.filter(({ bar }) => bar.includes(node));
    if (met.length !== 2) continue;
    const [a, b] = met.map(({ bar }) => bar[0] + bar[1] - node);
    const isStraight = dot(unit(minus(nodes[a], nodes[node])), unit(minus(nodes[b], nodes[node]))) < 0;
    if (!isStraight || lengthOf(truss, [a, b]) > maxLength) continue;
    members = [...members.filter((member) => !met.includes(member)), { bar: [a, b], force: met[0].force }];
  }
  return {
    truss: { ...truss, bars: members.map(({ bar }) => bar) },
    forces: Float64Array.from(members, ({ force }) => force),
  };
}

/** Trades a little energy for fewer bars: joints are charged, then the lightest nodes and bars are dropped in turn. */
export async function simpleLayout(
  truss: Truss,
  offers: readonly Offer[],
  setting: Setting,
): Promise<Layout | undefined> {
  let remaining = offers.map((offer): Offer => {
    const factor = 1 + (JOINT * setting.size) / lengthOf(truss, offer.bar);
    const tightness = 1 + TIGHT * Math.min(largestLoad(truss) / offer.maxCompression, 10);
    const isInclined = Math.min(...directionOf(truss, offer.bar).map(Math.abs)) > 1e-6;
    return {
      ...offer,
      tieCost: offer.tieCost * factor * (isInclined ? INCLINED : 1),
      strutCost: offer.strutCost * factor * tightness,
    };
  });
  const solve = async (allowed: readonly Offer[]) => {
    const raw = await cheapestLayout(truss, allowed);
    if (!raw) return undefined;
    const layout = tidy(raw, setting);
    return {
      raw,
      layout,
      count: layout.forces.length,
      energy: sized(layout.truss, layout.forces, setting.strengths).energy,
    };
  };
  const first = await solve(remaining);
  if (!first) return undefined;
  let best = first;
  const keepActive = () => {
    const active = new Set(best.raw.truss.bars.flat());
    remaining = remaining.filter(({ bar }) => active.has(bar[0]) && active.has(bar[1]));
  };
  const tryWithout = async (isDropped: (bar: Bar) => boolean) => {
    if (!best.raw.truss.bars.some(isDropped)) return;
    const allowed = remaining.filter(({ bar }) => !isDropped(bar));
    const trial = await solve(allowed);
    if (!trial || trial.count >= best.count) return;
    if (
      trial.energy > Math.min(best.energy * (1 + EACH_BAR * (best.count - trial.count)), first.energy * (1 + ALL_BARS))
    )
      return;
    [best, remaining] = [trial, allowed];
    keepActive();
  };
  const lightestFirst = ({ truss: { bars }, forces }: Layout) =>
    [...bars.keys()].sort((a, b) => Math.abs(forces[a]) - Math.abs(forces[b])).map((i) => bars[i]);

  keepActive();
  for (let before = Infinity; best.count < before; ) {
    before = best.count;
    const nodes = new Set(lightestFirst(best.raw).flat());
    for (const node of nodes) if (!setting.fixed.has(node)) await tryWithout((bar) => bar.includes(node));
    for (const light of lightestFirst(best.raw).slice(0, 8)) await tryWithout((bar) => bar === light);
  }
  return best.layout;
}
