import { type Law, type Response, type Step, ThermalStrain } from '@asterion/kernel';
import { D22, ROW, resists, ZZ } from './condense.ts';

/** Six coefficients c, with c₀ in the place of zz, then whether they are set. */
export const MEMORY_SIZE = 7;
const IS_SET = 6;

/**
 * The thickness strain at which σzz vanishes, linearised about a point's last evaluation: ε_zz = c₀ − Σ c_j ε_j, in
 * strains less their thermal part. The coefficients live in the step's memory, before those of the law.
 */
export class Prediction {
  private readonly law: Law;
  private readonly thermal: ThermalStrain;
  private readonly elastic = new Float64Array(36);
  private readonly strain = new Float64Array(6);

  constructor(law: Law) {
    this.law = law;
    this.thermal = new ThermalStrain(law);
  }

  /** Sets the zz increment of the three-dimensional step. */
  apply(step: Step, memory: Float64Array): void {
    const { strain, thermal } = this;
    thermal.setStep(step);
    if (memory[IS_SET] === 0) {
      for (let j = 0; j < 6; j++) strain[j] = step.strain[j] - (j < 3 ? thermal.start : 0);
      this.law.elasticTangent(step.end, this.elastic);
      this.linearise(this.elastic, step.stress, memory);
    }
    this.setEndStrain(step);
    let thickness = memory[ZZ];
    for (let j = 0; j < 6; j++) if (j !== ZZ) thickness -= memory[j] * strain[j];
    step.strainIncrement[ZZ] = thickness + thermal.end - step.strain[ZZ];
  }

  remember(step: Step, { stress, tangent }: Response, memory: Float64Array): void {
    const isStable = resists(tangent) && tangent[D22] > 0;
    if (!isStable) this.law.elasticTangent(step.end, this.elastic);
    this.setEndStrain(step);
    this.linearise(isStable ? tangent : this.elastic, stress, memory);
  }

  private setEndStrain({ strain, strainIncrement }: Step): void {
    for (let j = 0; j < 6; j++) this.strain[j] = strain[j] + strainIncrement[j] - (j < 3 ? this.thermal.end : 0);
  }

  private linearise(D: Float64Array, stress: Float64Array, memory: Float64Array): void {
    let constant = -stress[ZZ] / D[D22];
    for (let j = 0; j < 6; j++) {
      memory[j] = D[ROW + j] / D[D22];
      constant += memory[j] * this.strain[j];
    }
    memory[ZZ] = constant;
    memory[IS_SET] = 1;
  }
}
