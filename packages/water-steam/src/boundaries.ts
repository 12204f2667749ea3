import { BOUNDARY_23, REGION_4 } from './if97-coefficients.ts';
import { CRITICAL_POINT, checkRange, HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, REGION_3_TEMPERATURE } from './state.ts';

const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = REGION_4;

/** The pressure in Pa at which water boils, at a temperature in kelvins. */
export function saturationPressure(temperature: number): number {
  checkRange('saturation temperature', temperature, LOWEST_TEMPERATURE, CRITICAL_POINT.temperature, 'K');
  const theta = temperature + n9 / (temperature - n10);
  const A = (theta + n1) * theta + n2;
  const B = (n3 * theta + n4) * theta + n5;
  const C = (n6 * theta + n7) * theta + n8;
  const beta = (2 * C) / (Math.sqrt(B * B - 4 * A * C) - B);
  return Math.min(1e6 * beta * beta * beta * beta, CRITICAL_POINT.pressure);
}

export const LOWEST_SATURATION_PRESSURE = saturationPressure(LOWEST_TEMPERATURE);

/** The temperature in kelvins at which water boils, at a pressure in Pa. */
export function saturationTemperature(pressure: number): number {
  checkRange('saturation pressure', pressure, LOWEST_SATURATION_PRESSURE, CRITICAL_POINT.pressure, 'Pa');
  const beta = Math.sqrt(Math.sqrt(pressure / 1e6));
  const E = (beta + n3) * beta + n6;
  const F = (n1 * beta + n4) * beta + n7;
  const G = (n2 * beta + n5) * beta + n8;
  const D = (2 * G) / (-F - Math.sqrt(F * F - 4 * E * G));
  return Math.max((n10 + D - Math.sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2, LOWEST_TEMPERATURE);
}

/** The pressure above which region 3 takes over from region 2. From 863.15 K on, it exceeds 100 MPa. */
export function region3Pressure(temperature: number): number {
  checkRange('temperature', temperature, REGION_3_TEMPERATURE, HIGHEST_TEMPERATURE, 'K');
  return 1e6 * (BOUNDARY_23[0] + (BOUNDARY_23[1] + BOUNDARY_23[2] * temperature) * temperature);
}
