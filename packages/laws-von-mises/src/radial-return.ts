import {
  addDyad,
  deviator,
  type Elasticity,
  type Response,
  type ScalarReturn,
  type StateVariable,
  setIsotropic,
  type Tensor,
  vonMises,
} from '@asterion/kernel';

export const CUMULATED_PLASTIC_STRAIN = {
  name: 'p',
  meaning: 'cumulated plastic strain',
  kind: 'scalar',
  dimension: {},
} as const satisfies StateVariable;

export const PLASTIC_FLAG = {
  name: 'plastic',
  meaning: '1 if the step was plastic, else 0',
  kind: 'flag',
  dimension: {},
} as const satisfies StateVariable;

/** The backward Euler step of von Mises plasticity, whatever the hardening. */
export class RadialReturn implements ScalarReturn {
  /** S, the equivalent of the trial stress measured from the centre of the yield surface. */
  equivalent = Number.NaN;
  /** 3G */
  stiffness = Number.NaN;
  /** At the start of the step. */
  p = Number.NaN;
  /** Δp, set by the hardening; 0 in an elastic step. */
  increment = Number.NaN;
  /** H, the derivative of the hardening with respect to Δp. */
  modulus = Number.NaN;
  /** m = 3/2 dev(σᵉ − X) / S, so that Δεᵖ = Δp m. */
  readonly direction: Tensor = new Float64Array(6);
  private readonly elasticity: Elasticity;

  constructor(elasticity: Elasticity) {
    this.elasticity = elasticity;
  }

  /** Starts a step from σᵉ − X and the old state, whose first entry is p. */
  aim(relativeStress: Tensor, state: Float64Array): void {
    const { direction } = this;
    deviator(relativeStress, direction);
    this.equivalent = vonMises(direction);
    this.stiffness = 3 * this.elasticity.shearModulus;
    this.p = state[0];
    if (this.equivalent > 0) for (let i = 0; i < 6; i++) direction[i] *= 1.5 / this.equivalent;
  }

  /** Turns the trial stress in `response` into the final one, and writes the consistent tangent. */
  finish({ stress, tangent, wantTangent }: Response): void {
    const { bulkModulus: K, shearModulus: G } = this.elasticity;
    const { direction: m, increment: dp, modulus: H, equivalent: S } = this;
    for (let i = 0; i < 6; i++) stress[i] -= 2 * G * dp * m[i];
    if (!wantTangent) return;

    // D = Dᵉ − 4G² [ 3Δp/(2S) (P − ⅔ m⊗m) + m⊗m / (3G + H) ]
    setIsotropic(tangent, K, dp > 0 ? G * (1 - (3 * G * dp) / S) : G);
    if (dp > 0) addDyad(tangent, 4 * G * G * (dp / S - 1 / (3 * G + H)), m, m);
  }
}
