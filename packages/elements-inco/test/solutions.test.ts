import { type StaticProblem, solveStatic } from '@asterion/fem';
import type { Formulation } from '@asterion/fem/element';
import { logarithmicStrain, simoMiehe } from '@asterion/finite-strain';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { elastic, isotropicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { type CellType, mappedMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { limitLoadBounds, up, upg, upo } from '../src/index.ts';

/** A quarter of a tube of radii 1 and 2, in plane strain, under a bore pressure. */
const tube = (cell: CellType, changes: Partial<StaticProblem>, scale = 1): StaticProblem => ({
  mesh: mappedMesh({
    cell,
    divisions: [10, 10],
    map: (u, v) => [Math.cos((Math.PI / 2) * v), Math.sin((Math.PI / 2) * v)].map((x) => scale * (1 + u) * x),
  }),
  model: 'plane-strain',
  materials: [{ law: elastic.create({ E: 1000, NU: 0.3 }) }],
  supports: [
    { group: 'v0', uy: 0 },
    { group: 'v1', ux: 0 },
  ],
  loads: [
    {
      group: 'u0',
      pressure: [
        [0, 0],
        [1, 1],
      ],
    },
  ],
  times: [1],
  ...changes,
});

async function boreError(cell: CellType, formulation: Formulation | undefined, nu: number) {
  const { solution, warnings } = await solveStatic(
    tube(cell, { formulation, materials: [{ law: elastic.create({ E: 1000, NU: nu }) }] }),
  );
  const exact = ((1 + nu) * (1 - 2 * nu + 4)) / 3000;
  return { error: Math.abs(solution.probe({ value: 'ux', at: [1, 0] }) / exact - 1), warnings };
}

test.each<[string, CellType, Formulation]>([
  ['upg', 'QUAD8', upg()],
  ['up', 'TRIA6', up()],
  ['the bubble', 'TRIA3', up()],
  ['upo', 'QUAD4', upo()],
])('with %s the error on a thick tube does not grow as ν nears 0.5', async (_, cell, formulation) => {
  const [usual, extreme] = [await boreError(cell, formulation, 0.3), await boreError(cell, formulation, 0.499999)];
  expect(extreme.error).toBeLessThan(0.03);
  expect(extreme.error).toBeLessThan(1.5 * usual.error);
  expect(extreme.warnings).toEqual([]);
});

test('displacement elements lock, and say so', async () => {
  const { error, warnings } = await boreError('QUAD4', undefined, 0.499999);
  expect(error).toBeGreaterThan(0.9);
  expect(warnings.join()).toMatch(/formulation up, or upg/);
});

test.each([logarithmicStrain, simoMiehe])(
  'a large plastic expansion converges quadratically, alike in any units: %o',
  async (kinematics) => {
    const solve = (length: number, stress: number) => {
      const law = kinematics(
        isotropicLinear.create({ E: 1000 * stress, NU: 0.3, SY: 10 * stress, D_SIGM_EPSI: 100 * stress }),
      );
      const loads = [
        {
          group: 'u0',
          followerPressure: [
            [0, 0],
            [1, 15 * stress],
          ],
        },
      ] as const;
      return solveStatic(
        tube(
          'QUAD8',
          {
            formulation: upg(),
            materials: [{ law }],
            loads,
            times: [{ to: 1, steps: 3 }],
            newton: { tolerance: 1e-10 },
          },
          length,
        ),
      );
    };
    const [first, second] = [await solve(1, 1), await solve(2 ** -10, 2 ** 20)];
    expect(first.solution.probe({ value: 'p', take: 'max' })).toBeGreaterThan(0.1);
    expect(first.solution.probe({ value: 'sig_xx', at: [1, 0] })).toBeCloseTo(-15, 0);
    expect(second.convergence.map(({ iterations }) => iterations)).toEqual(
      first.convergence.map(({ iterations }) => iterations),
    );
    const { residuals } = first.convergence[2];
    const near = residuals.findIndex((residual) => residual < 1e-3);
    expect(residuals[near + 1]).toBeLessThan(100 * residuals[near] ** 2);
  },
);

test('the bounds of the limit pressure close on (2σy/√3) ln(b/a)', async () => {
  const { solution } = await solveStatic(
    tube('QUAD8', {
      formulation: upg(),
      materials: [{ law: nortonHoff.create({ SY: Math.sqrt(3) / 2 }) }],
      loads: [{ group: 'u0', pressure: 1, controlled: true }],
      control: { work: 1 },
      times: [1, { to: 3, steps: 5 }],
    }),
  );
  const { upperBound, lowerEstimate, deadPower } = limitLoadBounds(solution);
  expect(upperBound).toBeCloseTo(Math.LN2, 4);
  expect(lowerEstimate / upperBound).toBeCloseTo(0.985, 2);
  expect(deadPower).toBeCloseTo(0, 6);
});

test.each<[RegExp, CellType, Partial<StaticProblem>]>([
  [
    /drucker-prager cannot give. Use upg/,
    'QUAD8',
    { formulation: up(), materials: [{ law: druckerPrager.create({ E: 1, NU: 0, ALPHA: 0.1, SY: 1 }) }] },
  ],
  [
    /Simo-Miehe kinematics cannot give. Use upg/,
    'QUAD8',
    { formulation: up(), materials: [{ law: simoMiehe(elastic.create({ E: 1, NU: 0 })) }] },
  ],
  [/not QUAD4: use upo/, 'QUAD4', { formulation: upg() }],
  [/incompressible: use the formulation upg/, 'QUAD8', { materials: [{ law: nortonHoff.create({ SY: 1 }) }] }],
])('refused: %s', async (message, cell, changes) => {
  await expect(solveStatic(tube(cell, changes))).rejects.toThrow(message);
});
