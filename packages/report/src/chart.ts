import type { TopLevelSpec } from 'vega-lite';
import type { Chart, Rule, Series } from './blocks.ts';
import { dataOf, domainsOf, type Interval, isShown, type Size } from './chart-data.ts';
import { FONT, INK, MUTED, PALETTE, withoutControls } from './text.ts';

type Layer = Extract<TopLevelSpec, { layer: unknown }>['layer'][number];
type Style = NonNullable<Series['style']>;

export const WIDE_CHART: Size = { width: 840, height: 340 };
export const NARROW_CHART: Size = { width: 390, height: 280 };

const LINEAR_SCALE = { type: 'linear', zero: false } as const;
const LOG_SCALE = { type: 'log' } as const;

const CONFIG = {
  aria: false,
  font: FONT,
  view: { stroke: '#c5ccd6' },
  axis: {
    domainColor: '#9aa4b2',
    tickColor: '#9aa4b2',
    gridColor: '#e8ebf0',
    labelColor: MUTED,
    labelFontSize: 12,
    labelSeparation: 8,
    titleColor: INK,
    titleFontSize: 13,
    titleFontWeight: 500,
    titlePadding: 10,
  },
  legend: { orient: 'top', labelColor: INK, labelFontSize: 12, labelLimit: 260, columnPadding: 14, offset: 8 },
} as const;

/** A standalone SVG. `size` is that of the plotting area, in pixels. */
export async function chartSvg(chart: Chart, size: Size = WIDE_CHART): Promise<string> {
  // They take half a second to load, which a report without charts is spared.
  const [{ parse, View }, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const view = new View(parse(compile(specOf(chart, size)).spec), { renderer: 'none' });
  try {
    return withoutControls(await view.toSVG());
  } finally {
    view.finalize();
  }
}

function specOf(chart: Chart, size: Size): TopLevelSpec {
  const domains = domainsOf(chart, size);
  const x = positionEncoding(chart, 'x', domains.x, size.width / 80);
  const y = positionEncoding(chart, 'y', domains.y, size.height / 50);
  const color = colorEncoding(chart.series, size);
  const data = chart.series.map((_, index) => dataOf(chart, index, domains, size));
  const dataIn = (...styles: Style[]) => ({
    values: data.filter((_, index) => styles.includes(chart.series[index].style ?? 'line')).flat(),
  });
  const clip = Boolean(chart.x.range ?? chart.y.range);
  const line = { type: 'line', clip, strokeWidth: 1.8, strokeJoin: 'round' } as const;
  const joined = { x, y, color, detail: { field: 'piece' }, order: { field: 'order', type: 'quantitative' } } as const;
  const point = { type: 'point', clip, filled: true, opacity: 1 } as const;
  const rules = (chart.rules ?? []).filter((rule) => isShown(chart[rule.axis], rule.at));
  const layer: Layer[] = [
    { data: dataIn('line', 'line-points'), mark: line, encoding: joined },
    { data: dataIn('dashed'), mark: { ...line, strokeDash: [6, 4], strokeWidth: 1.4 }, encoding: joined },
    { data: dataIn('line-points'), mark: { ...point, size: 26 }, encoding: { x, y, color } },
    { data: dataIn('points'), mark: { ...point, size: 44 }, encoding: { x, y, color } },
    ...rules.flatMap((rule) => ruleLayers(rule, rule.axis === 'x' ? { x } : { y }, domains[rule.axis])),
  ];
  return { ...size, layer, config: CONFIG, padding: 8 };
}

function positionEncoding(chart: Chart, field: 'x' | 'y', domain: Interval, tickCount: number) {
  const { label, log, range } = chart[field];
  const magnitude = Math.max(...domain.map(Math.abs));
  const isExtreme = magnitude >= 1e6 || magnitude < 1e-3 || (log && domain[0] < 1e-3);
  const number = `replace(format(datum.value, '${isExtreme ? '.9~e' : '.10~r'}'), /e\\+0$|\\+/, '')`;
  // Vega leaves the labels of a logarithmic axis's minor ticks empty.
  const labelExpr = `datum.label === '' ? '' : ${number}`;
  return {
    field,
    type: 'quantitative',
    scale: { ...(log ? LOG_SCALE : LINEAR_SCALE), domain, nice: !range && !chart.equalAxes },
    axis: { title: label, tickCount: Math.round(tickCount), labelExpr },
  } as const;
}

function colorEncoding(series: readonly Series[], { width }: Size) {
  const domain = [...new Set(series.map(({ name = '' }) => name))];
  const given = (wanted: string) => series.find(({ name = '', color }) => name === wanted && color)?.color;
  const range = domain.map((name, i) => given(name) ?? PALETTE[i % PALETTE.length]);
  const values = domain.filter((name) => name !== '');
  const entryWidth = 36 + 7 * Math.max(0, ...values.map((name) => name.length));
  const legend = { title: null, values, columns: Math.max(1, Math.floor(width / entryWidth)) };
  return {
    field: 'name',
    type: 'nominal',
    scale: { domain, range },
    legend: values.length > 0 ? legend : null,
  } as const;
}

function ruleLayers({ axis, at, label = '' }: Rule, position: object, [least, greatest]: Interval): Layer[] {
  if (at < least || at > greatest) return [];
  const data = { values: [{ [axis]: at, label }] };
  const place = axis === 'x' ? { y: 0, angle: 270, dx: -6, dy: -4 } : { x: 'width' as const, dx: -6, dy: -4 };
  return [
    { data, mark: { type: 'rule', color: MUTED, strokeDash: [3, 3] }, encoding: position },
    {
      data,
      mark: { type: 'text', color: MUTED, fontSize: 11, align: 'right', baseline: 'bottom', ...place },
      encoding: { ...position, text: { field: 'label' } },
    },
  ];
}
