import { applyTangent, contract, type Law, type Tensor } from '@asterion/kernel';
import { norm } from '@asterion/kernel/vectors';
import type { Trial } from './options.ts';
import { answer, distance, elasticTangentOf, type Visit, walk, worstOf } from './walk.ts';

/** Relative to the strain scale. A smaller one steps out of reach of a nearby kink. */
const PERTURBATIONS = [1e-5, 1e-6, 1e-7];
const GOOD_ENOUGH = 1e-8;

interface Differences {
  readonly central: Float64Array;
  /** The norm of the forward less the backward differences, which is large only across a change of regime. */
  readonly kink: number;
}

function differences(law: Law, { step, response }: Visit, h: number): Differences | undefined {
  const [central, jump] = [new Float64Array(36), new Float64Array(36)];
  for (let j = 0; j < 6; j++) {
    const [above, below] = [h, -h].map((change) =>
      answer(law, {
        ...step,
        strainIncrement: step.strainIncrement.map((value, k) => (k === j ? value + change : value)),
      }),
    );
    if (!above || !below) return undefined;
    for (let i = 0; i < 6; i++) {
      central[6 * i + j] = (above.stress[i] - below.stress[i]) / (2 * h);
      jump[6 * i + j] = (above.stress[i] - 2 * response.stress[i] + below.stress[i]) / h;
    }
  }
  return { central, kink: norm(jump) };
}

/** The least `gapTo` the differences; 0 if a change of regime within the smallest perturbation accounts for it. */
function againstDifferences(
  law: Law,
  trial: Trial,
  visit: Visit,
  size: number,
  gapTo: (derivative: Float64Array) => number,
): number {
  let least = Infinity;
  for (const perturbation of PERTURBATIONS) {
    const found = differences(law, visit, perturbation * trial.strainScale);
    if (!found) return 0;
    const gap = gapTo(found.central);
    least = Math.min(least, gap);
    if (least < GOOD_ENOUGH) break;
    if (perturbation === PERTURBATIONS.at(-1) && found.kink / size > gap) return 0;
  }
  return least;
}

function quadraticForm(D: Float64Array, v: Tensor): number {
  const image = new Float64Array(6);
  applyTangent(D, v, image);
  return contract(v, image);
}

/** Iterations with D converge where 0 ≤ D and ∂σ/∂ε ≤ 2 D; and a secant is no stiffer than the virgin material. */
function secantGap(law: Law, trial: Trial, visit: Visit, elastic: Float64Array): number {
  const axes = [0, 1, 2, 3, 4, 5].map((j) => Float64Array.from({ length: 6 }, (_, i) => Number(i === j)));
  const directions = [...axes, ...trial.path.map(({ strain }) => Float64Array.from(strain))].filter((v) => norm(v) > 0);
  const shares = (D: Float64Array) => directions.map((v) => quadraticForm(D, v) / quadraticForm(elastic, v));
  const secant = shares(visit.response.tangent);
  const overshoot = (derivative: Float64Array) => worstOf(shares(derivative).map((share, i) => share - 2 * secant[i]));
  const bounds = secant.flatMap((share) => [-share, share - 1]);
  return worstOf([...bounds, againstDifferences(law, trial, visit, 0.1 * elastic[0], overshoot)]);
}

export function tangentGap(law: Law, trial: Trial): number {
  const gaps = walk(law, trial).flatMap((visit) => {
    const D = visit.response.tangent;
    const elastic = elasticTangentOf(law, visit.step);
    const size = Math.max(norm(D), 0.01 * norm(elastic));
    const transposed = D.map((_, k) => D[6 * (k % 6) + Math.floor(k / 6)]);
    const skew = law.traits.symmetric ? distance(D, transposed) / size : 0;
    if (law.traits.tangent === 'secant') return [skew, secantGap(law, trial, visit, elastic)];
    return [skew, againstDifferences(law, trial, visit, size, (derivative) => distance(D, derivative) / size)];
  });
  return worstOf(gaps);
}
