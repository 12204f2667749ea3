import type { Solution } from '@asterion/fem';

/** What one step tells of the limit load. */
export interface LimitLoadBounds {
  /** Norton-Hoff's exponent m. */
  readonly exponent: number;
  /** ∫ σy e − L₀(u): the factor on the controlled loads that the structure cannot carry. It falls to the limit as m → 1. */
  readonly upperBound: number;
  /** (1/m) ∫ σy e^m / (max e)^(m − 1). No rigorous bound, and meaningful only without dead loads. */
  readonly lowerEstimate: number;
  /** L₀(u), the power of the loads that are not controlled. */
  readonly deadPower: number;
}

/** For a structure of the law norton-hoff under the control `work: 1`, whose displacement is then a velocity. */
export function limitLoadBounds(solution: Solution): LimitLoadBounds {
  const { values: dissipation, weights } = solution.pointField('dissipation');
  const { values: rates } = solution.pointField('rate');
  const exponent = solution.probe({ value: 'exponent', take: 'max' });
  const rigidPower = weights.reduce((sum, w, i) => sum + w * dissipation[i], 0);
  const power = weights.reduce((sum, w, i) => sum + w * dissipation[i] * rates[i] ** (exponent - 1), 0);
  // In equilibrium the power of the stresses is L₀(u) + η L(u), and L(u) = 1.
  const deadPower = power - solution.loadFactor;
  const largestRate = solution.probe({ value: 'rate', take: 'max' });
  const lowerEstimate = power / (exponent * largestRate ** (exponent - 1));
  return { exponent, upperBound: rigidPower - deadPower, lowerEstimate, deadPower };
}
