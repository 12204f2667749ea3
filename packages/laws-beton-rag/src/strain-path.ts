import type { Step, Tensor } from '@asterion/kernel';
import type { RagParameters } from './parameters.ts';
import { SWELLING } from './state.ts';

/** A strain at both ends of a step, linear between them. */
export class StrainPath {
  readonly start: Tensor = new Float64Array(6);
  readonly end: Tensor = new Float64Array(6);

  /** The total strain less the thermal one. */
  setMechanical({ thermalExpansion, referenceTemperature }: RagParameters, step: Step): void {
    const { start, end } = this;
    for (let i = 0; i < 6; i++) {
      start[i] = step.strain[i];
      end[i] = step.strain[i] + step.strainIncrement[i];
    }
    const before = step.start.temperature;
    const after = step.end.temperature;
    if (referenceTemperature === undefined || Number.isNaN(after)) return;
    for (let i = 0; i < 3; i++) {
      start[i] -= thermalExpansion.at(before) * (before - referenceTemperature);
      end[i] -= thermalExpansion.at(after) * (after - referenceTemperature);
    }
  }

  /** Leaves the strain of the skeleton. */
  subtractSwelling(step: Step, state: Float64Array): void {
    for (let i = 0; i < 6; i++) {
      this.start[i] -= step.state[SWELLING + i];
      this.end[i] -= state[SWELLING + i];
    }
  }
}
