import { Elasticity, type ElasticParameters } from './elasticity.ts';
import type { Step } from './step.ts';
import { type Tensor, trace } from './tensor.ts';

/** The derivatives, written with a dot, of `Elasticity` with respect to one parameter of the law that holds it. */
export class ElasticDerivative {
  /** At the last temperature set. */
  readonly elasticity: Elasticity;
  /** K̇ / K */
  bulkRate = Number.NaN;
  /** Ġ / G */
  shearRate = Number.NaN;
  private thermalStrainDot = Number.NaN;
  private temperature = Infinity;
  private readonly parameters: ElasticParameters;
  private readonly parameter: string | undefined;

  constructor(parameters: ElasticParameters, parameter: string | undefined) {
    this.elasticity = new Elasticity(parameters);
    this.parameters = parameters;
    this.parameter = parameter;
  }

  /** The derivative of `Elasticity.trialStress`. It leaves the moduli at the end-of-step temperature. */
  trialStress(step: Step, variation: Pick<Step, 'stress' | 'strainIncrement'>, out: Tensor): void {
    const { elasticity } = this;
    this.setTemperature(step.start.temperature);
    const { bulkModulus: oldK, shearModulus: oldG, thermalStrain: oldThermal } = elasticity;
    const { bulkRate: oldBulkRate, shearRate: oldShearRate, thermalStrainDot: oldThermalDot } = this;
    this.setTemperature(step.end.temperature);
    const { bulkModulus: K, shearModulus: G, thermalStrain } = elasticity;
    const { bulkRate, shearRate, thermalStrainDot } = this;

    const mean = trace(step.stress) / 3;
    const meanDot = trace(variation.stress) / 3;
    const dilation = trace(step.strainIncrement);
    const dilationDot = trace(variation.strainIncrement);
    const spherical =
      (K / oldK) * (meanDot + (bulkRate - oldBulkRate) * mean) +
      K *
        (dilationDot -
          3 * (thermalStrainDot - oldThermalDot) +
          bulkRate * (dilation - 3 * (thermalStrain - oldThermal)));
    for (let i = 0; i < 6; i++) {
      const one = i < 3 ? 1 : 0;
      const s = step.stress[i] - one * mean;
      const sDot = variation.stress[i] - one * meanDot;
      const e = step.strainIncrement[i] - (one * dilation) / 3;
      const eDot = variation.strainIncrement[i] - (one * dilationDot) / 3;
      out[i] = one * spherical + (G / oldG) * (sDot + (shearRate - oldShearRate) * s) + 2 * G * (eDot + shearRate * e);
    }
  }

  private setTemperature(temperature: number): void {
    if (Object.is(temperature, this.temperature)) return;
    const { elasticity, parameter } = this;
    elasticity.setTemperature(temperature);
    const { youngModulus: E, poissonRatio: nu } = elasticity;
    const { referenceTemperature = temperature } = this.parameters;
    this.bulkRate = parameter === 'youngModulus' ? 1 / E : parameter === 'poissonRatio' ? 2 / (1 - 2 * nu) : 0;
    this.shearRate = parameter === 'youngModulus' ? 1 / E : parameter === 'poissonRatio' ? -1 / (1 + nu) : 0;
    const expands = parameter === 'thermalExpansion' && !Number.isNaN(temperature);
    this.thermalStrainDot = expands ? temperature - referenceTemperature : 0;
    this.temperature = temperature;
  }
}
