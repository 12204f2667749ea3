import type { Step } from '@asterion/kernel';
import type { RagParameters } from './parameters.ts';
import { ADVANCEMENT, GEL_PRESSURE, GEL_STRESS } from './state.ts';
import type { StrainPath } from './strain-path.ts';

/** P_g = M_g ⟨A V_g − ⟨A₀ V_g + b_g tr ε⟩⟩, at the middle of the step: the gel presses once it has filled the pores. */
export function pressGel(parameters: RagParameters, step: Step, { start, end }: StrainPath, state: Float64Array): void {
  const { gelModulus, gelVolume, gelBiotCoefficient, fillingAdvancement } = parameters;
  const advancement = (step.state[ADVANCEMENT] + state[ADVANCEMENT]) / 2;
  const dilation = (start[0] + start[1] + start[2] + end[0] + end[1] + end[2]) / 2;
  const pores = Math.max(fillingAdvancement * gelVolume + gelBiotCoefficient * dilation, 0);
  state[GEL_PRESSURE] = gelModulus * Math.max(advancement * gelVolume - pores, 0);
  state[GEL_STRESS] = gelBiotCoefficient * state[GEL_PRESSURE];
}
