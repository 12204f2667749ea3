import { AnalysisError } from '@asterion/kernel';
import { norm } from '@asterion/kernel/geometry';
import { nodeCount } from '@asterion/mesh';
import { type Anchors, anchorsOf, groundOf } from './candidates.ts';
import { checksOf, type TrussCheck } from './checks.ts';
import type { Concrete } from './concrete.ts';
import { solveElastic } from './elastic.ts';
import { findExtrema } from './extrema.ts';
import { addApart, type Point } from './geometry.ts';
import { layoutOf, offersOf, unlimited } from './layout.ts';
import { meshConcrete } from './meshing.ts';
import { cheapestLayout } from './optimum.ts';
import { stressPaths } from './paths.ts';
import { type PrincipalStresses, principalStresses } from './principal.ts';
import { checkProblem, type StrutAndTieProblem } from './problem.ts';
import type { Sizing } from './sizing.ts';
import { sized } from './truss.ts';

/** A truss in equilibrium, sized and checked, with the stresses that suggested it. */
export interface StrutAndTieModel extends Sizing {
  /** `unchecked` without detailing. Nothing may be built from a model that `failed`. */
  readonly status: TrussCheck['status'] | 'unchecked';
  readonly checks: readonly TrussCheck[];
  readonly stresses: PrincipalStresses;
  readonly groundBars: number;
  /** The least energy on the same ground structure, whatever the width of its struts. */
  readonly optimum: number;
}

const USUAL_NODES = 5000;
/** The most nodes taken from the extrema, and from the stress paths. */
const MOST_SUGGESTED = 25;
/** Tries at making room for the struts and nodes that fail. */
const ROUNDS = 5;

async function stressesOf(
  problem: StrutAndTieProblem,
  concrete: Concrete,
  anchors: Anchors,
): Promise<PrincipalStresses> {
  const { result, strengths, detailing, meshSize = Math.sqrt(concrete.area / USUAL_NODES) } = problem;
  if (result) return principalStresses(result);
  const mesh = problem.mesh ?? meshConcrete(concrete, anchors.truss.nodes, meshSize);
  return principalStresses(
    await solveElastic({ ...problem, mesh, thickness: detailing?.thickness, youngModulus: strengths.concreteModulus }),
  );
}

function suggestedPoints(
  problem: StrutAndTieProblem,
  concrete: Concrete,
  stresses: PrincipalStresses,
  radius: number,
): Point[] {
  const spacing = Math.sqrt(concrete.area / nodeCount(stresses.mesh));
  const { gridStep: step = [spacing, spacing], peakMerging = 0.01 } = problem;
  const extrema = findExtrema(stresses, concrete, { step });
  const paths =
    problem.stressPaths === false ? [] : stressPaths(stresses, concrete, extrema, peakMerging * concrete.size);
  const peaks = addApart(
    [],
    extrema.map(({ at }) => at),
    peakMerging * concrete.size,
    MOST_SUGGESTED,
  );
  return addApart(peaks, paths, radius, MOST_SUGGESTED);
}

/** From the concrete and its loads to a truss in equilibrium, sized and checked. */
export async function designStrutAndTie(
  problem: StrutAndTieProblem,
  { signal }: { signal?: AbortSignal } = {},
): Promise<StrutAndTieModel> {
  const { strengths, detailing, peakMerging = 0.01, nodeMerging = peakMerging } = problem;
  const concrete = checkProblem(problem);
  const anchors = await anchorsOf(problem, concrete);
  const stresses = await stressesOf(problem, concrete, anchors);
  const radius = (nodeMerging * concrete.size) / 2;
  const points = suggestedPoints(problem, concrete, stresses, radius);
  const strutDepth = detailing
    ? Math.max(...anchors.forces.map(norm)) / (2 * detailing.thickness * strengths.strutStress)
    : 0;

  const depths = anchors.forces.map(() => detailing?.cover ?? 0);
  const attempt = async (share: number) => {
    signal?.throwIfAborted();
    const ground = groundOf(problem, concrete, anchors, { points, depths, strutDepth, radius });
    const offers = offersOf(problem, concrete, ground, share);
    const sizing = await layoutOf(problem, concrete, ground, offers);
    const checks = detailing ? checksOf(sizing, concrete, detailing, ground.plates) : [];
    const failures = checks.filter(({ status }) => status === 'failed');
    return {
      ground,
      offers,
      sizing,
      checks,
      failures,
      worst: Math.max(1, ...failures.map(({ demand, capacity }) => demand / capacity)),
    };
  };
  let share = 0.999;
  let last = await attempt(share);
  let best = last;
  for (let round = 1; round < ROUNDS && last.failures.some(({ kind }) => kind !== 'bearing'); round++) {
    let isCrowded = false;
    for (const { kind, index, demand, capacity } of last.failures) {
      const plate =
        kind === 'node' && last.ground.plates.find(({ node, innerNode }) => innerNode === index && node !== index);
      if (plate) depths[plate.node] *= Math.min(2.5, 1.1 * (demand / capacity) ** 2);
      else isCrowded ||= kind !== 'bearing';
    }
    if (isCrowded) share *= 0.8;
    last = await attempt(share);
    if (last.worst <= best.worst) best = last;
  }

  const { ground, offers, sizing, checks } = best;
  const least = await cheapestLayout(ground.truss, unlimited(offers));
  if (!least || !(sizing.residual <= 1e-9))
    throw new AnalysisError(
      'The truss could not be balanced to round-off. Raise nodeMerging, so that no nodes almost coincide.',
    );
  const worst = (['failed', 'warning'] as const).find((status) => checks.some((check) => check.status === status));
  return {
    ...sizing,
    status: detailing ? (worst ?? 'ok') : 'unchecked',
    checks,
    stresses,
    groundBars: offers.length,
    optimum: sized(least.truss, least.forces, strengths).energy,
  };
}
