import { shapeTable } from '@asterion/fem/element';
import { InputError } from '@asterion/kernel';
import { cellNodes, cellTypeOf, PointLocator } from '@asterion/mesh';
import type { Concrete } from './concrete.ts';
import type { Point } from './geometry.ts';
import type { PrincipalStresses } from './principal.ts';

/** A local extreme of a principal stress. */
export interface Extremum {
  /** A valley of the smallest principal stress, or a peak of the largest. */
  readonly kind: 'valley' | 'peak';
  readonly at: Point;
  readonly stress: number;
}

/** The points at which the stresses are compared. */
export interface SearchGrid {
  readonly step: Point;
  /** Leaves out the last row and column, as Code_Aster does. */
  readonly truncated?: boolean;
}

/** The grid points that pass their four neighbours, strongest first. */
export function findExtrema(
  { mesh, largest, smallest }: PrincipalStresses,
  concrete: Concrete,
  { step, truncated = false }: SearchGrid,
): Extremum[] {
  const { low, high } = concrete;
  const [columns, rows] = [0, 1].map((k) => Math.ceil((high[k] - low[k]) / step[k] - 1e-6) + (truncated ? 0 : 1));
  if (!(step[0] > 0 && step[1] > 0 && columns > 0 && rows > 0 && columns * rows <= 4e6))
    throw new InputError('The steps must be positive, and give four million points at most.', { path: ['gridStep'] });
  const pointAt = (i: number): Point => [
    Math.min(low[0] + (i % columns) * step[0], high[0]),
    Math.min(low[1] + Math.floor(i / columns) * step[1], high[1]),
  ];
  const locator = new PointLocator(mesh);
  const [compression, tension] = [0, 1].map(() => new Float64Array(columns * rows).fill(-Infinity));
  for (let i = 0; i < columns * rows; i++) {
    const location = concrete.contains(pointAt(i)) && locator.locate(pointAt(i));
    if (!location) continue;
    const nodes = cellNodes(mesh, location.cell);
    const [shapes] = shapeTable(cellTypeOf(mesh, location.cell), { count: 1, points: location.xi }).values;
    compression[i] = shapes.reduce((sum, shape, a) => sum - shape * smallest[nodes[a]], 0);
    tension[i] = shapes.reduce((sum, shape, a) => sum + shape * largest[nodes[a]], 0);
  }
  const maxima = (values: Float64Array, kind: Extremum['kind']): Extremum[] => {
    const isMaximum = (i: number) =>
      [i - columns, i + columns, i % columns > 0 ? i - 1 : -1, (i + 1) % columns > 0 ? i + 1 : -1].every(
        (other) => values[i] > (values[other] ?? -Infinity),
      );
    return [...values.keys()]
      .filter(isMaximum)
      .map((i) => ({ kind, at: pointAt(i), stress: kind === 'peak' ? values[i] : -values[i] }));
  };
  return [...maxima(compression, 'valley'), ...maxima(tension, 'peak')].sort(
    (a, b) => Math.abs(b.stress) - Math.abs(a.stress),
  );
}
