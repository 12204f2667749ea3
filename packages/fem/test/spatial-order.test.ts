import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, nodeCount } from '@asterion/mesh';
import { expect, it } from 'vitest';
import { StaticSolver } from '../src/index.ts';
import { createStructure } from '../src/model/structure.ts';
import { steel } from './fixtures.ts';

it('gives each node its own result on a mesh large enough to be renumbered', () => {
  const mesh = boxMesh({ cell: 'TETRA4', divisions: [17, 17, 17], size: [1, 2, 3] });
  const solver = new StaticSolver({
    mesh,
    model: '3d',
    materials: [{ law: elastic.create({ E: 1000, NU: 0.25 }) }],
    supports: [
      { group: 'xmin', ux: 0 },
      { group: 'ymin', uy: 0 },
      { group: 'zmin', uz: 0 },
    ],
    loads: [{ group: 'zmax', pressure: 4 }],
    times: [1],
  });
  solver.advance(0);
  const strains = [1e-3, 1e-3, -4e-3];
  const { values } = solver.solution.nodalField('displacement');
  const errors = mesh.coordinates.map((x, i) => Math.abs(values[i] - strains[i % 3] * x));
  expect(nodeCount(mesh)).toBeGreaterThan(5000);
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-9);
});

// A checkpoint holds the unknowns in this order and does not record it, and the stored ones are too small to be sorted.
// Under another order, a large solid would resume from shuffled displacements without any error. Sorting starts at
// 5000 nodes, which the second box has.
it.each([
  [[9, 19, 23], 331706880000, [0, 1, 2, 3, 4, 5]],
  [[9, 19, 24], 364722809187, [0, 1, 10, 11, 200, 201]],
])('keeps the order in which checkpoints store the nodes of a box of %j divisions', (divisions, fingerprint, first) => {
  const mesh = boxMesh({ cell: 'HEXA8', divisions, size: [1, 2, 3], origin: [-1, 0, 5] });
  const { numbering } = createStructure({ mesh, model: '3d', materials: [{ law: steel() }], times: [1] });
  const { nodeOf, kindOf } = numbering;
  expect([...nodeOf.filter((_, unknown) => unknown % 3 === 0).slice(0, 6)]).toEqual(first);
  expect(kindOf.every((kind, unknown) => kind === unknown % 3)).toBe(true);
  expect(nodeOf.reduce((sum, node, unknown) => sum + node * unknown, 0)).toBe(fingerprint);
});
