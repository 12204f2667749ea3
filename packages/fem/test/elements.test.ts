import { type CellType, mappedMesh, referenceCell } from '@asterion/mesh';
import { expect, test } from 'vitest';
import type { ElementState } from '../src/element.ts';
import { displacement, type Model, type Position, solveStatic } from '../src/index.ts';
import { E, NU, plastic, steel } from './fixtures.ts';

const PLANE: CellType[] = ['TRIA3', 'TRIA6', 'QUAD4', 'QUAD8', 'QUAD9'];
const SOLID: CellType[] = ['TETRA4', 'TETRA10', 'PENTA6', 'PENTA15', 'HEXA8', 'HEXA20', 'HEXA27', 'PYRAM5', 'PYRAM13'];
const FAMILY: [CellType, Model][] = [
  ...PLANE.flatMap((cell): [CellType, Model][] => [
    [cell, 'plane-strain'],
    [cell, 'axisymmetric'],
  ]),
  ...SOLID.map((cell): [CellType, Model] => [cell, '3d']),
];

const skewed = (cell: CellType, n: number) =>
  mappedMesh({
    cell,
    divisions: Array(referenceCell(cell).dimension).fill(n),
    map: (u, v, w) => [1 + u + 0.3 * v + 0.1 * w, 0.2 * u + v, 1.2 * w],
  });
const sides = (model: Model) => ['u0', 'u1', 'v0', 'v1', ...(model === '3d' ? ['w0', 'w1'] : [])];

test.each(FAMILY)('%s, %s: a uniform strain is reproduced', async (cell, model) => {
  const shear = model === 'axisymmetric' ? 0 : 4e-3;
  const field = {
    ux: ([x, y]: Position) => 1e-3 * x + shear * y,
    uy: ([, y]: Position) => 2e-3 * y,
    ...(model === '3d' && { uz: ([x, y, z]: Position) => 6e-3 * x + 8e-3 * y - 1e-3 * z }),
  };
  const supports = sides(model).map((group) => ({ group, ...field }));
  const { solution } = await solveStatic({
    mesh: skewed(cell, 3),
    model,
    materials: [{ law: steel() }],
    supports,
    times: [1],
  });
  const zz = { '3d': -1e-3, 'plane-strain': 0, axisymmetric: 1e-3 }[model as string];
  const strain = [1e-3, 2e-3, zz, shear / 2, ...(model === '3d' ? [3e-3, 4e-3] : [0, 0])];
  // One point does not integrate the hoop term of a triangle exactly.
  const digits = cell === 'TRIA3' && model === 'axisymmetric' ? 5 : 12;
  for (const [i, value] of solution.nodalField('strain').values.entries())
    expect(value).toBeCloseTo(strain[i % 6] ?? Number.NaN, digits);
  expect(solution.probe({ value: 'sig_xy', take: 'mean' })).toBeCloseTo((E / (1 + NU)) * (shear / 2), 1);
});

test.each(FAMILY)('%s, %s: the plastic matrix is the derivative of the forces', (cellType, model) => {
  const mesh = skewed(cellType, 1);
  const { nodes, firstCell } = mesh.blocks.find(({ type }) => type === cellType) ?? mesh.blocks[0];
  const elements = displacement().createElements({
    mesh,
    cellType,
    cells: Int32Array.of(firstCell),
    nodes,
    model,
    thickness: 1,
    quadrature: 'full',
    law: plastic(),
  });
  const size = elements.layout.length;
  const evaluate = (moved: number, by: number) => {
    const values = Float64Array.from({ length: size }, (_, i) => 0.02 * Math.sin(i * i) + (i === moved ? by : 0));
    const state: ElementState = {
      values,
      wanted: 'tangent',
      force: new Float64Array(size),
      scale: new Float64Array(size),
      matrix: new Float64Array(size * size),
    };
    elements.evaluate(0, state);
    return state;
  };
  const { matrix } = evaluate(0, 0);
  for (let j = 0; j < size; j++) {
    const [plus, minus] = [evaluate(j, 1e-7).force, evaluate(j, -1e-7).force];
    const error = Math.max(...plus.map((force, i) => Math.abs((force - minus[i]) / 2e-7 - matrix[i * size + j])));
    expect(error / E).toBeLessThan(1e-7);
  }
});

test.each<[CellType, number]>([
  ['QUAD4', 2],
  ['TRIA6', 3],
  ['QUAD9', 3],
])('%s converges at order %i', async (cell, order) => {
  // u = (sin πx sin πy, 0) in plane strain, with λ = μ.
  const { PI, sin, cos } = Math;
  const mu = E / (2 * (1 + NU));
  const error = async (n: number) => {
    const { solution } = await solveStatic({
      mesh: mappedMesh({ cell, divisions: [n, n] }),
      model: 'plane-strain',
      materials: [{ law: steel() }],
      supports: sides('plane-strain').map((group) => ({ group, ux: 0, uy: 0 })),
      loads: [
        {
          bodyForce: {
            x: ([x, y]) => 4 * mu * PI * PI * sin(PI * x) * sin(PI * y),
            y: ([x, y]) => -2 * mu * PI * PI * cos(PI * x) * cos(PI * y),
          },
        },
      ],
      times: [1],
    });
    const samples = Array.from({ length: 200 }, (_, i) => [(0.7548777 * (i + 1)) % 1, (0.5698403 * (i + 1)) % 1]);
    return Math.hypot(
      ...samples.map(([x, y]) => solution.probe({ value: 'ux', at: [x, y] }) - sin(PI * x) * sin(PI * y)),
    );
  };
  expect(Math.log2((await error(8)) / (await error(16)))).toBeGreaterThan(order - 0.25);
});
