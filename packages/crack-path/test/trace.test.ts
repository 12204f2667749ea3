import { boxMesh, type Mesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { crackMesh, traceCracks } from '../src/index.ts';

const mesh = boxMesh({ cell: 'TRIA6', divisions: [25, 25], size: [1, 1] });
const atNodes = (f: (x: number, y: number) => number[], { coordinates: c }: Mesh = mesh) =>
  Array.from({ length: c.length / 3 }, (_, node) => f(c[3 * node], c[3 * node + 1])).flat();
/** Saturated at 1 around the line y = 0.3 + 0.4 x, which opens by 0.01 and slides. */
const across = (x: number, y: number) => (y - 0.3 - 0.4 * x) / Math.hypot(1, 0.4);
const field = atNodes((x, y) => [Math.min(1, (1.3 - 0.2 * (x - 0.5) ** 2) * Math.exp(-((across(x, y) / 0.08) ** 2)))]);
const jump = (x: number, y: number) => 0.005 * Math.tanh(across(x, y) / 0.025);
const displacement = atNodes((x, y) => [
  (jump(x, y) * 0.6) / Math.hypot(1, 0.4),
  (jump(x, y) * 1.4) / Math.hypot(1, 0.4),
  0,
]);

test('with no parameter given, a saturated band gives its line and its opening', () => {
  const { cracks, warnings } = traceCracks({ mesh, field, displacement });
  const inner = cracks[0].points.filter(({ position: [x] }) => x > 0.15 && x < 0.85);
  expect([warnings, cracks[0].name]).toEqual([[], 'crack1']);
  expect(cracks[0].length).toBeGreaterThan(0.95);
  for (const { position, opening } of inner) {
    expect(Math.abs(across(position[0], position[1]))).toBeLessThan(0.005);
    expect(Math.abs((opening ?? 0) / 0.01 - 1)).toBeLessThan(0.1);
  }
  expect(crackMesh(cracks)?.cellGroups.get('crack1')).toHaveLength(cracks[0].points.length - 1);
});

test('a wide plateau whose highest node lies on its edge gives the whole crack', () => {
  const plateau = atNodes((x, y) => [
    Math.min(1, 3 * Math.exp(-(((x - 0.5) / 0.15) ** 2))) +
      0.04 * Math.exp(-((x - 0.36) ** 2 + (y - 0.1) ** 2) / 0.002),
  ]);
  expect(traceCracks({ mesh, field: plateau, searches: [{ samples: 100 }] }).cracks[0].length).toBeGreaterThan(0.85);
});

test('a mesh in the xz plane gives the same path', () => {
  const turned = { ...mesh, coordinates: Float64Array.from(atNodes((x, y) => [x, 7, y])) };
  const [flat, upright] = [mesh, turned].map(
    (given) => traceCracks({ mesh: given, field, searches: [{ samples: 50 }] }).cracks[0],
  );
  expect(upright.points.map(({ position }) => position)).toEqual(flat.points.map(({ position: [x, y] }) => [x, 7, y]));
});

test('a field that never reaches the threshold has no crack', () => {
  const { cracks } = traceCracks({ mesh, field, searches: [{ threshold: 2 }] });
  expect(cracks).toEqual([{ name: 'crack1', points: [], length: 0 }]);
  expect(crackMesh(cracks)).toBeUndefined();
});

test('bad input is named', () => {
  expect(() => traceCracks({ mesh, field, searches: [{ step: 0 }] })).toThrow(/step must be > 0/);
  expect(() => traceCracks({ mesh, field, searches: [{ step: 4e-5 }] })).toThrow(/too short for cells of size/);
  expect(() => traceCracks({ mesh, field: [1] })).toThrow(/at each of the 2601 nodes/);
  expect(() => traceCracks({ mesh: boxMesh({ cell: 'HEXA8', divisions: [1, 1, 1], size: [1, 1, 1] }), field })).toThrow(
    /2D mesh/,
  );
});
