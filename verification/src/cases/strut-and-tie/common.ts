import type { Bar, Outline, Point, SizedTruss, Truss } from '@asterion/stm-optimizer';
import type { CaseContext, Values } from '../../case.ts';

export const SIZING = { minArea: 1e-6, maxIterations: 1000 };

export const rectangle = (x0: number, y0: number, x1: number, y1: number): Point[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
  [x0, y0],
];

export const DEEP_BEAM_WITH_OPENING = { outline: rectangle(0, 0, 7.5, 4.7), openings: [rectangle(0.5, 0.5, 2, 2)] };

/** `24` joins the nodes 2 and 4, counted from 1. */
export const barsOf = (names: string): Bar[] => names.split(' ').map(([a, b]) => [Number(a) - 1, Number(b) - 1]);

export const pinAndRoller = (pin: number, roller: number): Truss['supports'] => [
  { node: pin, fix: 'xy' },
  { node: roller, fix: 'y' },
];

export const valuesOf = ({ members, reactions, energy, steelVolume }: SizedTruss): Values => ({
  w: energy,
  steel: steelVolume,
  ry1: reactions[0][1],
  ry2: reactions[1][1],
  ...Object.fromEntries(
    members.flatMap(({ bar: [a, b], force, area }) => [
      [`n.${a + 1}${b + 1}`, force],
      [`a.${a + 1}${b + 1}`, area],
    ]),
  ),
});

export function plotTruss(
  { plot }: CaseContext,
  { outline, openings = [] }: Outline,
  { truss, members }: SizedTruss,
): void {
  const line = (name: string, points: readonly Point[]) => ({
    name,
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
  });
  const bars = members
    .toSorted((a, b) => a.force - b.force)
    .map(({ bar, force }) =>
      line(
        force > 0 ? 'tie' : 'strut',
        bar.map((node) => truss.nodes[node]),
      ),
    );
  const edges = [outline, ...openings].map((points) => line('concrete', points));
  plot({
    title: 'The automatic truss',
    xLabel: 'x (m)',
    yLabel: 'y (m)',
    equalAxes: true,
    series: [...bars, ...edges],
  });
}
