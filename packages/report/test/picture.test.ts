import { boxMesh, cellCount, createMesh, type Mesh, mappedMesh } from '@asterion/mesh';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { type Picture, pictureSvg } from '../src/index.ts';

const nodal = (mesh: Mesh, f: (x: number, y: number, z: number) => number) => {
  const c = mesh.coordinates;
  const values = Array.from({ length: c.length / 3 }, (_, n) => f(c[3 * n], c[3 * n + 1], c[3 * n + 2]));
  return { label: 'f', location: 'node', values } as const;
};

/** The picture, and its colour at shares of the bitmap's width and height. */
function draw(picture: Omit<Picture, 'kind' | 'title'>) {
  const svg = pictureSvg({ kind: 'picture', title: 'Test', cellEdges: false, ...picture });
  const { data, width, height } = decode(Buffer.from(svg.match(/base64,([^"]+)/)?.[1] ?? '', 'base64'));
  const colorAt = (across: number, down: number) => {
    const at = 3 * (Math.floor(down * height) * width + Math.floor(across * width));
    return [...data.subarray(at, at + 3)];
  };
  const bar = [...svg.matchAll(/fill="rgb\(([\d,]+)\)"/g)].map(([, rgb]) => rgb.split(',').map(Number));
  return { svg, colorAt, bar };
}

test('contours follow the shape functions within a cell, in the colours of the bar', () => {
  const mesh = boxMesh({ cell: 'QUAD8', divisions: [1, 1], size: [1, 1] });
  const { colorAt, bar } = draw({ mesh, field: { ...nodal(mesh, (_, y) => y * y), bands: 4 } });
  // y² passes ¼, ½ and ¾ at y = 0.5, 0.71 and 0.87.
  expect([0.45, 0.55, 0.75, 0.92].map((y) => colorAt(0.5, 1 - y))).toEqual(bar);
});

test.each(['HEXA27', 'TETRA4', 'PENTA15'] as const)('near faces of %s hide far ones', (cell) => {
  const mesh = boxMesh({ cell, divisions: [2, 2, 2], size: [1, 1, 1] });
  const field = nodal(mesh, (_x, _y, z) => z);
  const [above, below] = [1, -1].map((z) => draw({ mesh, field, view: [0, 0, z] }));
  expect(above.colorAt(0.4, 0.3)).toEqual(above.bar.at(-1));
  expect(below.colorAt(0.4, 0.3)).toEqual(below.bar[0]);
});

test('a cell without a value is grey, and round-off draws no contours', () => {
  const mesh = createMesh({
    coordinates: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0],
    blocks: [{ type: 'TRIA3', nodes: [0, 1, 2, 0, 2, 3] }],
  });
  const { colorAt, bar } = draw({ mesh, field: { label: 'f', location: 'cell', values: [5, Number.NaN] } });
  expect([colorAt(0.8, 0.8), colorAt(0.2, 0.2)]).toEqual([bar[0], [203, 210, 220]]);
  expect(draw({ mesh, field: nodal(mesh, (x) => 200 + 1e-12 * x) }).bar).toHaveLength(1);
});

test('a small displacement is magnified by a round factor, which is stated', () => {
  const mesh = boxMesh({ cell: 'QUAD4', divisions: [2, 2], size: [10, 10] });
  expect(draw({ mesh, displacement: mesh.coordinates.map((x) => x * 3e-4) }).svg).toContain('Displacements × 200');
  expect(draw({ mesh, displacement: mesh.coordinates.map((x) => x * 0.3) }).svg).toContain('to scale');
  expect(() => draw({ mesh, displacement: [1] })).toThrow('three finite numbers for each node');
});

test('overlays are drawn and named once', () => {
  const mesh = boxMesh({ cell: 'QUAD4', divisions: [1, 1], size: [1, 1] });
  const overlays = [0, 1].map((y) => ({
    name: 'tie <1>',
    points: [
      [0, y],
      [1, y],
    ],
  }));
  const { svg } = draw({ mesh, overlays });
  expect(svg).toContain('M12 528L528 528');
  expect(svg.match(/tie &#60;1&#62;/g)).toHaveLength(1);
});

test('a hundred thousand cells make a picture of modest size', () => {
  const mesh = mappedMesh({ cell: 'QUAD4', divisions: [400, 250], map: (u, v) => [u, v * (0.3 + u * u)] });
  expect(cellCount(mesh)).toBeGreaterThan(1e5);
  expect(draw({ mesh, field: nodal(mesh, (x, y) => Math.sin(9 * x) * y) }).svg.length).toBeLessThan(400_000);
});

test('a picture and its colour bar fit the width that is asked for', () => {
  const mesh = boxMesh({ cell: 'QUAD4', divisions: [4, 1], size: [4, 1] });
  const svg = pictureSvg({ kind: 'picture', title: 'Test', mesh, field: nodal(mesh, (x) => x) }, { width: 480 });
  expect(svg).toContain('viewBox="0 0 480 ');
  expect(Number(svg.match(/<image width="([\d.]+)"/)?.[1])).toBeLessThan(350);
  for (const [, x] of svg.matchAll(/translate\(([\d.]+)/g)) expect(Number(x)).toBeLessThan(480);
});
