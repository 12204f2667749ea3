import { axisX, axisY, frame, gridX, gridY, type Markish, plot, type ScaleOptions } from '@observablehq/plot';
import { useLayoutEffect } from 'preact/hooks';
import { shown } from '../numbers.ts';
import { useWidth } from './use-width.ts';

export const COLORS = {
  main: '#1f5fa8',
  second: '#d9541e',
  third: '#159bb0',
  ink: '#1f2937',
  ghost: '#b4bcc8',
  axis: '#8a94a3',
};

interface Props {
  readonly name: string;
  readonly x: ScaleOptions;
  readonly y: ScaleOptions;
  /** Height over width. */
  readonly shape: number;
  readonly marks: () => Markish[];
  /** What the chart is of: it is drawn again when one of these changes. */
  readonly of: readonly unknown[];
}

const LEAST_HEIGHT = 220;
/** Keeps a curve off the frame, in pixels. */
const INSET = 8;
const tickFormat = (value: number) => shown(value, 8);

export function Chart({ name, x, y, shape, marks, of }: Props) {
  const [ref, width] = useWidth();
  useLayoutEffect(() => {
    if (width === 0) return;
    const height = Math.max(Math.round(Math.min(shape * width, 0.55 * innerHeight)), LEAST_HEIGHT);
    const [across, up] = [{ ticks: Math.max(width / 110, 3) }, { ticks: height / 60 }];
    const labels = { labelAnchor: 'center', labelArrow: 'none', tickSize: 0, tickPadding: 7, tickFormat } as const;
    const grid = { stroke: '#e8ebf0', strokeOpacity: 1 };
    const figure = plot({
      width,
      height,
      marginLeft: 68,
      marginRight: 22,
      marginTop: 8,
      marginBottom: 42,
      style: { fontFamily: 'inherit', fontSize: '12px' },
      x: { nice: !x.domain, inset: x.domain ? 0 : INSET, ...x },
      y: { nice: !y.domain, inset: y.domain ? 0 : INSET, ...y },
      marks: [
        gridX({ ...across, ...grid }),
        gridY({ ...up, ...grid }),
        axisX({ ...across, ...labels }),
        axisY({ ...up, ...labels }),
        frame({ stroke: '#c5ccd6' }),
        ...marks(),
      ],
    });
    ref.current?.replaceChildren(figure);
  }, [width, ...of]);
  return <div class="chart" role="img" aria-label={name} ref={ref} />;
}
