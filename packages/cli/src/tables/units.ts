import { rounded } from '@asterion/kernel';

/** A factor to SI, then the powers of force, length, time, temperature and angle. */
type Measure = readonly number[];

const [POUND, INCH] = [4.4482216152605, 0.0254];
const kind = (powers: number[], factors: Record<string, number>) =>
  Object.entries(factors).map(([symbol, factor]): [string, Measure] => [symbol, [factor, ...powers]]);

const FORCES = { N: 1, mN: 1e-3, daN: 10, kN: 1e3, MN: 1e6, kgf: 9.80665, tf: 9806.65, lbf: POUND, kip: 1e3 * POUND };
const LENGTHS = { m: 1, dm: 0.1, cm: 0.01, mm: 1e-3, μm: 1e-6, um: 1e-6, km: 1e3, in: INCH, ft: 12 * INCH };
const SYMBOLS = new Map([
  ...kind([0, 0, 0, 0, 0], { 1: 1, '%': 0.01, '‰': 1e-3, με: 1e-6, microstrain: 1e-6 }),
  ...kind([1, 0, 0, 0, 0], FORCES),
  ...kind([0, 1, 0, 0, 0], LENGTHS),
  ...kind([0, 0, 1, 0, 0], { s: 1, sec: 1, ms: 1e-3, min: 60, h: 3600, d: 86400, day: 86400, days: 86400 }),
  ...kind([0, 0, 0, 1, 0], { K: 1, '°C': 1, degC: 1 }),
  ...kind([0, 0, 0, 0, 1], { rad: 1, mrad: 1e-3, deg: Math.PI / 180, '°': Math.PI / 180 }),
  ...kind([0, 0, -1, 0, 0], { Hz: 1, kHz: 1e3 }),
  ...kind([0, 0, -1, 0, 1], { rpm: Math.PI / 30 }),
  ...kind([1, -1, 2, 0, 0], { kg: 1 }),
  ...kind([1, -2, 0, 0, 0], { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5 }),
  ...kind([1, -2, 0, 0, 0], { psi: POUND / INCH ** 2, ksi: (1e3 * POUND) / INCH ** 2 }),
  ...Object.entries(FORCES).flatMap(([force, f]) =>
    Object.entries(LENGTHS).flatMap(([length, l]) => kind([1, 1, 0, 0, 0], { [force + length]: f * l })),
  ),
]);
/** The zero of each scale of temperature, in kelvins. */
const ZEROS = new Map([
  ['k', 0],
  ['°c', 273.15],
  ['degc', 273.15],
]);

/** In any case where that leaves no doubt: `KN` is a kilonewton, but `mn` could be two forces. */
function symbolMeasure(symbol: string): Measure | undefined {
  if (SYMBOLS.has(symbol)) return SYMBOLS.get(symbol);
  const alike = [...SYMBOLS].filter(([known]) => known.toLowerCase() === symbol.toLowerCase());
  return alike.length === 1 ? alike[0][1] : undefined;
}

function measureOf(unit: string): Measure | undefined {
  const text = unit.normalize('NFKC').replaceAll('\u2212', '-').trim();
  const measure = [1, 0, 0, 0, 0, 0];
  if (text === '-') return measure;
  // All that follows a stroke divides: kN/m.m is kN/m².
  for (const [side, product] of text.split('/').entries()) {
    for (const term of product.trim().split(/[\s.*·⋅×]+|-(?!\d)/)) {
      const [, symbol = term, exponent = '1'] = /^(\D+?)\^?(-?\d)$/.exec(term) ?? [];
      const factor = symbolMeasure(symbol);
      if (!factor) return undefined;
      const power = (side === 0 ? 1 : -1) * Number(exponent);
      measure[0] *= factor[0] ** power;
      for (let i = 1; i < measure.length; i++) measure[i] += power * factor[i];
    }
  }
  return measure;
}

export const isUnit = (text: string): boolean => measureOf(text) !== undefined;

/** wanted = factor · stated + offset */
export interface Conversion {
  readonly factor: number;
  readonly offset: number;
}

/** Undefined if a unit is unknown, or if the two measure different things. */
export function conversion(stated: string, wanted: string): Conversion | undefined {
  const [from, to] = [measureOf(stated), measureOf(wanted)];
  if (!from || !to || from.some((power, i) => i > 0 && power !== to[i])) return undefined;
  const [fromZero, toZero] = [stated, wanted].map((unit) => ZEROS.get(unit.toLowerCase()));
  const offset = fromZero === undefined || toZero === undefined ? 0 : fromZero - toZero;
  // Rounding drops the noise of products such as 0.001 · 1000.
  return { factor: rounded(from[0] / to[0], 15), offset };
}
