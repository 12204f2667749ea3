import type { CheckedParameters, ParameterDescriptions } from './parameters.ts';
import type { Step } from './step.ts';
import { setIsotropic, type Tangent } from './tangent.ts';
import { type Tensor, trace } from './tensor.ts';

/** Code_Aster's ELAS block; a law spreads it into its own parameters. */
export const ELASTIC_PARAMETERS = {
  youngModulus: {
    kind: 'coefficient',
    keyword: 'E',
    meaning: "Young's modulus",
    dimension: { stress: 1 },
    range: { above: 0 },
    typical: [70_000, 210_000],
  },
  poissonRatio: {
    kind: 'coefficient',
    keyword: 'NU',
    meaning: "Poisson's ratio",
    dimension: {},
    range: { above: -1, below: 0.5 },
    typical: [0.1, 0.4],
  },
  thermalExpansion: {
    kind: 'coefficient',
    keyword: 'ALPHA',
    meaning: 'secant coefficient of thermal expansion, from the reference temperature',
    dimension: { temperature: -1 },
    range: {},
    default: 0,
    typical: [5e-6, 2e-5],
  },
  referenceTemperature: {
    kind: 'constant',
    keyword: 'VALE_REF',
    meaning: 'temperature at which the thermal strain is zero',
    dimension: { temperature: 1 },
    range: {},
    optional: true,
    typical: [10, 30],
  },
  density: {
    kind: 'constant',
    keyword: 'RHO',
    meaning: 'mass per volume, for weight and inertia',
    dimension: { stress: 1, time: 2, length: -2 },
    range: { atLeast: 0 },
    optional: true,
    typical: [2e-9, 8e-9],
  },
} as const satisfies ParameterDescriptions;

export type ElasticParameters = CheckedParameters<typeof ELASTIC_PARAMETERS>;

/** Isotropic thermo-elasticity, the part that most laws share. The moduli are those of the last temperature set. */
export class Elasticity {
  youngModulus = Number.NaN;
  poissonRatio = Number.NaN;
  bulkModulus = Number.NaN;
  shearModulus = Number.NaN;
  /** α (T − T_ref), on each normal component; 0 when no temperature is given. */
  thermalStrain = Number.NaN;
  private temperature = Infinity;
  private readonly parameters: ElasticParameters;

  constructor(parameters: ElasticParameters) {
    this.parameters = parameters;
  }

  setTemperature(temperature: number): void {
    if (Object.is(temperature, this.temperature)) return;
    const { youngModulus, poissonRatio, thermalExpansion, referenceTemperature = temperature } = this.parameters;
    const E = youngModulus.at(temperature);
    const nu = poissonRatio.at(temperature);
    this.youngModulus = E;
    this.poissonRatio = nu;
    this.bulkModulus = E / (3 * (1 - 2 * nu));
    this.shearModulus = E / (2 * (1 + nu));
    this.thermalStrain = Number.isNaN(temperature)
      ? 0
      : thermalExpansion.at(temperature) * (temperature - referenceTemperature);
    this.temperature = temperature;
  }

  /**
   * The stress if the step is elastic: σ = C(T) : (C(T⁻)⁻¹ : σ⁻ + Δε − Δε_th).
   * It leaves the moduli at the end-of-step temperature.
   */
  trialStress(step: Step, out: Tensor): void {
    const { stress, strainIncrement } = step;
    // Tested here too: a number passed to a call that is not inlined is allocated.
    if (!Object.is(step.start.temperature, this.temperature)) this.setTemperature(step.start.temperature);
    const { bulkModulus: oldBulk, shearModulus: oldShear, thermalStrain: oldThermal } = this;
    if (!Object.is(step.end.temperature, this.temperature)) this.setTemperature(step.end.temperature);
    const { bulkModulus: K, shearModulus: G, thermalStrain } = this;

    const oldMean = trace(stress) / 3;
    const dilation = trace(strainIncrement);
    const mean = (K / oldBulk) * oldMean + K * (dilation - 3 * (thermalStrain - oldThermal));
    const ratio = G / oldShear;
    for (let i = 0; i < 3; i++) {
      out[i] = mean + ratio * (stress[i] - oldMean) + 2 * G * (strainIncrement[i] - dilation / 3);
      out[i + 3] = ratio * stress[i + 3] + 2 * G * strainIncrement[i + 3];
    }
  }

  tangent(temperature: number, out: Tangent): void {
    this.setTemperature(temperature);
    setIsotropic(out, this.bulkModulus, this.shearModulus);
  }
}
