import type { Ground } from './candidates.ts';
import { isBehindPlate } from './checks.ts';
import type { Concrete } from './concrete.ts';
import { cheapestLayout, type Offer, offerOf } from './optimum.ts';
import type { StrutAndTieProblem } from './problem.ts';
import { strutRoom, tieCover } from './room.ts';
import { simpleLayout, tidy } from './simplify.ts';
import { fullyStressed, type Sizing } from './sizing.ts';
import { noTruss } from './statics.ts';
import { segmentOf, sized } from './truss.ts';

/** With detailing, a tie needs its cover, and a strut may use `share` of the room that it and its nodes have. */
export function offersOf(
  { strengths, detailing }: StrutAndTieProblem,
  concrete: Concrete,
  { truss, plates }: Ground,
  share: number,
): Offer[] {
  const offers = truss.bars.map((bar) => offerOf(truss, bar, strengths));
  if (!detailing) return offers;
  const { thickness, cover, nodes } = detailing;
  const platePoints = plates.map(({ node }) => truss.nodes[node]);
  const throughNode = truss.nodes.map((point, i) =>
    plates.some(({ innerNode }) => innerNode === i) ? Infinity : 2 * concrete.depth(point) * nodes.CTT,
  );
  return offers.map((offer) => {
    const { bar } = offer;
    const segment = segmentOf(truss, bar);
    const mayBeTie = tieCover(concrete, segment, cover, platePoints) >= cover - concrete.tolerance;
    if (isBehindPlate(bar, plates)) return { ...offer, mayBeTie };
    const flow = Math.min(
      strutRoom(concrete, segment) * strengths.strutStress,
      throughNode[bar[0]],
      throughNode[bar[1]],
    );
    return { ...offer, mayBeTie, maxCompression: share * flow * thickness };
  });
}

export const unlimited = (offers: readonly Offer[]): Offer[] =>
  offers.map((offer) => ({ ...offer, maxCompression: Infinity }));

/** The truss of the problem's scheme. If no struts fit, it is found all the same, for the checks to fail it. */
export async function layoutOf(
  problem: StrutAndTieProblem,
  concrete: Concrete,
  { truss, plates }: Ground,
  offers: readonly Offer[],
): Promise<Sizing> {
  const { scheme = 'simple', strengths, maxLength = Infinity, minArea } = problem;
  if (scheme === 'section' || scheme === 'topo') {
    // Sizing cannot choose the sign of a bar, so each must be able to be a tie.
    const bars = offers.filter(({ mayBeTie }) => mayBeTie).map(({ bar }) => bar);
    return fullyStressed({ ...truss, bars }, strengths, { ...problem, scheme });
  }
  const setting = {
    strengths,
    size: concrete.size,
    maxLength,
    fixed: new Set(plates.flatMap(({ node, innerNode }) => [node, innerNode])),
  };
  const solve = async (allowed: readonly Offer[]) => {
    if (scheme === 'simple') return simpleLayout(truss, allowed, setting);
    const layout = await cheapestLayout(truss, allowed);
    return layout && tidy(layout, setting);
  };
  const layout = (await solve(offers)) ?? (await solve(unlimited(offers)));
  if (!layout) throw noTruss();
  return { ...sized(layout.truss, layout.forces, strengths, minArea), converged: true, iterations: 0 };
}
