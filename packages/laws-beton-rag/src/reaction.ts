import { InputError, type Step } from '@asterion/kernel';
import type { RagParameters } from './parameters.ts';
import { ADVANCEMENT } from './state.ts';
import type { Water } from './water.ts';

/** In J/(mol K), to the digits with which the model is defined. */
const GAS_CONSTANT = 8.31;
const KELVIN = 273.15;

/** Ȧ = α₀ exp(E_a/R (1/θ_ref − 1/θ)) ⟨Sr − Sr₀⟩/(1 − Sr₀) ⟨Sr − A⟩, integrated exactly for the mid-step Sr and θ. */
export class Reaction {
  private readonly parameters: RagParameters;
  private readonly reference: number;

  constructor(parameters: RagParameters) {
    const { reactionRate, activationEnergy, referenceTemperature } = parameters;
    if (reactionRate * activationEnergy > 0 && referenceTemperature === undefined) {
      throw new InputError(
        'The reaction rate needs the temperature at which it holds: add referenceTemperature, in °C.',
        { path: ['reactionRate'] },
      );
    }
    this.parameters = parameters;
    this.reference = (referenceTemperature ?? Number.NaN) + KELVIN;
  }

  advance(step: Step, { saturation }: Pick<Water, 'saturation'>, state: Float64Array): void {
    const { reactionRate, activationEnergy, saturationThreshold } = this.parameters;
    const temperature = (step.start.temperature + step.end.temperature) / 2 + KELVIN;
    const warmth = 1 / this.reference - 1 / temperature;
    // Without a temperature, the concrete is at the reference one.
    const heat = Number.isNaN(warmth) ? 1 : Math.exp((activationEnergy / GAS_CONSTANT) * warmth);
    const rate = (reactionRate * heat * Math.max(saturation - saturationThreshold, 0)) / (1 - saturationThreshold);
    const A = step.state[ADVANCEMENT];
    state[ADVANCEMENT] = A - Math.max(saturation - A, 0) * Math.expm1(-rate * step.timeStep);
  }
}
