import { checkedNumber, type History, historyFunction, type Points } from '@asterion/kernel';
import { POSITIVE, refusal } from '../checks.ts';
import { RPM } from '../sweep.ts';

/**
 * In rpm: a constant; [time, rpm] points, linear between them; `steps`, each held from its time on; or an exponential
 * law that runs from `from` to `to` over the whole duration, its acceleration fading at `rate` (1/s).
 */
export type SpeedProgram =
  History | { readonly steps: Points } | { readonly from: number; readonly to: number; readonly rate: number };

/** In radians and seconds. */
export interface Spin {
  angle: number;
  speed: number;
  acceleration: number;
}

export type SpeedLaw = (time: number, spin: Spin) => void;

export function speedLaw(program: SpeedProgram, duration: number): SpeedLaw {
  if (typeof program !== 'object') return piecewise(program, true);
  if ('steps' in program) return piecewise(program.steps, false);
  if (!('rate' in program)) return piecewise(program, true);
  const rate = checkedNumber(program.rate, 'rate', POSITIVE);
  const [from, to] = [checkedNumber(program.from, 'from') * RPM, checkedNumber(program.to, 'to') * RPM];
  // Ω = A + B·exp(−rate·t)
  const B = (to - from) / Math.expm1(-rate * duration);
  return (time, spin) => {
    const fallen = Math.expm1(-rate * time);
    spin.angle = (from - B) * time - (B / rate) * fallen;
    spin.speed = from + B * fallen;
    spin.acceleration = -rate * B * (1 + fallen);
  };
}

function piecewise(history: History, isLinear: boolean): SpeedLaw {
  const { abscissas: times, values } = historyFunction(history);
  if (times[0] !== 0) throw refusal(`The speed must be given from time 0, not from ${times[0]}.`);
  const speeds = values.map((rpm) => rpm * RPM);
  const slopes = speeds.map((speed, i) =>
    isLinear && i + 1 < times.length ? (speeds[i + 1] - speed) / (times[i + 1] - times[i]) : 0,
  );
  const angles = new Float64Array(times.length);
  const turned = (i: number, elapsed: number) => angles[i] + elapsed * (speeds[i] + (slopes[i] * elapsed) / 2);
  for (let i = 1; i < times.length; i++) angles[i] = turned(i - 1, times[i] - times[i - 1]);
  return (time, spin) => {
    let i = 0;
    // A step ends with the law that it ran under.
    while (i + 1 < times.length && time > times[i + 1]) i++;
    spin.angle = turned(i, time - times[i]);
    spin.speed = speeds[i] + slopes[i] * (time - times[i]);
    spin.acceleration = slopes[i];
  };
}
