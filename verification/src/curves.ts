import { rounded } from '@asterion/kernel';
import type { Curve, CurveSeries } from './case.ts';

const MOST_POINTS = 400;

/** The curve as the report keeps it: six digits, and a few hundred points a series. */
export function decimated(curve: Curve): Curve {
  // A fast oscillation then keeps its envelope, and no longer its frequency.
  const isMuchThinned = curve.series.some(({ x }) => x.length > 10 * MOST_POINTS);
  const title = isMuchThinned ? `${curve.title}, thinned to its extremes` : curve.title;
  return { ...curve, title, series: curve.series.map(decimatedSeries) };
}

function decimatedSeries(series: CurveSeries): CurveSeries {
  const { name, x, y } = series;
  if (x.length !== y.length) throw new Error(`The series "${name}" has ${x.length} values of x and ${y.length} of y.`);
  const kept = keptIndices(series);
  const thinned = (values: readonly number[]) => kept.map((i) => rounded(values[i]));
  return { ...series, x: thinned(x), y: thinned(y) };
}

/** Each stretch keeps its extremes along both axes, so that peaks and the tips of loops survive. */
function keptIndices({ x, y }: CurveSeries): number[] {
  if (x.length <= MOST_POINTS) return Array.from(x, (_, i) => i);
  const stretch = Math.ceil((4 * x.length) / (MOST_POINTS - 4));
  const kept = new Set([0, x.length - 1]);
  for (let start = 0; start < x.length; start += stretch) {
    for (const values of [x, y]) {
      let [least, greatest] = [start, start];
      for (let i = start; i < Math.min(start + stretch, x.length); i++) {
        if (values[i] < values[least]) least = i;
        if (values[i] > values[greatest]) greatest = i;
      }
      kept.add(least).add(greatest);
    }
  }
  return [...kept].sort((a, b) => a - b);
}
