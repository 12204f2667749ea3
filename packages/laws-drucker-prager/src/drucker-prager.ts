import {
  addDyad,
  type Behaviour,
  type Conditions,
  deviator,
  Elasticity,
  type LawTraits,
  type PointState,
  type Response,
  type Step,
  type StepDerivative,
  type StepStatus,
  setIsotropic,
  type Tangent,
  type Tensor,
  tensor,
  trace,
  vonMises,
} from '@asterion/kernel';
import { dilatancy, dilatancySlope, Material, radius, radiusSlope } from './coefficients.ts';
import { stepDerivative } from './derivative.ts';
import { type ConeParameters, checkCombination } from './parameters.ts';
import { regularisedStep } from './regularised.ts';
import { checkSoftening } from './softening.ts';
import { APEX, CONE, DILATION, ELASTIC, P, REGIME, STATE } from './state.ts';

const IDENTITY = tensor({ xx: 1, yy: 1, zz: 1 });

/** A return that passes the apex by less than this share of the trial stress has only met round-off. */
const APEX_SLACK = 1e-9;

/** The backward Euler step, in closed form. */
export class DruckerPrager implements Behaviour {
  readonly traits: LawTraits;
  readonly stateVariables = STATE;
  readonly warnings: readonly string[];
  readonly regularised: Behaviour['regularised'];
  private readonly parameters: ConeParameters;
  private readonly associated: boolean;
  private readonly elasticity: Elasticity;
  private readonly material: Material;
  /** Of the trial stress: n = s / q, q and I₁. */
  private readonly n: Tensor = new Float64Array(6);
  private q = Number.NaN;
  private I1 = Number.NaN;
  /** p⁻ and Δp */
  private oldP = Number.NaN;
  private dp = Number.NaN;
  private readonly flow: Tensor = new Float64Array(6);
  private readonly normal: Tensor = new Float64Array(6);

  constructor(parameters: ConeParameters, associated: boolean) {
    this.warnings = checkCombination(parameters, associated);
    checkSoftening(parameters, associated);
    this.traits = { tangent: 'consistent', symmetric: associated };
    this.parameters = parameters;
    this.associated = associated;
    this.elasticity = new Elasticity(parameters);
    this.material = new Material(parameters, associated);
    this.regularised = regularisedStep(this);
  }

  integrate(step: Step, { stress, state, tangent, wantTangent }: Response): StepStatus {
    this.elasticity.trialStress(step, stress);
    // Tested here too: a number passed to a call that is not inlined is allocated.
    if (!Object.is(step.end.temperature, this.material.temperature)) this.material.setTemperature(step.end.temperature);
    this.start(stress, step.state);
    const regime = this.solve();
    const { q, I1, dp, n } = this;
    if (!Number.isFinite(q + I1 + dp)) return 'failed';

    const { bulkModulus: K, shearModulus: G } = this.elasticity;
    const dilation = 3 * dilatancy(this.material.value, this.oldP + dp) * dp;
    if (regime !== ELASTIC) {
      const equivalent = Math.max(q - 3 * G * dp, 0);
      for (let i = 0; i < 6; i++) stress[i] = equivalent * n[i] + (I1 / 3 - K * dilation) * IDENTITY[i];
    }
    state[P] = this.oldP + dp;
    state[DILATION] = step.state[DILATION] + dilation;
    state[REGIME] = regime;
    if (wantTangent) this.writeTangent(regime, tangent);
    return 'converged';
  }

  elasticTangent({ temperature }: Conditions, tangent: Tangent): void {
    this.elasticity.tangent(temperature, tangent);
  }

  rateTangent({ stress, state, conditions }: PointState, tangent: Tangent): boolean {
    if (state[REGIME] === ELASTIC) return false;
    this.elasticity.setTemperature(conditions.temperature);
    this.material.setTemperature(conditions.temperature);
    this.start(stress, state);
    this.writeTangent(this.q > 0 ? state[REGIME] : APEX, tangent);
    return true;
  }

  yieldExcess({ end }: Step, { stress, state }: Pick<Response, 'stress' | 'state'>): number {
    this.material.setTemperature(end.temperature);
    const { value: c } = this.material;
    return vonMises(stress) + c.A * trace(stress) - radius(c, state[P]);
  }

