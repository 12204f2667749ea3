import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  boxMesh,
  CELL_TYPES,
  cellNodes,
  cellTypeOf,
  type Mesh,
  mappedMesh,
  nodeCount,
  type PointLocation,
  PointLocator,
  referenceCell,
} from '../src/index.ts';

function positionOf(mesh: Mesh, location: PointLocation | undefined): number[] {
  if (!location) return [];
  const nodes = cellNodes(mesh, location.cell);
  const shape = new Float64Array(nodes.length);
  referenceCell(cellTypeOf(mesh, location.cell)).shape(location.xi, shape);
  return [0, 1, 2].map((i) => shape.reduce((sum, value, a) => sum + value * mesh.coordinates[3 * nodes[a] + i], 0));
}

const near = (point: ArrayLike<number>, digits = 8) => Array.from(point, (x) => expect.closeTo(x, digits));
const ring = (u: number, v: number, w: number) => [(1 + u) * Math.cos(1.5 * v), (1 + u) * Math.sin(1.5 * v), w];

describe.each(CELL_TYPES.filter((type) => type !== 'POI1'))('in a ring of %s', (cell) => {
  const { dimension } = referenceCell(cell);
  const mesh = mappedMesh({ cell, divisions: [5, 8, 2].slice(0, dimension), map: ring });
  const locator = new PointLocator(mesh);

  it('finds every node', () => {
    for (let node = 0; node < nodeCount(mesh); node++) {
      const point = mesh.coordinates.subarray(3 * node, 3 * node + 3);
      expect(positionOf(mesh, locator.locate(point))).toEqual(near(point));
    }
  });

  it('finds any point inside', () => {
    const unit = fc.integer({ min: 20, max: 980 }).map((n) => n / 1000);
    fc.assert(
      fc.property(unit, unit, unit, (u, v, w) => {
        const point = ring(u, dimension > 1 ? v : 0, dimension > 2 ? w : 0);
        expect(positionOf(mesh, locator.locate(point))).toEqual(near(point));
      }),
    );
  });

  it('finds no point outside', () => {
    for (const point of [ring(-0.1, 0.5, 0), ring(1.1, 0.5, 0), ring(0.5, 0, -0.1), [Number.NaN, 0, 0]]) {
      expect(locator.locate(point)).toBeUndefined();
    }
  });
});

describe('PointLocator', () => {
  it.each([
    ['QUAD4', 16, 2],
    ['TRIA6', 3, 2],
    ['QUAD8', 12, 4],
  ] as const)('finds the true arc around %s', (cell, around, digits) => {
    const mesh = mappedMesh({ cell, divisions: [8, around], map: ring });
    const locator = new PointLocator(mesh);
    for (let v = 0; v <= 1; v += 1 / 97) {
      for (const point of [ring(0, v, 0), ring(1, v, 0)])
        expect(positionOf(mesh, locator.locate(point))).toEqual(near(point, digits));
    }
  });

  it('finds points on a shell', () => {
    const map = (u: number, v: number) => [Math.cos(3 * u), v, Math.sin(3 * u)];
    const mesh = mappedMesh({ cell: 'QUAD9', divisions: [12, 2], map });
    expect(positionOf(mesh, new PointLocator(mesh).locate(map(0.37, 0.2)))).toEqual(near(map(0.37, 0.2), 3));
  });

  it('finds the tip of quarter-point cells and its surroundings', () => {
    const mesh = mappedMesh({ cell: 'QUAD8', divisions: [4, 2], map: (u, v) => [u * u, v] });
    const locator = new PointLocator(mesh);
    for (const x of [0, 1e-6, 1e-3]) expect(positionOf(mesh, locator.locate([x, 0.3]))).toEqual(near([x, 0.3, 0]));
  });

  it('gives reference coordinates, far from the origin too', () => {
    const mesh = boxMesh({ cell: 'HEXA8', divisions: [2, 1, 1], size: [2, 1, 1], origin: [1e7, 0, 0] });
    const location = new PointLocator(mesh).locate([1e7 + 1.75, 0.5, 0]);
    expect([location?.cell, ...(location?.xi ?? [])]).toEqual(near([1, 0.5, 0, -1], 12));
  });
});
