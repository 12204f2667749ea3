import { boxMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type Chart, chartSvg, renderReport } from '../src/index.ts';

const chart = (changes: Partial<Chart>): Chart => ({
  kind: 'chart',
  title: 'Curve',
  x: { label: 'x' },
  y: { label: 'y' },
  series: [],
  ...changes,
});

/** The pixels of each line drawn. */
const linesOf = (svg: string) =>
  [...svg.matchAll(/class="mark-line[^>]*><path[^>]*? d="M([^"]+)"/g)].map(([, path]) =>
    path.split('L').map((point) => point.split(',').map(Number)),
  );

test('a loop keeps its order, and equal axes make a square of a square', async () => {
  const series = [{ x: [0, 1, 1, 0], y: [0, 0, 1, 1] }];
  const [[a, b, c, d]] = linesOf(await chartSvg(chart({ series, equalAxes: true })));
  expect(b[0] - a[0]).toBeCloseTo(b[1] - c[1], 1);
  expect(d[0]).toBe(a[0]);
});

test('a log axis spaces decades equally, and breaks the line at a value that it cannot show', async () => {
  const series = [{ x: [0, 1, 2, 3, 4, 5], y: [1, 1e-3, 1e-6, 0, 1, 0.1] }];
  const lines = linesOf(await chartSvg(chart({ series, y: { label: 'y', log: true } })));
  expect(lines.map(({ length }) => length)).toEqual([3, 2]);
  const [a, b, c] = lines[0];
  expect(b[1] - a[1]).toBeCloseTo(c[1] - b[1], 1);
});

test('a long history is thinned without losing its peak', async () => {
  const x = Float64Array.from({ length: 200_000 }, (_, i) => i);
  const [line] = linesOf(await chartSvg(chart({ series: [{ x, y: x.map((i) => Number(i === 77_777)) }] })));
  expect(line.length).toBeLessThan(3000);
  expect(Math.min(...line.map(([, y]) => y))).toBe(0);
});

test('names stay text everywhere', async () => {
  const name = '"></text><script>alert(1)</script>';
  const mesh = boxMesh({ cell: 'QUAD4', divisions: [1, 1], size: [1, 1] });
  const html = await renderReport({
    title: name,
    subtitle: name,
    failure: name,
    warnings: [name],
    summary: { [name]: name },
    blocks: [
      chart({
        title: name,
        x: { label: name },
        series: [{ name, x: [0, 1], y: [0, 1] }],
        rules: [{ axis: 'x', at: 0.5, label: name }],
      }),
      {
        kind: 'picture',
        title: name,
        mesh,
        field: { label: name, location: 'node', values: [0, 1, 2, 3] },
        overlays: [{ name, color: name, points: [[0, 0]] }],
      },
      { kind: 'table', title: name, caption: name, columns: [name], rows: [[name]] },
      { kind: 'note', title: name, paragraphs: [name] },
      { kind: 'listing', title: name, text: name },
    ],
  });
  expect(html).not.toContain('<script');
  expect(html).toContain('&#60;script&#62;alert(1)');
  expect(html).not.toMatch(/(src|href)="(?!data:)/);
});

test('a long table says what it leaves out', async () => {
  const rows = Array.from({ length: 1000 }, (_, i) => [1234567 + i, 1 / 3, null]);
  const html = await renderReport({
    title: 'T',
    blocks: [{ kind: 'table', title: 'Rows', columns: ['n', 'third', 'none'], rows }],
  });
  expect(html).toContain('800 rows are not shown');
  expect(html).toContain('<td>1235566</td><td>0.333333</td><td>–</td>');
});
