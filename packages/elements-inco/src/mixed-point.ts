import type { ElementState, MaterialPoints } from '@asterion/fem/element';
import { Metric } from '@asterion/finite-strain';
import {
  addDyad,
  applyTangent,
  contract,
  type StepStatus,
  sandwich,
  type Tangent,
  type Tensor,
  tensor,
  vonMises,
} from '@asterion/kernel';

/** Places of the pressure p and the swelling g in the pairs below. */
const PRESSURE = 0;
export const SWELLING = 1;

const IDENTITY = tensor({ xx: 1, yy: 1, zz: 1 });
const vector = (): Tensor => new Float64Array(6);

/**
 * The equations of a mixed element at one Gauss point, for every formulation and kinematics.
 *
 * The law is given the strain with its dilation replaced by the swelling: C̃ = α C with α = (A(g) / J)^⅔, or
 * dev ε + g/3 in small strain. Its mean stress m is then replaced by the pressure: S = α S̃ + (π − m) C⁻¹.
 * A(g) = exp g and π = p, or A(g) = 1 + g and π = p J, after the law's own measure of dilation. Small strain is the
 * case C = 1, α = 1. With two fields g is 0, and the law's bulk modulus closes the pressure equation.
 */
export class MixedPoint {
  /** In: the strain of the displacements, and p and g. */
  readonly strain = vector();
  readonly values = new Float64Array(2);
  /** Out: the stress in equilibrium, the residuals of the p and g equations, and the size of their terms. */
  readonly stress = vector();
  readonly residuals = new Float64Array(2);
  readonly scales = new Float64Array(2);
  /** The law's mean stress less the pressure, as Cauchy stresses. */
  gap = Number.NaN;
  /** Of the virgin material. */
  shearModulus = Number.NaN;
  /** Out, if a matrix is wanted: the four blocks of the derivative. */
  readonly tangent: Tangent = new Float64Array(36);
  readonly stressByValue = [vector(), vector()];
  readonly residualByStrain = [vector(), vector()];
  readonly residualByValue = new Float64Array(4);

  private readonly points: MaterialPoints;
  private readonly hasSwelling: boolean;
  private readonly volumePenalty: number;
  private readonly isLarge: boolean;
  private readonly isLinearInJ: boolean;
  private readonly metric = new Metric();
  private readonly elastic: Tangent = new Float64Array(36);
  private alpha = Number.NaN;
  /** π / p, and A′/A */
  private pressureFactor = Number.NaN;
  private swellingFactor = Number.NaN;
  /** p, with the penalty's share. */
  private pressure = Number.NaN;
  private mean = Number.NaN;
  private compressibility = Number.NaN;
  private readonly enriched = vector();
  private readonly dE = vector();
  private readonly dLawStrain = vector();
  private readonly dStress = vector();

  constructor(
    points: MaterialPoints,
    { hasSwelling, volumePenalty = 0 }: { hasSwelling: boolean; volumePenalty?: number },
  ) {
    const { finiteStrain } = points.law.traits;
    this.points = points;
    this.hasSwelling = hasSwelling;
    this.volumePenalty = hasSwelling ? volumePenalty : 0;
    this.isLarge = finiteStrain !== undefined;
    this.isLinearInJ = finiteStrain === 'linear';
    this.metric.set(vector());
  }

  integrate(point: number, wanted: ElementState['wanted']): StepStatus {
    const { points, metric, strain, values, stress, residuals, scales, enriched, isLinearInJ } = this;
    const g = values[SWELLING];
    if (this.isLarge && !metric.set(strain)) return 'failed';
    const logJ = this.isLarge ? metric.logJ : contract(strain, IDENTITY);
    const mismatch = (2 / 3) * ((isLinearInJ ? Math.log1p(g) : g) - logJ);
    const shift = 0.5 * (this.isLarge ? Math.expm1(mismatch) : mismatch);
    const alpha = this.isLarge ? 1 + 2 * shift : 1;
    for (let i = 0; i < 6; i++) {
      points.strain[i] = alpha * strain[i] + shift * IDENTITY[i];
      enriched[i] = alpha * metric.C[i];
    }
    const status = points.integrate(point, wanted);
    if (status === 'failed') return status;

    const { stress: lawStress } = points.response;
    const J = this.isLarge ? Math.exp(logJ) : 1;
    const mean = contract(lawStress, enriched) / 3;
    const dilation = isLinearInJ ? Math.expm1(logJ) : logJ;
    if (!this.hasSwelling || this.volumePenalty > 0) this.setModuli();
    const penalty = this.volumePenalty && this.volumePenalty * this.shearModulus;
    const p = values[PRESSURE] + penalty * (dilation - g);
    this.pressure = p;
    this.alpha = alpha;
    this.mean = mean;
    this.pressureFactor = isLinearInJ ? J : 1;
    this.swellingFactor = isLinearInJ ? 1 / (1 + g) : 1;
    this.gap = (mean - this.pressureFactor * p) / J;
    for (let i = 0; i < 6; i++) stress[i] = alpha * lawStress[i] - J * this.gap * metric.inverse[i];

    residuals[PRESSURE] = dilation - (this.hasSwelling ? g : (p - mean) * this.compressibility);
    residuals[SWELLING] = this.swellingFactor * mean - p;
    scales[PRESSURE] = Math.sqrt(contract(strain, strain)) + Math.abs(dilation - residuals[PRESSURE]);
    scales[SWELLING] = Math.abs(mean) + Math.abs(p) + vonMises(lawStress);
    if (wanted !== 'none') this.linearise();
    return status;
  }

