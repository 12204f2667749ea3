import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runStudy } from './command.ts';

const example = (name: string) =>
  readFileSync(new URL(`../../../docs/examples/leakage/${name}`, import.meta.url), 'utf8');
const files = { 'wall.msh': example('wall.msh') };
const COUPLED = example('hot-air.yaml').replace(/^times: .*/m, 'times: [25, 50]');
const SLOT = `analysis: crack-flow
crack: { length: 0.3, opening: 50e-6, breadth: 1, roughness: 0 }
inlet: { fluid: 1, pressure: [[0, 2e5], [10, 3e5]], temperature: 20 }
outletPressure: 1e5
physics: { friction: 1, heatTransfer: 0 }
times: [0, 10]
`;

test('a given opening follows the cubic law at each instant', async () => {
  const { flow, profiles } = (await runStudy(SLOT)).results.tables;
  const cubic = (998.2 * 50e-6 ** 3 * 1e5) / (12 * 1.0016e-3 * 0.3);
  expect(flow.rows.map((row) => Number(row[flow.columns.indexOf('mass_flow')]) / cubic)).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(2, 2),
  ]);
  expect(profiles.rows.at(-1)?.slice(0, 5)).toEqual([10, 'crack', 0.3, 50e-6, expect.closeTo(1e5, -1)]);
});

test('a run that step control stops keeps its steps', async () => {
  const study = COUPLED.replace(
    /^stepControl: .*/m,
    'stepControl: { criterion: pressure, pressureChange: 1, maxCuts: 0 }',
  );
  const { status, stderr, results } = await runStudy(study, { files });
  expect(stderr).toMatch(/maxCuts/);
  expect([status, results.tables.flow.rows.length, results.tables.profiles.rows.length]).toEqual([1, 1, 20]);
});

test.each([
  [SLOT.replace('3e5', '3e7'), /study.yaml:3.*At time 10: pressure must be/s],
  [SLOT.replace('outletPressure: 1e5', 'outletPressure: 2.5e5'), /study.yaml:4.*below the inlet/s],
  [SLOT.replace('friction: 1', 'friction: churchil'), /study.yaml:5.*churchill/s],
  [SLOT.replace('heatTransfer: 0', 'heatTransfer: 2'), /temperature" of the wall/],
  [`${SLOT}model: plane-strain`, /study.yaml:7.*does not go with/s],
  [COUPLED.replace('[lower, upper]', '[lower, uper]'), /study.yaml:20.*Did you mean "upper"/s],
  [COUPLED.replace('model: plane-strain', ''), /needs "model"/],
])('bad input is located (%#)', async (study, message) => {
  const { status, stderr } = await runStudy(study, { files });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
