import { REGION_1, REGION_2_IDEAL, REGION_2_RESIDUAL, REGION_3, REGION_3_LOGARITHM } from './if97-coefficients.ts';
import { Series } from './series.ts';
import { CRITICAL_POINT, type PhaseState, GAS_CONSTANT as R } from './state.ts';

const liquid = new Series(REGION_1);
const ideal = new Series(REGION_2_IDEAL);
const residual = new Series(REGION_2_RESIDUAL);
const nearCritical = new Series(REGION_3);

/** The reduced Gibbs energy γ and its scaled derivatives: `p` is π γ_π, `tt` is τ² γ_ττ. */
const gibbs = { value: Number.NaN, p: Number.NaN, t: Number.NaN, pp: Number.NaN, pt: Number.NaN, tt: Number.NaN };

function fromGibbs(p: number, T: number, out: PhaseState): PhaseState {
  out.pressure = p;
  out.temperature = T;
  out.volume = (R * T * gibbs.p) / p;
  out.enthalpy = R * T * gibbs.t;
  out.entropy = R * (gibbs.t - gibbs.value);
  out.heatCapacity = -R * gibbs.tt;
  out.expansivity = (1 - gibbs.pt / gibbs.p) / T;
  out.compressibility = -gibbs.pp / (gibbs.p * p);
  return out;
}

export function region1(p: number, T: number, out: PhaseState): PhaseState {
  const pi = p / 16.53e6;
  const tau = 1386 / T;
  const f = liquid.evaluate(7.1 - pi, tau - 1.222);
  const a = -pi / (7.1 - pi);
  const b = tau / (tau - 1.222);
  gibbs.value = f.value;
  gibbs.p = a * f.x;
  gibbs.t = b * f.y;
  gibbs.pp = a * a * f.xx;
  gibbs.pt = a * b * f.xy;
  gibbs.tt = b * b * f.yy;
  return fromGibbs(p, T, out);
}

export function region2(p: number, T: number, out: PhaseState): PhaseState {
  const pi = p / 1e6;
  const tau = 540 / T;
  const o = ideal.evaluate(1, tau);
  const r = residual.evaluate(pi, tau - 0.5);
  const b = tau / (tau - 0.5);
  gibbs.value = Math.log(pi) + o.value + r.value;
  gibbs.p = 1 + r.x;
  gibbs.t = o.y + b * r.y;
  gibbs.pp = r.xx - 1;
  gibbs.pt = b * r.xy;
  gibbs.tt = o.yy + b * b * r.yy;
  return fromGibbs(p, T, out);
}

/** From the reduced Helmholtz energy φ(δ, τ). */
export function region3(density: number, T: number, out: PhaseState): PhaseState {
  const delta = density / CRITICAL_POINT.density;
  const f = nearCritical.evaluate(delta, CRITICAL_POINT.temperature / T);
  const byDelta = REGION_3_LOGARITHM + f.x;
  const stiffness = 2 * byDelta + f.xx - REGION_3_LOGARITHM;
  const coupling = byDelta - f.xy;
  out.pressure = density * R * T * byDelta;
  out.temperature = T;
  out.volume = 1 / density;
  out.enthalpy = R * T * (f.y + byDelta);
  out.entropy = R * (f.y - f.value - REGION_3_LOGARITHM * Math.log(delta));
  out.heatCapacity = R * (coupling ** 2 / stiffness - f.yy);
  out.expansivity = coupling / (stiffness * T);
  out.compressibility = 1 / (density * R * T * stiffness);
  return out;
}

/** The densities of region 3 lie between these. */
export const REGION_3_DENSITIES = { least: 100, most: 770 } as const;
const LONGEST_STEP = 60;

/** Newton's method on p(ρ), from the dense or the light end, so that it meets that outer root first. */
export function region3AtPressure(p: number, T: number, dense: boolean, out: PhaseState): PhaseState {
  let low: number = REGION_3_DENSITIES.least;
  let high: number = REGION_3_DENSITIES.most;
  for (let i = 0, density = dense ? high : low; i < 100; i++) {
    const excess = region3(density, T, out).pressure - p;
    if (Math.abs(excess) < 1e-12 * p) break;
    if (excess > 0) high = density;
    else low = density;
    density -= Math.max(-LONGEST_STEP, Math.min(excess * density * out.compressibility, LONGEST_STEP));
    if (!(density > low && density < high)) density = (low + high) / 2;
  }
  out.pressure = p;
  return out;
}
