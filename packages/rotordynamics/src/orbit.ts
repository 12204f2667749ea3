import { DEGREE } from './sweep.ts';

/** The motion amplitude·cos(ωt + phase). */
export interface Phasor {
  readonly amplitude: number;
  /** In (−180, 180]. */
  readonly phaseDeg: number;
}

/** The ellipse that a point of the shaft describes. */
export interface Orbit {
  /** The semi-axes. The minor one is positive if the orbit runs from x towards y. */
  readonly major: number;
  readonly minor: number;
  /** Of the major axis, from x towards y. */
  readonly inclinationDeg: number;
}

/** Adding 0 turns −0 into 0, which keeps the phase off −180°. */
export const phasorOf = (re: number, im: number): Phasor => ({
  amplitude: Math.hypot(re, im),
  phaseDeg: Math.atan2(im + 0, re + 0) / DEGREE,
});

/** An ellipse is the sum of two circles that run in opposite senses: f = (X + iY)/2 and b = (X* + iY*)/2. */
export function orbitOf(x: Phasor, y: Phasor): Orbit {
  const [[xr, xi], [yr, yi]] = [x, y].map(({ amplitude, phaseDeg }) => [
    amplitude * Math.cos(phaseDeg * DEGREE),
    amplitude * Math.sin(phaseDeg * DEGREE),
  ]);
  const [forward, backward] = [Math.hypot(xr - yi, xi + yr) / 2, Math.hypot(xr + yi, yr - xi) / 2];
  const doubled = Math.atan2(2 * (xr * yr + xi * yi), x.amplitude ** 2 - y.amplitude ** 2);
  const isCircle = Math.min(forward, backward) <= 1e-9 * Math.max(forward, backward);
  return { major: forward + backward, minor: forward - backward, inclinationDeg: isCircle ? 0 : doubled / 2 / DEGREE };
}
