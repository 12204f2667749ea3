import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, nodeCount } from '@asterion/mesh';
import { expect, it } from 'vitest';
import { StaticSolver } from '../src/index.ts';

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
