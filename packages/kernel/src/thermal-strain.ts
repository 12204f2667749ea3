import { checkParameters } from './check-parameters.ts';
import type { Law } from './law.ts';
import type { Step } from './step.ts';
import { TabulatedFunction } from './tabulated.ts';

/** A law's free thermal strain, as seen from outside. With it, a first guess does not load a point that only expands. */
export class ThermalStrain {
  /** α (T − T_ref) at both ends of the last step set; 0 without expansion or without temperature. */
  start = 0;
  end = 0;
  private readonly expansion: TabulatedFunction | undefined;
  private readonly reference: number;

  constructor({ definition, parameters }: Law) {
    const { thermalExpansion, referenceTemperature } = checkParameters(definition.parameters, parameters);
    this.expansion = thermalExpansion instanceof TabulatedFunction ? thermalExpansion : undefined;
    this.reference = typeof referenceTemperature === 'number' ? referenceTemperature : Number.NaN;
  }

  setStep({ start, end }: Step): void {
    const { expansion, reference } = this;
    const expands = expansion !== undefined && !Number.isNaN(end.temperature - reference);
    this.start = expands ? expansion.at(start.temperature) * (start.temperature - reference) : 0;
    this.end = expands ? expansion.at(end.temperature) * (end.temperature - reference) : 0;
  }
}
