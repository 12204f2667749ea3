import { InputError, type Step, type Tensor } from '@asterion/kernel';
import type { RagParameters } from './parameters.ts';
import { WATER_PRESSURE } from './state.ts';

const SATURATED = 0.99999;
/** Van Genuchten's suction has no bound in dry concrete. */
const DRIEST = 0.001;

/** The water in the pores: one saturation for the step, and its pressure. */
export class Water {
  saturation = Number.NaN;
  /** p_w = b_w P_w, what the pressure puts on the skeleton. */
  stress = Number.NaN;
  private readonly parameters: RagParameters;

  constructor(parameters: RagParameters) {
    if (parameters.waterVariable === 'pressure' && parameters.capillaryPressure === 0) {
      throw new InputError('A pore pressure gives no saturation without capillaryPressure (A_VAN_GE): add it.', {
        path: ['waterVariable'],
      });
    }
    this.parameters = parameters;
  }

  /** `strain` is the mechanical one at the end of the step. */
  advance({ start, end }: Step, strain: Tensor, state: Float64Array): void {
    const { waterVariable, saturatedWaterContent, waterBiotCoefficient, waterModulus } = this.parameters;
    const { capillaryPressure: a, capillaryExponent: b } = this.parameters;
    const mean = Number.isNaN(end.waterContent) ? 0 : (start.waterContent + end.waterContent) / 2;
    let Sr = 1;
    if (waterVariable === 'content') Sr = Math.min(Math.max(mean / (saturatedWaterContent || 1), 0), 1);
    else if (mean < 0) Sr = (1 + (-mean / a) ** (b / (b - 1))) ** (-1 / b);

    const biot = Sr * waterBiotCoefficient;
    let pressure = 0;
    if (Sr > SATURATED) pressure = waterModulus * Math.max(-biot * (strain[0] + strain[1] + strain[2]), 0);
    else if (a > 0) pressure = -a * (Math.max(Sr, DRIEST) ** -b - 1) ** (1 - 1 / b);
    state[WATER_PRESSURE] = pressure;
    this.saturation = Sr;
    this.stress = biot * pressure;
  }
}
