import type { Elasticity, Step } from '@asterion/kernel';
import type { Coefficients } from './coefficients.ts';
import type { Consistency } from './consistency.ts';

const ROUND_OFF = 2e-14;
const MOST_ITERATIONS = 200;

export type Outcome = 'elastic' | 'plastic' | 'failed';

/**
 * From a started equation, solves f(Δp) = v to round-off, by Newton's method within a bracket that is halved, or
 * enlarged, where Newton leaves it. With viscosity the unknown is the viscous stress v, since Δp = Δt (v/K)^N may be as
 * small as 1e-40.
 */
export function solve(
  equation: Consistency,
  step: Step,
  elasticity: Elasticity,
  viscosity: Coefficients | undefined,
): Outcome {
  const { state, timeStep } = step;
  const excess = equation.f;
  const tolerance = ROUND_OFF * (equation.S + equation.trialNorm);
  if (!(Math.abs(excess) < Infinity)) return 'failed';
  if (excess <= tolerance || (viscosity && timeStep === 0)) return 'elastic';

  let x = excess / Math.max(equation.stiffness, elasticity.shearModulus);
  if (viscosity) x = Math.min(excess, viscosity.K * (x / timeStep) ** (1 / viscosity.N));
  let low = 0;
  let high = Infinity;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const dp = viscosity ? timeStep * (x / viscosity.K) ** viscosity.N : x;
    equation.dp = dp;
    equation.evaluate(state);
    const residual = viscosity ? equation.f - x : equation.f;
    if (residual > 0) low = x;
    else high = x;
    if (
      Math.abs(residual) <= tolerance ||
      (high - low <= 4 * Number.EPSILON * low && Math.abs(residual) < 1e4 * tolerance)
    ) {
      if (dp === 0) return 'elastic';
      if (viscosity) equation.stiffness += x / (viscosity.N * dp);
      return 'plastic';
    }
    x += residual / (viscosity ? 1 + (equation.stiffness * viscosity.N * dp) / x : equation.stiffness);
    if (!(x > low && x < high)) x = high < Infinity ? (low + high) / 2 : 2 * low;
  }
  return 'failed';
}
