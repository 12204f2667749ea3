import { type Chart, chartSvg, type Series } from '@asterion/report';
import type { Curve, CurveSeries } from '../case.ts';

export interface Figure {
  readonly title: string;
  /** For those who cannot see it. */
  readonly description: string;
  readonly svg: string;
}

const SIZE = { width: 380, height: 230 };
const FEW_POINTS = 16;
const REFERENCE_COLOR = '#1f2937';

/** `range` is that of the y axis. */
export async function figureOf(
  { title, xLabel, yLabel, log, equalAxes, series }: Curve,
  range?: readonly [number, number],
): Promise<Figure> {
  const hasOneReference = series.filter(({ isReference }) => isReference).length === 1;
  const chart: Chart = {
    kind: 'chart',
    title,
    x: { label: xLabel, log },
    y: { label: yLabel, log, range },
    equalAxes,
    series: series.map((one) => ({
      name: series.length > 1 ? one.name : undefined,
      x: one.x,
      y: one.y,
      style: styleOf(one),
      color: one.isReference && hasOneReference ? REFERENCE_COLOR : undefined,
    })),
  };
  const description = `${yLabel} against ${xLabel}: ${[...new Set(series.map(({ name }) => name))].join(', ')}`;
  return { title, description, svg: await chartSvg(chart, SIZE) };
}

function styleOf({ x, isReference, isScatter }: CurveSeries): Series['style'] {
  if (isScatter) return 'points';
  if (isReference) return x.length <= FEW_POINTS ? 'points' : 'dashed';
  return x.length <= FEW_POINTS ? 'line-points' : 'line';
}
