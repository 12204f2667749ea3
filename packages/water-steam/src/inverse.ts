import { findRoot } from '@asterion/kernel';
import { LOWEST_SATURATION_PRESSURE } from './boundaries.ts';
import { saturatedStates, waterState } from './phases.ts';
import { CRITICAL_POINT, checkRange, HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, PhaseState } from './state.ts';

/** One phase, or liquid and vapour at saturation. */
export interface EquilibriumState {
  readonly pressure: number;
  readonly temperature: number;
  readonly volume: number;
  readonly enthalpy: number;
  readonly entropy: number;
  /** The vapour's share of the mass. Above the critical pressure: 0 below the critical temperature, else 1. */
  readonly quality: number;
}

/** The equilibrium at a pressure in Pa and an enthalpy in J/kg. */
export const stateAtEnthalpy = (pressure: number, enthalpy: number): EquilibriumState =>
  invert(pressure, 'enthalpy', enthalpy);

/** The equilibrium at a pressure in Pa and an entropy in J/(kg K). */
export const stateAtEntropy = (pressure: number, entropy: number): EquilibriumState =>
  invert(pressure, 'entropy', entropy);

const UNITS = { enthalpy: 'J/kg', entropy: 'J/(kg K)' };

/** Solves the forward equations, so that a round trip is exact; the standard's backward equations are not. */
function invert(pressure: number, key: keyof typeof UNITS, value: number): EquilibriumState {
  const state = new PhaseState();
  const at = (T: number) => waterState(pressure, T, state)[key];
  checkRange(key, value, at(LOWEST_TEMPERATURE), at(HIGHEST_TEMPERATURE), UNITS[key]);
  let boiling = pressure < LOWEST_SATURATION_PRESSURE ? 0 : CRITICAL_POINT.temperature;
  let isLiquid: boolean | undefined;
  if (pressure >= LOWEST_SATURATION_PRESSURE && pressure < CRITICAL_POINT.pressure) {
    const { liquid, vapour } = saturatedStates(pressure);
    const x = (value - liquid[key]) / (vapour[key] - liquid[key]);
    if (x >= 0 && x <= 1) return mixture(liquid, vapour, x);
    boiling = liquid.temperature;
    isLiquid = x < 0;
  }
  const T = findRoot((T) => at(T) - value, LOWEST_TEMPERATURE, HIGHEST_TEMPERATURE) ?? boiling;
  at(T);
  return mixture(state, state, (isLiquid ?? T < boiling) ? 0 : 1);
}

function mixture(liquid: PhaseState, vapour: PhaseState, quality: number): EquilibriumState {
  const [volume, enthalpy, entropy] = (['volume', 'enthalpy', 'entropy'] as const).map(
    (key) => liquid[key] + quality * (vapour[key] - liquid[key]),
  );
  return { pressure: liquid.pressure, temperature: liquid.temperature, volume, enthalpy, entropy, quality };
}