  private setModuli(): void {
    const { elastic: D, points } = this;
    points.law.elasticTangent(points.step.end, D);
    this.shearModulus = D[21] / 2;
    this.compressibility = points.law.traits.volume === 'constant' ? 0 : 3 / (D[0] + D[1] + D[2]);
  }

  private linearise(): void {
    const { tangent, dE, dStress, stressByValue, residualByStrain, residualByValue, pressureFactor, swellingFactor } =
      this;
    const { inverse } = this.metric;
    for (let j = 0; j < 6; j++) {
      dE[j] = 1;
      residualByStrain[SWELLING][j] = swellingFactor * this.vary(0, dStress);
      dE[j] = 0;
      for (let i = 0; i < 6; i++) tangent[6 * i + j] = dStress[i];
      residualByStrain[PRESSURE][j] = pressureFactor * inverse[j];
      stressByValue[PRESSURE][j] = pressureFactor * inverse[j];
    }
    if (!this.hasSwelling) {
      residualByValue[0] = -this.compressibility;
      return;
    }
    const dMean = this.vary(1, stressByValue[SWELLING]);
    residualByValue[1] = -1;
    residualByValue[2] = -1;
    residualByValue[3] = swellingFactor * (dMean - (this.isLinearInJ ? swellingFactor * this.mean : 0));
    if (this.volumePenalty > 0) this.linearisePenalty();
  }

  /** The penalty κ adds κ (dilation − g) to the pressure wherever that acts. */
  private linearisePenalty(): void {
    const penalty = this.volumePenalty * this.shearModulus;
    const dilationByStrain = this.residualByStrain[PRESSURE];
    addDyad(this.tangent, penalty, dilationByStrain, dilationByStrain);
    for (let i = 0; i < 6; i++) {
      this.stressByValue[SWELLING][i] -= penalty * dilationByStrain[i];
      this.residualByStrain[SWELLING][i] -= penalty * dilationByStrain[i];
    }
    this.residualByValue[3] += penalty;
  }

  /** Writes the variation of the stress for those of the strain, `dE`, and of the swelling; returns that of m. */
  private vary(dg: number, dStress: Tensor): number {
    const { dE, dLawStrain, enriched, alpha } = this;
    const { inverse } = this.metric;
    const { stress: lawStress, tangent: D } = this.points.response;
    const dLogJ = contract(inverse, dE);
    const dLogAlpha = (2 / 3) * (this.swellingFactor * dg - dLogJ);
    for (let i = 0; i < 6; i++) dLawStrain[i] = alpha * dE[i] + 0.5 * dLogAlpha * enriched[i];
    applyTangent(D, dLawStrain, dStress);
    if (!this.isLarge) {
      const dMean = contract(dStress, IDENTITY) / 3;
      for (let i = 0; i < 3; i++) dStress[i] -= dMean;
      return dMean;
    }

    const pi = this.pressureFactor * this.pressure;
    const dMean = (contract(dStress, enriched) + 2 * contract(lawStress, dLawStrain)) / 3;
    const dPi = this.isLinearInJ ? pi * dLogJ : 0;
    const halfChange = dLawStrain;
    sandwich(inverse, dE, halfChange);
    for (let i = 0; i < 6; i++) {
      dStress[i] =
        alpha * (dStress[i] + dLogAlpha * lawStress[i]) +
        (dPi - dMean) * inverse[i] -
        2 * (pi - this.mean) * halfChange[i];
    }
    return dMean;
  }
}
