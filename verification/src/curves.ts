import type { Curve, CurveSeries } from './case.ts';

const MOST_POINTS = 400;

/** The curve as the report keeps it: six digits, and a few hundred points a series. */
export const decimated = (curve: Curve): Curve => ({ ...curve, series: curve.series.map(decimatedSeries) });

function decimatedSeries(series: CurveSeries): CurveSeries {
  const kept = keptIndices(series);
  const thinned = (values: readonly number[]) => kept.map((i) => Number(values[i]?.toPrecision(6)));
  return { ...series, x: thinned(series.x), y: thinned(series.y) };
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
