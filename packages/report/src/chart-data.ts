import { InputError } from '@asterion/kernel';
import type { Chart, ChartAxis, Series } from './blocks.ts';
import { extent } from './text.ts';

export type Interval = [number, number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A point of a series; points of one `piece` are joined. */
export interface Datum {
  readonly x: number;
  readonly y: number;
  readonly name: string;
  readonly piece: string;
  readonly order: number;
}

/** Closer points than this, in pixels, are drawn as one. */
const RESOLUTION = 0.4;

export const isShown = (axis: ChartAxis, value: number): boolean => Number.isFinite(value) && (!axis.log || value > 0);

function domainOf(chart: Chart, key: 'x' | 'y'): Interval {
  const axis = chart[key];
  if (axis.range) return [...axis.range];
  const ruled = (chart.rules ?? []).filter((rule) => rule.axis === key).map((rule) => rule.at);
  const values = [...chart.series.flatMap((series) => Array.from(series[key])), ...ruled];
  const [least, greatest] = extent(values.filter((value) => isShown(axis, value)));
  if (least > greatest) return axis.log ? [1, 10] : [0, 1];
  // Round-off on a constant must not be drawn as a curve.
  if (greatest - least > 1e-9 * Math.abs(greatest)) {
    // Nor must round-off on zero add a tick beyond it.
    const snapped = (end: number) => (!axis.log && Math.abs(end) < 1e-5 * (greatest - least) ? 0 : end);
    return [snapped(least), snapped(greatest)];
  }
  const margin = Math.abs(least) / 10 || 1;
  return [least - margin, greatest + margin];
}

export function domainsOf(chart: Chart, { width, height }: Size): { x: Interval; y: Interval } {
  const [x, y] = [domainOf(chart, 'x'), domainOf(chart, 'y')];
  if (!chart.equalAxes) return { x, y };
  const perPixel = 1.08 * Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const around = ([a, b]: Interval, pixels: number): Interval => [
    (a + b - pixels * perPixel) / 2,
    (a + b + pixels * perPixel) / 2,
  ];
  return { x: around(x, width), y: around(y, height) };
}

/** The points that can be told apart at this size, so that a long history makes a small figure. */
export function dataOf(chart: Chart, index: number, domains: { x: Interval; y: Interval }, size: Size): Datum[] {
  const { x, y, name = '' }: Series = chart.series[index];
  if (x.length !== y.length) {
    throw new InputError(`A series has ${x.length} values of x and ${y.length} of y.`, { path: ['series', index] });
  }
  const column = pixelScale(chart.x, domains.x, size.width);
  const row = pixelScale(chart.y, domains.y, size.height);
  const data: Datum[] = [];
  let gaps = 0;
  for (let i = 0; i < x.length; i++) {
    if (!isShown(chart.x, x[i]) || !isShown(chart.y, y[i])) {
      gaps++;
      continue;
    }
    const [last, piece] = [data.at(-1), `${index}.${gaps}`];
    const isClose =
      last?.piece === piece && Math.hypot(column(x[i]) - column(last.x), row(y[i]) - row(last.y)) < RESOLUTION;
    if (!isClose) data.push({ x: x[i], y: y[i], name, piece, order: i });
  }
  return data;
}

function pixelScale(axis: ChartAxis, [least, greatest]: Interval, pixels: number): (value: number) => number {
  const warp = axis.log ? Math.log : (value: number) => value;
  const factor = pixels / (warp(greatest) - warp(least));
  return (value) => factor * warp(value);
}
