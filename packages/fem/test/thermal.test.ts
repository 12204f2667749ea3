import { boxMesh, type CellType } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { solveThermal, type ThermalProblem, ThermalSolver } from '../src/index.ts';

const slab = (changes: Partial<ThermalProblem>, cell: CellType = 'TETRA10'): ThermalProblem => ({
  mesh: boxMesh({ cell, divisions: [4, 1, 1], size: [2, 1, 1] }),
  model: '3d',
  materials: [{ conductivity: 4, heatCapacity: 10 }],
  loads: [],
  ...changes,
});

test('a source and a flux leave through the imposed temperature', async () => {
  const { solution } = await solveThermal(
    slab({ loads: [{ group: 'xmin', temperature: 7 }, { source: 3 }, { group: 'xmax', flux: 5 }] }),
  );
  expect(solution.probe({ value: 'temperature', at: [2, 0.5, 0.5] })).toBeCloseTo(7 + (5 * 2 + (3 * 4) / 2) / 4, 10);
  expect(solution.probe({ value: 'flux_x', at: [1, 0, 0] })).toBeCloseTo(-8, 9);
  expect(solution.probe({ heatFlow: 'xmin' })).toBeCloseTo(-11, 10);
});

test.each([false, true])('an insulated body stores what it is given; lumped: %s', async (lumped) => {
  const { solution } = await solveThermal(
    slab(
      {
        loads: [
          {
            source: [
              [0, 0],
              [2, 40],
            ],
          },
        ],
        initialTemperature: 1,
        theta: 0.5,
        times: [0.5, 2],
        lumped,
      },
      'HEXA8',
    ),
  );
  expect(solution.probe({ value: 'temperature', take: 'min' })).toBeCloseTo(1 + 40 / 10, 10);
});

test('lumping keeps a thermal shock within its bounds', async () => {
  const lowest = async (lumped: boolean) => {
    const { solution } = await solveThermal(
      slab({ loads: [{ group: 'xmin', temperature: 100 }], initialTemperature: 0, times: [1e-3], lumped }, 'HEXA8'),
    );
    return solution.probe({ value: 'temperature', take: 'min' });
  };
  expect(await lowest(false)).toBeLessThan(-10);
  expect(await lowest(true)).toBeGreaterThanOrEqual(0);
});

test('a steady start stays put', async () => {
  const loads = [
    { group: 'xmin', temperature: 10 },
    { group: 'xmax', convection: { coefficient: 2, temperature: 30 } },
  ];
  const { history } = await solveThermal(
    slab({
      loads,
      initialTemperature: 'steady',
      times: [1, 5],
      probes: [{ name: 'T', value: 'temperature', group: 'xmax' }],
    }),
  );
  for (const [, T] of history.rows) expect(T).toBeCloseTo(20, 10);
});

test.each<[RegExp, Partial<ThermalProblem>]>([
  [/Nothing fixes the temperature around node/, { loads: [{ source: 1 }] }],
  [/Did you mean "max"/, { probes: [{ name: 'T', value: 'temperature', take: 'Max' as 'max' }] }],
  [/add heatCapacity/, { materials: [{ conductivity: 1 }], initialTemperature: 0 }],
  [
    /contradicts entry 1 of loads/,
    {
      loads: [
        { group: 'xmin', temperature: 1 },
        { group: 'ymin', temperature: 2 },
      ],
    },
  ],
  [/must be ≥ 0/, { loads: [{ group: 'xmin', convection: { coefficient: -1, temperature: 0 } }] }],
])('refused: %s', async (message, changes) => {
  await expect(solveThermal(slab(changes))).rejects.toThrow(message);
});

test('a solver takes neither a time that is no number nor the state of another problem', () => {
  const [solver, other] = (['HEXA8', 'HEXA20'] as const).map(
    (cell) => new ThermalSolver(slab({ initialTemperature: 0 }, cell)),
  );
  expect(() => solver.advance(Number.NaN)).toThrow(/time must be/);
  expect(() => solver.restore(other.save())).toThrow(/another problem/);
});
