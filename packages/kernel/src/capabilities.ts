import type { Elasticity } from './elasticity.ts';
import type { Conditions, Response, Step, StepStatus } from './step.ts';
import type { Tangent } from './tangent.ts';
import type { Tensor } from './tensor.ts';

/** A point at the end of a step. */
export interface PointState {
  readonly strain: Tensor;
  readonly stress: Tensor;
  readonly state: Float64Array;
  readonly conditions: Conditions;
}

/**
 * The derivative of a converged step with respect to something. `variation` holds the derivatives of the old strain,
 * stress and state and of the strain increment; `out` receives those of the new stress and state.
 */
export type StepDerivative = (
  step: Step,
  response: Pick<Response, 'stress' | 'state'>,
  variation: Pick<Step, 'strain' | 'strainIncrement' | 'stress' | 'state'>,
  out: Pick<Response, 'stress' | 'state'>,
) => void;

/** The scalar equation of a radial return: equivalent − stiffness · Δp = R(p + Δp). */
export interface ScalarReturn {
  equivalent: number;
  stiffness: number;
  p: number;
  /** Out: Δp, or 0 if the step is elastic. */
  increment: number;
  /** Out: dR/dp at the end of the step. */
  modulus: number;
}

/** A regularised strain ε̄ over a step: a total strain, like ε. */
export interface RegularisedStep {
  /** At the start of the step. */
  readonly strain: Tensor;
  readonly strainIncrement: Tensor;
  /** Out, if the response wants a tangent: ∂σ/∂ε̄. That of the response is then ∂σ/∂ε at fixed ε̄. */
  readonly tangent: Tangent;
}

/** What a law may offer beyond its step. Only the tools that use a capability look for it. */
export interface Capabilities {
  /** The step in which ε̄ drives the state, while ε gives the stress. With ε̄ = ε it is the law's own step. */
  readonly regularised?: {
    integrate(step: Step, response: Response, regularised: RegularisedStep): StepStatus;
    /** Whether a point has lost its strength, so that its strain must no longer feed ε̄. */
    isBroken(state: Float64Array): boolean;
  };
  /**
   * For damage control: positive if the total `strain` would raise the damage of `point` by more than `increment`, and
   * convex in that strain. Both strains are those that drive the damage. Negative for a point that is to be left out.
   */
  damageExcess?(point: PointState, strain: Tensor, increment: number): number;
  /** The two parts of a von Mises law with isotropic hardening, or none, for a scheme that has its own kinematics. */
  readonly isotropicPlasticity?: {
    readonly elasticity: Elasticity;
    solve(equation: ScalarReturn, conditions: Conditions): void;
  };
  /** Writes H of σ̇ = H : ε̇ for continued loading. False, and nothing written, if the last step was elastic. */
  rateTangent?(point: PointState, tangent: Tangent): boolean;
  /**
   * The derivative of the step with respect to a parameter, by English name, or to something outside the law if none
   * is named. For a parameter that depends on temperature, the whole table is shifted.
   */
  differentiate?(parameter: string | undefined): StepDerivative;
  /** How far the end of a converged step lies beyond the yield surface, viscous stress included; a stress, never > 0. */
  yieldExcess?(step: Step, response: Pick<Response, 'stress' | 'state'>): number;
  /** The energy per volume that a converged step dissipated; never negative. */
  dissipation?(step: Step, response: Pick<Response, 'stress' | 'state'>): number;
}
