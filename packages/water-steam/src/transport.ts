import { Series } from './series.ts';
import { CRITICAL_POINT, checkRange, LOWEST_TEMPERATURE } from './state.ts';
import {
  CONDUCTIVITY_DENSE,
  CONDUCTIVITY_DILUTE,
  VISCOSITY_DENSE,
  VISCOSITY_DILUTE,
} from './transport-coefficients.ts';

const viscous = new Series(VISCOSITY_DENSE);
const conductive = new Series(CONDUCTIVITY_DENSE);

/** The form that both releases share: a dilute gas, times a factor for the density. */
function transport(density: number, temperature: number, dilute: readonly number[], dense: Series): number {
  checkRange('density', density, 0, 1250, 'kg/m³');
  checkRange('temperature', temperature, LOWEST_TEMPERATURE, 1173.15, 'K');
  const t = temperature / CRITICAL_POINT.temperature;
  const d = density / CRITICAL_POINT.density;
  let divisor = 0;
  for (let i = dilute.length - 1; i >= 0; i--) divisor = divisor / t + dilute[i];
  return (Math.sqrt(t) / divisor) * Math.exp(d * dense.evaluate(1 / t - 1, d - 1).value);
}

/** In Pa s, without the critical enhancement. */
export const viscosity = (density: number, temperature: number): number =>
  1e-4 * transport(density, temperature, VISCOSITY_DILUTE, viscous);

/** In W/(m K), without the critical enhancement. */
export const conductivity = (density: number, temperature: number): number =>
  1e-3 * transport(density, temperature, CONDUCTIVITY_DILUTE, conductive);
