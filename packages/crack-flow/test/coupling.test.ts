import { elastic } from '@asterion/laws-von-mises';
import { createMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type CoupledProblem, CoupledSolver, type CoupledStep, type MeshedCrack } from '../src/coupling.ts';
import { solveCrackFlow } from '../src/index.ts';

const [CELLS, GAP] = [8, 1e-4];

/** Two blocks of 0.4 by 0.1, two cells deep. `shift` moves the inner nodes of the upper one along the crack. */
function blocks(shift = 0) {
  const heights = [-0.1, -0.05, 0, GAP, GAP + 0.05, GAP + 0.1];
  const columns = Array.from({ length: CELLS + 1 }, (_, i) => i);
  const node = (i: number, row: number) => row * (CELLS + 1) + i;
  const coordinates = heights.flatMap((y) =>
    columns.flatMap((i) => [0.05 * i + (y > 0 && i % CELLS ? shift : 0), y, 0]),
  );
  const cells = columns.slice(1);
  const edges = [2, 3, 0, 5].flatMap((row) => cells.flatMap((i) => [node(i - 1, row), node(i, row)]));
  const quads = [0, 1, 3, 4].flatMap((row) =>
    cells.flatMap((i) => [node(i - 1, row), node(i, row), node(i, row + 1), node(i - 1, row + 1)]),
  );
  const line = (k: number) => cells.map((i) => k * CELLS + i - 1);
  return createMesh({
    coordinates,
    blocks: [
      { type: 'SEG2', nodes: edges },
      { type: 'QUAD4', nodes: quads },
    ],
    cellGroups: { lower: line(0), upper: line(1), short: line(1).slice(1), held: [...line(2), ...line(3)] },
  });
}

const crack: MeshedCrack = {
  name: 'gap',
  lips: ['lower', 'upper'],
  from: [0, 0],
  breadth: 1,
  roughness: 0,
  residualOpening: 2e-5,
};
const material = (E: number, thermalExpansion: number) => [
  { law: elastic.create({ E, NU: 0, thermalExpansion, referenceTemperature: 20 }) },
];
const base: CoupledProblem = {
  mesh: blocks(),
  model: 'plane-strain',
  materials: material(35e9, 1e-5),
  supports: [{ group: 'held', ux: 0, uy: 0 }],
  thermal: { materials: [{ conductivity: 2, heatCapacity: 2e6 }], loads: [], initialTemperature: 20, lumped: true },
  cracks: [crack],
  inlet: { fluid: 'air', pressure: 1e6, temperature: 300 },
  outletPressure: 1e5,
  physics: { friction: 'churchill', heatTransfer: 'developed' },
  times: [{ to: 400, steps: 8 }],
};

function finish(solver: CoupledSolver): CoupledStep[] {
  const steps: CoupledStep[] = [];
  while (!solver.isDone) steps.push(solver.step());
  return steps;
}
const run = (change: Partial<CoupledProblem>) => finish(new CoupledSolver({ ...base, ...change }));

test('the first step is the flow through the bare gap, from either end and whichever lip is named first', () => {
  const { massFlow } = solveCrackFlow({
    ...base,
    crack: { ...crack, length: 0.4, opening: GAP },
    wall: { temperature: 20 },
    inlet: { fluid: 'air', pressure: 1e6, temperature: 300 },
    outletPressure: 1e5,
  });
  for (const change of [{}, { from: [0.4, 0], lips: ['upper', 'lower'] }] as const) {
    expect(run({ times: [1], cracks: [{ ...crack, ...change }] })[0].cracks[0].massFlow / massFlow).toBeCloseTo(1, 3);
  }
});

test('the pressure opens the lips by p h / E each', () => {
  const [, { cracks }] = run({ materials: material(1e10, 0), outletPressure: 0.999e6, times: [1, 2] });
  expect((cracks[0].cells[4].opening - GAP) / ((2 * 1e6 * 0.1) / 1e10)).toBeCloseTo(1, 2);
});

