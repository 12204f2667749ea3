import { type Model, type StaticProblem, solveStatic } from '@asterion/fem';
import type { ElementState } from '@asterion/fem/element';
import type { Law } from '@asterion/kernel';
import { brittleDamage, concreteDamage, mazars } from '@asterion/laws-damage';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, type CellType, mappedMesh } from '@asterion/mesh';
import { planeStress } from '@asterion/plane-stress-deborst';
import { expect, test } from 'vitest';
import { gradEpsi } from '../src/index.ts';

const ELASTIC = { E: 10, NU: 0.2 };
const LAWS: Record<string, () => Law> = {
  brittle: () => brittleDamage.create({ ...ELASTIC, SY: 0.1, D_SIGM_EPSI: -0.1 }),
  concrete: () => concreteDamage.create({ ...ELASTIC, SYT: 0.1, D_SIGM_EPSI: -0.1 }),
  mazars: () => mazars.create({ ...ELASTIC, EPSD0: 0.01, AT: 0.8, BT: 10, AC: 1, BC: 5, K: 0.7 }),
  soil: () => druckerPrager.create({ ...ELASTIC, ALPHA: 0.05, SY: 0.2, H: 1, P_ULTM: 9 }),
};
const CELLS: [CellType, Model][] = [
  ['TRIA6', 'plane-strain'],
  ['QUAD8', 'plane-stress'],
  ['QUAD8', 'axisymmetric'],
  ['TETRA10', '3d'],
  ['PENTA15', '3d'],
  ['HEXA20', '3d'],
];

test.each(CELLS.flatMap((cell) => Object.keys(LAWS).map((law): [CellType, Model, string] => [...cell, law])))(
  '%s, %s, %s: the four blocks are the derivatives of the forces',
  (cellType, model, name) => {
    const mesh = mappedMesh({
      cell: cellType,
      divisions: model === '3d' ? [1, 1, 1] : [1, 1],
      map: (u, v, w) => [1 + u + 0.2 * v, v, w],
    });
    const { nodes, firstCell } = mesh.blocks.find(({ type }) => type === cellType) ?? mesh.blocks[0];
    const law = model === 'plane-stress' ? planeStress(LAWS[name](), { tolerance: 1e-13 }) : LAWS[name]();
    const elements = gradEpsi({ characteristicLength: 0.3 }).createElements({
      mesh,
      cellType,
      cells: Int32Array.of(firstCell),
      nodes,
      model,
      thickness: 1,
      quadrature: 'reduced',
      law,
    });
    const size = elements.layout.length;
    const evaluate = (moved: number, by: number) => {
      const values = Float64Array.from({ length: size }, (_, i) => 0.05 * Math.sin(i * i + 1) + (i === moved ? by : 0));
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
    let worst = 0;
    for (let j = 0; j < size; j++) {
      const [plus, minus] = [evaluate(j, 1e-6).force, evaluate(j, -1e-6).force];
      for (let i = 0; i < size; i++)
        worst = Math.max(worst, Math.abs((plus[i] - minus[i]) / 2e-6 - matrix[i * size + j]));
    }
    expect(worst).toBeLessThan(1e-6);
    expect(matrix.subarray(size - 3, size).some(Boolean)).toBe(true);
  },
);

const ring = (changes: Partial<StaticProblem>): StaticProblem => ({
  mesh: boxMesh({ cell: 'QUAD8', divisions: [2, 2], size: [1, 1], origin: [1, 0] }),
  model: 'axisymmetric',
  formulation: gradEpsi({ characteristicLength: 0.2 }),
  materials: [{ law: LAWS.brittle() }],
  supports: [
    { group: 'ymin', uy: 0 },
    { group: 'ymax', uy: 0.005 },
  ],
  times: [1],
  ...changes,
});

test('a uniform strain is kept, its hoop part too; a coarse mesh warns with the size needed', async () => {
  const { solution, warnings } = await solveStatic(ring({}));
  expect(solution.probe({ value: 'epsr_zz', at: [1.25, 0.5] })).toBeCloseTo(-0.001, 12);
  expect(warnings.join()).toMatch(/cells of size 0.5 .* Refine to 0.2/);
});

test('a law without the capability is refused', async () => {
  await expect(solveStatic(ring({ materials: [{ law: elastic.create(ELASTIC) }] }))).rejects.toThrow(
    /lacks the capability "regularised".* such as mazars/,
  );
});
