import { InputError } from '@asterion/kernel';
import { region3Pressure, saturationPressure, saturationTemperature } from './boundaries.ts';
import { REGION_3_DENSITIES, region1, region2, region3, region3AtPressure } from './regions.ts';
import {
  CRITICAL_POINT,
  checkPressure,
  checkRange,
  HIGHEST_PRESSURE,
  HIGHEST_TEMPERATURE,
  LOWEST_TEMPERATURE,
  PhaseState,
  REGION_3_TEMPERATURE,
} from './state.ts';

/** Above this the two branches of an isotherm cannot be told apart. */
const MERGING_TEMPERATURE = CRITICAL_POINT.temperature - 0.01;

function checked(phase: 'liquid' | 'vapour', state: PhaseState): PhaseState {
  const { pressure, temperature, volume, compressibility } = state;
  const isDense = volume * CRITICAL_POINT.density < 1;
  if (temperature > MERGING_TEMPERATURE || (volume > 0 && compressibility > 0 && isDense === (phase === 'liquid')))
    return state;
  throw new InputError(`There is no ${phase} at ${pressure} Pa and ${temperature} K, not even a metastable one.`);
}

/** The liquid, even if superheated: the formulation is then extrapolated. With `out`, nothing is allocated. */
export function liquidState(pressure: number, temperature: number, out = new PhaseState()): PhaseState {
  checkPressure(pressure);
  checkRange('liquid temperature', temperature, LOWEST_TEMPERATURE, CRITICAL_POINT.temperature, 'K');
  if (temperature <= REGION_3_TEMPERATURE) return checked('liquid', region1(pressure, temperature, out));
  return checked('liquid', region3AtPressure(pressure, temperature, true, out));
}

/** The vapour, even if slightly subcooled, or the supercritical fluid. With `out`, nothing is allocated. */
export function vapourState(pressure: number, temperature: number, out = new PhaseState()): PhaseState {
  checkPressure(pressure);
  checkRange('temperature', temperature, LOWEST_TEMPERATURE, HIGHEST_TEMPERATURE, 'K');
  const isNearCritical = temperature > REGION_3_TEMPERATURE && pressure > region3Pressure(temperature);
  return checked(
    'vapour',
    isNearCritical ? region3AtPressure(pressure, temperature, false, out) : region2(pressure, temperature, out),
  );
}

/** The stable phase; on the saturation line, the liquid. With `out`, nothing is allocated. */
export function waterState(pressure: number, temperature: number, out = new PhaseState()): PhaseState {
  checkRange('temperature', temperature, LOWEST_TEMPERATURE, HIGHEST_TEMPERATURE, 'K');
  const isLiquid = temperature < CRITICAL_POINT.temperature && pressure >= saturationPressure(temperature);
  return isLiquid ? liquidState(pressure, temperature, out) : vapourState(pressure, temperature, out);
}

/** The two phases that coexist at a pressure in Pa. */
export function saturatedStates(pressure: number): { liquid: PhaseState; vapour: PhaseState } {
  const temperature = saturationTemperature(pressure);
  return { liquid: liquidState(pressure, temperature), vapour: vapourState(pressure, temperature) };
}

/** Region 3 in its own variables. */
export function nearCriticalState(density: number, temperature: number): PhaseState {
  checkRange('near-critical temperature', temperature, REGION_3_TEMPERATURE, 863.15, 'K');
  checkRange('near-critical density', density, REGION_3_DENSITIES.least, REGION_3_DENSITIES.most, 'kg/m³');
  const state = region3(density, temperature, new PhaseState());
  if (temperature < MERGING_TEMPERATURE) {
    const p = saturationPressure(temperature);
    const [light, dense] = [false, true].map(
      (side) => 1 / region3AtPressure(p, temperature, side, new PhaseState()).volume,
    );
    if (density > light * (1 + 1e-9) && density < dense * (1 - 1e-9)) {
      throw new InputError(`At ${temperature} K, ${density} kg/m³ is a mixture of two phases: use saturatedStates.`);
    }
  }
  checkRange(
    'near-critical pressure',
    state.pressure,
    0.999 * region3Pressure(temperature),
    HIGHEST_PRESSURE * (1 + 1e-9),
    'Pa',
  );
  return state;
}
