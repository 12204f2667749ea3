import {
  deviator,
  type Elasticity,
  type Response,
  type ScalarReturn,
  type StateVariable,
  type Tensor,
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
    // Here and in the tangent, plain loops: a number that crosses a call which is not inlined is allocated.
    let squares = 0;
    for (let i = 0; i < 6; i++) squares += direction[i] * direction[i];
    this.equivalent = Math.sqrt(1.5 * squares);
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
    const shear = dp > 0 ? 2 * G * (1 - (3 * G * dp) / S) : 2 * G;
    const along = dp > 0 ? 4 * G * G * (dp / S - 1 / (3 * G + H)) : 0;
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j < 6; j++) tangent[6 * i + j] = along * m[i] * m[j] + (i < 3 && j < 3 ? K - shear / 3 : 0);
      tangent[7 * i] += shear;
    }
  }
}
