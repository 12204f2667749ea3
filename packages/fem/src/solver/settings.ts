import { checkedCount, checkedNumber, within } from '@asterion/kernel';
import type { NewtonOptions, StaticProblem } from '../problem.ts';

export function newtonSettings({ newton = {}, materials }: StaticProblem): Required<NewtonOptions> {
  const secant = materials.some(({ law }) => law.traits.tangent === 'secant');
  const { tolerance = 1e-6, maxIterations = secant ? 200 : 25, maxCuts = 10, lineSearch = true } = newton;
  return within(['newton'], () => ({
    tolerance: checkedNumber(tolerance, 'tolerance', { above: 0, below: 1 }),
    maxIterations: checkedCount(maxIterations, 'maxIterations'),
    maxCuts: checkedCount(maxCuts, 'maxCuts', 40, 0),
    lineSearch,
  }));
}

/**
 * The number of equations from which multigrid beats a factorisation. Sensitivities and load control solve each matrix
 * several times, and accurately; contact would build its levels anew for each set of closed nodes.
 */
export function multigridFrom({ contacts = [], sensitivities = [], control }: StaticProblem): number {
  if (contacts.length > 0) return Infinity;
  return sensitivities.length > 0 || control ? 100_000 : 10_000;
}

/** The share of its load that an iterative prediction may leave: so little that a linear problem needs no correction. */
export const predictionTolerance = ({ tolerance }: Required<NewtonOptions>): number => 1e-3 * tolerance;

/** The share of the relative `residual` that an iterative correction may leave, without costing Newton an iteration. */
export const correctionTolerance = ({ tolerance }: Required<NewtonOptions>, residual: number): number =>
  Math.min(1e-2, Math.max(Math.min(0.1 * residual, 1e-3), (0.05 * tolerance) / residual));
