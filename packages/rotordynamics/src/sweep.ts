import { checkedCount, checkedNumber, rounded, within } from '@asterion/kernel';
import { refusal } from './checks.ts';

/** One value, a list of values, or equal steps with both ends included. */
export type Sweep = number | readonly number[] | { readonly from: number; readonly to: number; readonly steps: number };

/** Follows a long analysis, or ends it. */
export interface Monitor {
  /** `share` is the part of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
  /** Heeded once the options have been checked. */
  readonly signal?: AbortSignal;
}

/** Radians per second in one revolution per minute. */
export const RPM = Math.PI / 30;
export const DEGREE = Math.PI / 180;
export const TURN = 2 * Math.PI;

export function valuesOf(sweep: Sweep, key: string): number[] {
  if (typeof sweep !== 'object') return [checkedNumber(sweep, key)];
  if (!('from' in sweep)) {
    if (sweep.length === 0) throw refusal(`Give at least one value of ${key}.`, key);
    return sweep.map((value) => checkedNumber(value, key));
  }
  return within([key], () => {
    const [from, to] = [checkedNumber(sweep.from, 'from'), checkedNumber(sweep.to, 'to')];
    const steps = checkedCount(sweep.steps, 'steps', 1e5);
    return Array.from({ length: steps + 1 }, (_, k) => rounded(from + ((to - from) * k) / steps, 15));
  });
}

/** The speed of greatest magnitude, at which a basis takes its bearings. */
export const fastest = (speeds: readonly number[]): number =>
  speeds.reduce((best, speed) => (Math.abs(speed) > Math.abs(best) ? speed : best));

export function report(monitor: Monitor, share: number): void {
  monitor.signal?.throwIfAborted();
  monitor.onProgress?.(share);
}
