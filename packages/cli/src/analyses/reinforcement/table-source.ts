import { InputError } from '@asterion/kernel';
import { createMesh } from '@asterion/mesh';
import type { Context } from '../../analysis.ts';
import { openTable } from '../../tables/index.ts';
import type { ForceSource, Plan } from './source.ts';

const [force, moment] = [{ unit: 'N/m' }, { unit: 'N.m/m' }] as const;
const length = { unit: 'm', optional: true } as const;
const COLUMNS = {
  element: { kind: 'text', aliases: ['cell'] },
  nxx: force,
  nyy: force,
  nxy: force,
  mxx: moment,
  myy: moment,
  mxy: moment,
  qx: force,
  qy: force,
  combination: { kind: 'text', aliases: ['case', 'load case'], optional: true },
  group: { kind: 'text', optional: true, gaps: true },
  thickness: { ...length, gaps: true },
  x: length,
  y: length,
} as const;

export function tableSource(file: string, isSaggingPositive: boolean, context: Context): ForceSource {
  const sign = isSaggingPositive ? -1 : 1;
  return async (visit) => {
    const places = new Map<string, readonly [number, number]>();
    let fault: InputError | undefined;
    await context.stream(file, ['forces'], async (chunks) => {
      const table = await openTable(chunks, {
        columns: COLUMNS,
        refuseDoubt: true,
        warn: (message) => context.warn(`${file}: ${message}`),
      });
      table.forEach(({ element, combination, group, thickness, x, y, nxx, nyy, nxy, mxx, myy, mxy, qx, qy }, line) => {
        if (fault) return;
        if (x !== undefined && y !== undefined && !places.has(element)) places.set(element, [x, y]);
        const forces = { nxx, nyy, nxy, mxx: sign * mxx, myy: sign * myy, mxy: sign * mxy, qx, qy };
        try {
          visit({ element, loading: combination, forces, groups: group === undefined ? [] : [group], thickness });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const isOfStudy =
            error.path.length > 0 && (thickness === undefined || !/cover|thickness/.test(error.path.join()));
          if (!isOfStudy) throw new InputError(`Element ${element}: ${error.message}`, { line });
          // Thrown here, it would be given the table's name.
          fault = error;
        }
      });
    });
    if (fault) throw fault;
    return planOf(places);
  };
}

/** A tile around each point, which fills a regular grid. */
function planOf(places: ReadonlyMap<string, readonly [number, number]>): Plan | undefined {
  const points = [...places.values()];
  const axes = [0, 1].map((k) => Float64Array.from(new Set(points.map((point) => Number(point[k].toFixed(6))))).sort());
  const spans = axes.map((values) => values[values.length - 1] - values[0]);
  if (!(spans[0] > 0 && spans[1] > 0)) return undefined;
  const isGrid = axes[0].length * axes[1].length <= 2 * points.length;
  const [a, b] = spans.map(
    (span, k) => (isGrid ? span / (axes[k].length - 1) : Math.sqrt((spans[0] * spans[1]) / points.length)) / 2,
  );
  const coordinates = points.flatMap(([x, y]) => [x - a, y - b, 0, x + a, y - b, 0, x + a, y + b, 0, x - a, y + b, 0]);
  const nodes = Int32Array.from({ length: 4 * points.length }, (_, node) => node);
  return {
    mesh: createMesh({ coordinates, blocks: [{ type: 'QUAD4', nodes }] }),
    cells: new Map([...places.keys()].map((element, cell) => [element, cell])),
  };
}
