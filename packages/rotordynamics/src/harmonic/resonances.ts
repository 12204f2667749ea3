import { findRoot } from '@asterion/kernel';

/** A peak of a probe's orbit over the speeds. */
export interface Resonance {
  readonly probe: string;
  readonly rpm: number;
  /** The semi-major axis of the orbit. */
  readonly amplitude: number;
  /** The speed over the width of the peak at half power; null if the sweep does not hold both of its flanks. */
  readonly amplificationFactor: number | null;
  /** The distance from the operating range, as a fraction of its nearer end; 0 within it, null without one. */
  readonly separationMargin: number | null;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const PRECISION = 1e-7;

/** The peaks of a curve sampled at ascending speeds, found exactly, so that they do not depend on its steps. */
export function peaksOf(amplitudeAt: (rpm: number) => number, rpms: readonly number[], sampled: readonly number[]) {
  const peaks: Pick<Resonance, 'rpm' | 'amplitude' | 'amplificationFactor'>[] = [];
  for (let k = 1; k < rpms.length - 1; k++) {
    if (!(sampled[k] > (1 + 1e-9) * sampled[k - 1] && sampled[k] >= sampled[k + 1])) continue;
    const { rpm, amplitude } = summit(amplitudeAt, rpms[k - 1], rpms[k], rpms[k + 1]);
    const half = amplitude / Math.SQRT2;
    const [low, high] = [-1, 1].map((side) => {
      let [inner, j] = [rpm, side * (rpms[k] - rpm) > 0 ? k : k + side];
      for (; sampled[j] > half && sampled[j] <= amplitude; j += side) inner = rpms[j];
      return sampled[j] <= half
        ? findRoot((speed) => amplitudeAt(speed) - half, inner, rpms[j], 1e-3 * PRECISION * rpm)
        : undefined;
    });
    const isWhole = low !== undefined && high !== undefined && high > low;
    peaks.push({ rpm, amplitude, amplificationFactor: isWhole ? rpm / (high - low) : null });
  }
  return peaks;
}

/** Golden-section search, from a bracket whose middle point is the highest. */
function summit(
  f: (x: number) => number,
  from: number,
  middle: number,
  to: number,
): { rpm: number; amplitude: number } {
  let [low, rpm, high, amplitude] = [from, middle, to, f(middle)];
  while (high - low > PRECISION * rpm) {
    const x = rpm + GOLDEN * (high - rpm > rpm - low ? high - rpm : low - rpm);
    const value = f(x);
    if (value > amplitude) [low, rpm, high, amplitude] = x > rpm ? [rpm, x, high, value] : [low, x, rpm, value];
    else [low, high] = x > rpm ? [low, x] : [x, high];
  }
  return { rpm, amplitude };
}

export const separationMargin = (rpm: number, [least, greatest]: readonly [number, number]): number =>
  Math.max(1 - rpm / least, rpm / greatest - 1, 0);
