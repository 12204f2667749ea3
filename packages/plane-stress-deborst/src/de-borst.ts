import {
  copyConditions,
  createResponse,
  createStep,
  type Law,
  type Response,
  type Step,
  type StepStatus,
} from '@asterion/kernel';
import { condense, D22, resists, ZZ } from './condense.ts';
import type { PlaneStressOptions } from './options.ts';
import { MEMORY_SIZE, Prediction } from './prediction.ts';

const ROUND_OFF = 1e-14;
/** A correction is at most this many times the strain increment, lest it leap to a broken, stress-free state. */
const MOST_GROWTH = 3;

/** One plane-stress step of a three-dimensional law. The state is the law's, then the thickness strain. */
export class DeBorst {
  /** The last evaluation of the law. */
  readonly step: Step;
  readonly response: Response;
  private readonly law: Law;
  private readonly settings: Required<PlaneStressOptions>;
  private readonly prediction: Prediction;
  /** The elastic D₂₂ under the first conditions met; only a scale. */
  private stiffness = Number.NaN;

  constructor(law: Law, settings: Required<PlaneStressOptions>) {
    this.law = law;
    this.settings = settings;
    this.step = createStep(law);
    this.response = createResponse(law);
    this.prediction = new Prediction(law);
  }

  integrate(outer: Step, out: Response): StepStatus {
    const { step, response, prediction } = this;
    const { stress, state, tangent } = response;
    this.load(outer);
    if (Number.isNaN(this.stiffness)) {
      this.law.elasticTangent(step.end, tangent);
      this.stiffness = tangent[D22];
    }
    prediction.apply(step, outer.memory);
    const status = this.iterate();
    if (status === 'failed') return status;
    prediction.remember(step, response, outer.memory);
    for (let i = 0; i < step.memory.length; i++) outer.memory[MEMORY_SIZE + i] = step.memory[i];

    // σ̂ = σ − D₁₂ σzz / D₂₂
    const correction = resists(tangent) ? stress[ZZ] / tangent[D22] : 0;
    for (let i = 0; i < 6; i++) out.stress[i] = stress[i] - tangent[6 * i + ZZ] * correction;
    out.stress[ZZ] = 0;
    for (let i = 0; i < state.length; i++) out.state[i] = state[i];
    out.state[state.length] = step.strain[ZZ] + step.strainIncrement[ZZ];
    if (out.wantTangent) condense(tangent, out.tangent);
    return status;
  }

  /** Makes the three-dimensional step, but for its zz increment. */
  load(outer: Step): void {
    const { step } = this;
    for (let i = 0; i < 6; i++) {
      step.strain[i] = outer.strain[i];
      step.strainIncrement[i] = outer.strainIncrement[i];
      step.stress[i] = outer.stress[i];
    }
    for (let i = 0; i < step.state.length; i++) step.state[i] = outer.state[i];
    for (let i = 0; i < step.memory.length; i++) step.memory[i] = outer.memory[MEMORY_SIZE + i];
    step.strain[ZZ] = outer.state[step.state.length];
    step.timeStep = outer.timeStep;
    copyConditions(outer.start, step.start);
    copyConditions(outer.end, step.end);
  }

  /** Newton's method on σzz(ε_zz), within a bracket once there is one; elastic steps of growing length where it softens. */
  private iterate(): StepStatus {
    const { law, step, response, stiffness } = this;
    const { strain, strainIncrement: increment } = step;
    const { stress, tangent } = response;
    const { maxEvaluations, tolerance, absoluteTolerance } = this.settings;
    let size = 0;
    let total = 0;
    for (let i = 0; i < 6; i++) {
      size += Math.abs(increment[i]);
      total += Math.abs(strain[i]);
    }
    // A point that is unloaded to nothing must pass too.
    const floor = absoluteTolerance + ROUND_OFF * stiffness * (size + total);
    let low = -Infinity;
    let high = Infinity;
    let reach = 1;
    let lastStrain = 0;
    let lastStress = 0;
    for (let evaluation = 1; ; evaluation++) {
      const status = law.integrate(step, response);
      const x = increment[ZZ];
      const residual = stress[ZZ];
      let squares = 0;
      for (let i = 0; i < 6; i++) squares += stress[i] * stress[i];
      if (status === 'failed' || Math.abs(residual) <= floor + tolerance * Math.sqrt(squares)) return status;
      if (evaluation === maxEvaluations) return 'unsettled';

      if (residual > 0) high = x;
      else low = x;
      const usesChord = law.traits.tangent === 'secant' && evaluation > 1;
      const slope = usesChord ? (residual - lastStress) / (x - lastStrain) : tangent[D22];
      const elasticStep = Math.abs(residual) / stiffness;
      const length =
        slope > 0
          ? Math.min(Math.abs(residual) / slope, MOST_GROWTH * reach * (size + elasticStep))
          : reach * elasticStep;
      const next = x - Math.sign(residual) * length;
      increment[ZZ] = next >= low && next <= high ? next : (low + high) / 2;
      reach *= 2;
      lastStrain = x;
      lastStress = residual;
    }
  }
}