  /** σ : Δεᵖ, all of it taken as lost. */
  dissipation(step: Step, { stress, state }: Pick<Response, 'stress' | 'state'>): number {
    return (
      vonMises(stress) * (state[P] - step.state[P]) + (trace(stress) / 3) * (state[DILATION] - step.state[DILATION])
    );
  }

  differentiate(parameter: string | undefined): StepDerivative {
    return stepDerivative(this.parameters, this.associated, parameter);
  }

  private start(stress: Tensor, state: Float64Array): void {
    const { n } = this;
    deviator(stress, n);
    let square = 0;
    for (let i = 0; i < 6; i++) square += n[i] * n[i];
    this.q = Math.sqrt(1.5 * square);
    this.I1 = trace(stress);
    if (this.q > 0) for (let i = 0; i < 6; i++) n[i] /= this.q;
    this.oldP = state[P];
    this.dp = 0;
  }

  /** Finds Δp, which is NaN if the step has no solution, and returns the regime. */
  private solve(): number {
    const { q, I1, oldP } = this;
    const { value: c } = this.material;
    if (q + c.A * I1 <= radius(c, oldP)) return ELASTIC;
    this.advanceToRoot(CONE);
    const reach = 3 * this.elasticity.shearModulus * this.dp;
    if (reach <= q * (1 + APEX_SLACK) || c.A === 0) return CONE;
    this.dp = q / (3 * this.elasticity.shearModulus);
    this.advanceToRoot(APEX);
    return APEX;
  }

  /**
   * Moves Δp on to the next root of F(Δp) = (qᵉ − 3G Δp) + A (I₁ᵉ − 9K β(p) Δp) − R(p), whose first term is absent at
   * the apex. F is quadratic up to p_u, and linear beyond.
   */
  private advanceToRoot(regime: number): void {
    const { value: c } = this.material;
    const { bulkModulus: K, shearModulus: G } = this.elasticity;
    const { oldP, dp } = this;
    const trial = (regime === CONE ? this.q : 0) + c.A * this.I1;
    const shear = regime === CONE ? 3 * G : 0;
    const bulk = 9 * K * c.A;
    const p = oldP + dp;
    if (p < c.ultimate) {
      const F = trial - (shear + bulk * dilatancy(c, p)) * dp - radius(c, p);
      const fall = shear + bulk * (dilatancy(c, p) + c.beta1 * dp) + radiusSlope(c, p);
      const bend = bulk * c.beta1 + c.R2;
      // The least positive root of F − fall x − bend x², in the form that also holds for bend = 0.
      const x = F > 0 ? (2 * F) / (fall + Math.sqrt(fall * fall + 4 * bend * F)) : 0;
      this.dp = dp + x;
      if (x >= 0 && p + x <= c.ultimate) return;
    }
    this.dp = (trial - radius(c, c.ultimate)) / (shear + bulk * dilatancy(c, c.ultimate));
  }

  /** The consistent tangent; with Δp = 0, the rate tangent. */
  private writeTangent(regime: number, D: Tangent): void {
    const { bulkModulus: K, shearModulus: G } = this.elasticity;
    if (regime === ELASTIC) {
      setIsotropic(D, K, G);
      return;
    }
    const { q, dp, n, flow, normal } = this;
    const { value: c } = this.material;
    const p = this.oldP + dp;
    const beta = dilatancy(c, p) + dp * dilatancySlope(c, p);
    const H = 9 * K * c.A * beta + radiusSlope(c, p);
    if (regime === APEX) {
      setIsotropic(D, H === 0 ? 0 : (K * radiusSlope(c, p)) / H, 0);
      return;
    }
    for (let i = 0; i < 6; i++) {
      flow[i] = 3 * G * n[i] + 3 * K * beta * IDENTITY[i];
      normal[i] = 3 * G * n[i] + 3 * K * c.A * IDENTITY[i];
    }
    setIsotropic(D, K, G * (1 - (3 * G * dp) / q));
    addDyad(D, (9 * G * G * dp) / q, n, n);
    addDyad(D, -1 / (3 * G + H), flow, normal);
  }
}