test('hot lips close without overlapping, and the residual opening still leaks', () => {
  const steps = run({ times: [{ to: 8000, steps: 16 }] }).map(({ cracks }) => cracks[0]);
  expect(Math.min(...steps.map(({ leastOpening }) => leastOpening))).toBeCloseTo(0, 11);
  expect(steps[15].massFlow).toBeGreaterThan(0);
  expect(steps[15].massFlow).toBeLessThan(steps[0].massFlow / 5);
  expect(() => run({ times: [{ to: 8000, steps: 16 }], cracks: [{ ...crack, residualOpening: 0 }] })).toThrow(/shut/);
});

test('the solid takes the heat that a tortuous flow loses', () => {
  const solver = new CoupledSolver({ ...base, cracks: [{ ...crack, tortuosity: 0.5 }], times: [1e-3, 2e-3] });
  const [first] = finish(solver);
  const { values } = solver.thermalSolution.nodalField('temperature');
  const volumeOf = (node: number) => 0.05 * 0.025 * ((node % (CELLS + 1)) % CELLS ? 1 : 0.5);
  const stored = values.reduce((sum, T, node) => sum + 2e6 * volumeOf(node) * (T - 20), 0);
  expect(stored / (1e-3 * first.cracks[0].heatToWall)).toBeCloseTo(1, 1);
});

const ramp: Partial<CoupledProblem> = {
  inlet: {
    fluid: 'air',
    pressure: [
      [10, 2e5],
      [20, 1e6],
    ],
    temperature: 20,
  },
  times: [10, 20, 30],
  stepControl: { criterion: 'pressure', pressureChange: 2.5e5 },
};

test('a step that changes too much is halved, or ends the run', () => {
  expect(run(ramp).map(({ time }) => time)).toEqual([10, 12.5, 15, 17.5, 20, 30]);
  const solver = new CoupledSolver({ ...base, ...ramp, stepControl: { ...ramp.stepControl, maxCuts: 1 } });
  expect(() => finish(solver)).toThrow(/maxCuts/);
  expect([solver.time, solver.solution.time, solver.thermalSolution.time]).toEqual([10, 10, 10]);
});

test.each([{ times: [{ to: 3000, steps: 6 }] }, ramp])('a restart after any step repeats the run', (change) => {
  const problem = { ...base, ...change };
  const whole = run(change);
  let snapshot = new CoupledSolver(problem).save();
  for (const expected of whole) {
    const solver = new CoupledSolver(problem);
    solver.restore(structuredClone(snapshot));
    expect(solver.step()).toEqual(expected);
    snapshot = solver.save();
  }
});

test.each<[Partial<CoupledProblem>, string, RegExp]>([
  [{ mesh: blocks(0.02) }, 'cracks.0.lips', /do not pair up/],
  [{ cracks: [{ ...crack, lips: ['lower', 'short'] }] }, 'cracks.0.lips', /8 edges and "short" 7/],
  [{ cracks: [{ ...crack, lips: ['lower', 'held'] }] }, 'cracks.0.lips.1', /unbroken/],
  [{ cracks: [{ ...crack, from: [0.2, 0] }] }, 'cracks.0.from', /neither end/],
  [{ cracks: [{ ...crack, tortuosity: 2 }] }, 'cracks.0.tortuosity', /≤ 1/],
  [{ cracks: [{ ...crack, outletPressure: 2e6 }] }, 'cracks.0.outletPressure', /below the inlet/],
  [{ cracks: [{ ...crack, contact: { except: 'nowhere' } }] }, 'cracks.0.contact', /nowhere/],
  [{ cracks: [crack, crack] }, 'cracks.1', /shares/],
  [{ stepControl: { pressureChange: 1 } }, 'stepControl.temperatureChange', /Missing/],
])('bad input is named (%#)', (change, path, message) => {
  const keys = path.split('.').map((key) => (/\d/.test(key) ? Number(key) : key));
  expect(() => run(change)).toThrow(expect.objectContaining({ path: keys, message: expect.stringMatching(message) }));
});
