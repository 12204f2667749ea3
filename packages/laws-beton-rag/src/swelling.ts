import type { Step } from '@asterion/kernel';
import type { DamageCurve } from './damage-curves.ts';
import { Frame } from './frame.ts';
import type { RagParameters } from './parameters.ts';
import { isCycling, SWELLING_WATCH } from './regime-watch.ts';
import { EFFECTIVE_STRESS, GEL_STRESS, SWELLING, TENSILE_THRESHOLD } from './state.ts';

/** Along each damage axis the swelling strain rises towards ε₀ d/(1 − d), where d is the damage that the gel accounts for. */
export class Swelling {
  private readonly parameters: RagParameters;
  private readonly curve: DamageCurve;
  private readonly frame = new Frame();
  private readonly strains = new Float64Array(3);
  private readonly stresses = new Float64Array(3);
  private readonly increments = new Float64Array(3);

  constructor(parameters: RagParameters, tension: DamageCurve) {
    this.parameters = parameters;
    this.curve = tension;
  }

  /** Explicit: the thresholds and the effective stress are those of the start of the step. */
  advance(step: Step, state: Float64Array): void {
    const { frame, strains, stresses, increments } = this;
    const { creep, swellingStrain, swellingTime, swellingLimit } = this.parameters;
    const { exponent, scaleStress } = this.curve;
    if (creep === 'off' || state[GEL_STRESS] === 0) return;
    frame.set(step.state, TENSILE_THRESHOLD);
    frame.project(step.state, SWELLING, strains);
    frame.project(step.state, EFFECTIVE_STRESS, stresses);
    const share = -Math.expm1(-step.timeStep / swellingTime);
    let dissipation = 0;
    for (let i = 0; i < 3; i++) {
      const stress = Math.max(Math.min(frame.values[i], state[GEL_STRESS]), 0);
      const index = (stress / scaleStress) ** exponent / exponent;
      const target = Math.min(swellingStrain * Math.expm1(index), swellingLimit);
      increments[i] = target > strains[i] ? share * (target - strains[i]) : 0;
      dissipation += increments[i] * stresses[i];
    }
    // On the very edge of the test, the swelling waits for the next step.
    const isOnEdge = isCycling(step, SWELLING_WATCH, dissipation >= 0 ? 1 : 0);
    if (dissipation >= 0 && !isOnEdge) frame.add(increments, state, SWELLING);
  }
}
