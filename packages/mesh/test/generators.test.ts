import { describe, expect, it } from 'vitest';
import {
  boxMesh,
  CELL_TYPES,
  cellCount,
  groupCells,
  groupNodes,
  mappedMesh,
  measure,
  nodeCount,
  orient,
  outerSides,
  referenceCell,
  sideOwners,
} from '../src/index.ts';

describe.each(CELL_TYPES.filter((type) => type !== 'POI1'))('a box of %s', (cell) => {
  const { dimension } = referenceCell(cell);
  const size = [2, 3, 5].slice(0, dimension);
  const mesh = boxMesh({ cell, divisions: [3, 2, 2].slice(0, dimension), size, origin: [1, 1, 1] });

  it('is filled with direct cells that use every node', () => {
    expect(measure(mesh)).toBeCloseTo(
      size.reduce((a, b) => a * b),
      11,
    );
    expect(orient(mesh).reoriented).toBe(0);
    expect(groupNodes(mesh, 'all')).toHaveLength(nodeCount(mesh));
  });

  it('has a group on each face, and together they are its skin', () => {
    const pairs = ({ cell, side }: ReturnType<typeof outerSides>) => Array.from(cell, (c, i) => `${c}/${side[i]}`);
    const owners = [...'xyz'.slice(0, dimension)].flatMap((axis, k) =>
      ['min', 'max'].flatMap((end, high) => {
        for (const node of groupNodes(mesh, axis + end))
          expect(mesh.coordinates[3 * node + k]).toBe(1 + high * size[k]);
        return pairs(sideOwners(mesh, groupCells(mesh, axis + end)));
      }),
    );
    expect(owners.sort()).toEqual(pairs(outerSides(mesh)).sort());
    expect(cellCount(mesh)).toBe(groupCells(mesh, 'all').length + owners.length);
  });
});

describe('mappedMesh', () => {
  const ring = (u: number, v: number) => [Math.cos, Math.sin].map((f) => (1 + u) * f((Math.PI / 2) * v));

  it.each([
    ['QUAD4', 2],
    ['TRIA6', 4],
  ] as const)('of %s approaches the area of a ring at order %i', (cell, order) => {
    const error = (n: number) => measure(mappedMesh({ cell, divisions: [n, n], map: ring })) - 0.75 * Math.PI;
    expect(Math.log2(error(8) / error(16))).toBeCloseTo(order, 1);
  });

  it('centres the middle nodes along u', () => {
    const mesh = mappedMesh({ cell: 'QUAD8', divisions: [2, 1], map: (u, v) => [u * u, v * (1 + v)], centred: true });
    expect(Array.from(groupNodes(mesh, 'v0'), (node) => mesh.coordinates[3 * node])).toEqual([
      0, 0.125, 0.25, 0.625, 1,
    ]);
    expect(Array.from(groupNodes(mesh, 'u0'), (node) => mesh.coordinates[3 * node + 1])).toEqual([0, 0.75, 2]);
  });

  it('gives direct cells for a map that mirrors', () => {
    expect(orient(mappedMesh({ cell: 'QUAD9', divisions: [2, 2], map: (u, v) => [v, u] })).reoriented).toBe(0);
  });

  it('refuses bad options', () => {
    expect(() => mappedMesh({ cell: 'HEXA8', divisions: [2, 2] })).toThrow('needs 3 positive whole numbers');
    expect(() => mappedMesh({ cell: 'HEXA8', divisions: [1e3, 1e3, 1e3] })).toThrow('exceed the limit');
    expect(() => mappedMesh({ cell: 'HEX8' as 'HEXA8', divisions: [1] })).toThrow('Did you mean "HEXA8"?');
    expect(() => mappedMesh({ cell: 'SEG2', divisions: [2], map: (u) => [1 / u] })).toThrow('not a point');
    expect(() => boxMesh({ cell: 'QUAD4', divisions: [1, 1], size: [1, -1] })).toThrow('2 positive lengths');
  });
});
