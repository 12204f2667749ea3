import { elastic } from '@asterion/laws-von-mises';
import { expect, test } from 'vitest';
import { runStudy } from '../../packages/cli/test/command.ts';
import { runPlane } from '../src/plane/run.ts';
import type { SpecimenName } from '../src/plane/specimens.ts';
import { COMPRESSOR, runRotor } from '../src/rotor/run.ts';
import { studyText } from '../src/study-text.ts';

const E = 200_000;

async function lastFrame(specimen: SpecimenName, geometry: Record<string, number>, cellSize: number) {
  const settings = { model: 'plane-stress', cellSize, displacement: 0.1, loading: 'load' };
  const input = { specimen, geometry, settings, law: 'elastic', material: { youngModulus: E, poissonRatio: 0.3 } };
  const { frames } = await runPlane(elastic, input, () => {});
  expect(frames.at(-1)?.displacement).toBeCloseTo(0.1, 12);
  return frames[frames.length - 1];
}

test.each([
  ['plate with a hole', 160, 100],
  ['notched bar', 140, 80],
] as const)('the %s, barely cut, is as stiff as a whole bar', async (specimen, length, width) => {
  const { force } = await lastFrame(specimen, { radius: 1 }, 8);
  expect(force / ((E * width * 10 * 0.1) / length)).toBeCloseTo(1, 2);
});

test("the plate has Heywood's stress concentration", async () => {
  const { force, fields } = await lastFrame('plate with a hole', { radius: 15 }, 4);
  const peak = (force / (70 * 10)) * (2 + 0.7 ** 3);
  expect(Math.abs(Math.max(...fields[1].values) / peak - 1)).toBeLessThan(0.03);
});

test("the cantilever has Timoshenko's stiffness", async () => {
  const { force } = await lastFrame('cantilever', { depth: 20 }, 5);
  const compliance = 200 ** 3 / (3 * E * ((10 * 20 ** 3) / 12)) + (1.2 * 200) / ((E / 2.6) * 10 * 20);
  expect((force * compliance) / 0.1).toBeCloseTo(1, 2);
});

test('a mesh too fine for a page is refused', async () => {
  await expect(lastFrame('cantilever', { depth: 200 }, 0.5)).rejects.toMatchObject({ path: ['settings', 'cellSize'] });
});

test("the command finds the same critical speeds from the rotor's study", async () => {
  const { study, diagram } = runRotor(COMPRESSOR);
  const { results } = await runStudy(studyText(study));
  expect(diagram.criticalSpeeds).toHaveLength(6);
  expect(results.tables.critical_speeds.rows.map(([rpm]) => rpm)).toEqual(diagram.criticalSpeeds.map(({ rpm }) => rpm));
});

test('a bearing that would drive the rotor is refused', () => {
  const bearings = COMPRESSOR.bearings.map((bearing) => ({ ...bearing, cyy: -1 }));
  expect(() => runRotor({ ...COMPRESSOR, bearings })).toThrow('cyy must be ≥ 0');
});
