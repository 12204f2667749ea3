import { describe, expect, it } from 'vitest';
import {
  boxMesh,
  CELL_TYPES,
  type CellType,
  createMesh,
  groupCells,
  mappedMesh,
  measure,
  orient,
  referenceCell,
} from '../src/index.ts';

function oneCell(type: CellType, ...points: number[][]) {
  const coordinates = points.flatMap(([x, y, z = 0]) => [x, y, z]);
  return createMesh({ coordinates, blocks: [{ type, nodes: points.map((_, a) => a) }], cellLabels: ['M17'] });
}

describe('orient', () => {
  it.each(CELL_TYPES.filter((type) => referenceCell(type).dimension > 1))('mirrors inverted %s', (cell) => {
    const ones = [1, 1, 1].slice(0, referenceCell(cell).dimension);
    const box = boxMesh({ cell, divisions: ones.with(0, 2), size: ones, origin: [0, 0, 7] });
    const image = { ...box, coordinates: box.coordinates.map((x, i) => (i % 3 === 0 ? -x : x)) };
    const before = image.blocks[0].nodes.slice();
    const { mesh, reoriented } = orient(image);
    expect(reoriented).toBe(groupCells(box, 'all').length);
    expect(orient(mesh).reoriented).toBe(0);
    expect(measure(mesh)).toBeCloseTo(1, 12);
    expect(image.blocks[0].nodes).toEqual(before);
  });

  it('leaves a shell as it is', () => {
    const tube = mappedMesh({
      cell: 'QUAD9',
      divisions: [24, 1],
      map: (u, v) => [Math.cos(6 * u), v, Math.sin(6 * u)],
    });
    expect(orient(tube).mesh).toBe(tube);
    expect(measure(tube)).toBeCloseTo(6, 3);
  });

  it('accepts quarter-point cells with rounded coordinates, collapsed cells, and tiny cells far from the origin', () => {
    const quarterPoint = oneCell('TRIA6', [0, 0], [1, 0], [0, 1], [0.2499, 0], [0.5, 0.5], [0, 0.25]);
    const collapsed = oneCell('QUAD4', [0, 0], [1, 0], [0, 1], [0, 1]);
    const remote = boxMesh({ cell: 'HEXA20', divisions: [1, 1, 1], size: [1e-3, 1e-3, 1e-6], origin: [1e6, 1e6, 0] });
    for (const mesh of [quarterPoint, collapsed, remote]) expect(orient(mesh).reoriented).toBe(0);
  });

  it.each([
    [
      'TETRA4',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ],
      'Cell M17 (TETRA4 near 0.5, 0.5, 0) is degenerate: it has no volume',
    ],
    [
      'TRIA3',
      [
        [0, 0],
        [0.1, 0.3],
        [0.3, 0.9],
      ],
      'it has no area',
    ],
    [
      'SEG2',
      [
        [1, 1],
        [1, 1],
      ],
      'it has no length',
    ],
    [
      'QUAD4',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ],
      'det J changes sign',
    ],
    [
      'QUAD4',
      [
        [0, 0],
        [1, 0],
        [0.45, 0.45],
        [0, 1],
      ],
      'det J changes sign',
    ],
    [
      'TRIA6',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0.2, 0],
        [0.5, 0.5],
        [0, 0.5],
      ],
      'det J changes sign',
    ],
  ] as [CellType, number[][], string][])('names a degenerate %s %j', (type, points, message) => {
    expect(() => orient(oneCell(type, ...points))).toThrow(message);
  });
});
