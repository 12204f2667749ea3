import { inRange, type LawDefinition } from '@asterion/kernel';
import { chaboche } from '@asterion/laws-chaboche';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { isotropicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { describe, expect, test } from 'vitest';
import { runStudy } from '../../packages/cli/test/command.ts';
import { lawEntries } from '../scripts/packages.js';
import { sliderScale } from '../src/form/slider-scale.ts';
import { startingMaterial, withCompanions } from '../src/laws/material.ts';
import { opening } from '../src/laws/opening.ts';
import { PATH_SETTINGS, PATHS, type PathName } from '../src/laws/paths.ts';
import { runPoint } from '../src/laws/run.ts';
import { withNeeds } from '../src/laws/surroundings.ts';
import { SWEEP } from '../src/rotor/run.ts';
import { studyText } from '../src/study-text.ts';

const families = await Promise.all(lawEntries().map(({ file }) => import(file)));
const laws: LawDefinition[] = families.flatMap((family) => family.laws);

async function expectSameFromCommand(output: ReturnType<typeof runPoint>) {
  const { results, stderr } = await runStudy(studyText(output.study));
  expect(results?.status, stderr).toBe('done');
  const { columns, rows } = results.tables.history;
  const column = (name: string) => rows.map((row) => Number(row[columns.indexOf(name)]));
  // The study of an incompressible law has the two stresses whose difference is drawn.
  const stress = column(output.stress.name).map(
    (value, i) => value - (output.stress.label.includes('−') ? Number(rows[i][columns.indexOf('sig_yy')]) : 0),
  );
  const unsigned = (values: readonly number[]) => values.map((value) => value + 0);
  expect(unsigned(column(output.strain.name))).toEqual(unsigned(output.strain.values));
  expect(unsigned(stress)).toEqual(unsigned(output.stress.values));
}

describe.each(laws)('$name', (law) => {
  test('opens on a whole curve, which the command gives too', async () => {
    const output = runPoint(law, opening(law));
    expect([output.failure, ...output.warnings]).toEqual([undefined]);
    expect(Math.max(...output.stress.values)).toBeGreaterThan(0);
    await expectSameFromCommand(output);
  });

  test('has sliders that stay in range and reach its starting values', () => {
    const material = startingMaterial(law);
    for (const [name, description] of Object.entries(law.parameters)) {
      const scale = 'range' in description && sliderScale(description);
      if (!scale) continue;
      const [least, greatest] = [scale.min, scale.max].map(scale.valueAt);
      expect(
        [least, greatest].every((end) => inRange(end, description.range)),
        name,
      ).toBe(true);
      expect(inRange(Number(material[name] ?? least), { atLeast: least, atMost: greatest }), name).toBe(true);
    }
  });
});

test.each(Object.keys(PATHS) as PathName[])('the study of the path %s gives the same numbers', (path) =>
  expectSameFromCommand(runPoint(chaboche, opening(chaboche, path))),
);

test('a table over temperature brings a temperature, and follows it', async () => {
  const start = opening(isotropicLinear, 'tension');
  const material = {
    ...start.material,
    tangentModulus: 0,
    yieldStress: {
      temperature: [
        [0, 300],
        [600, 60],
      ] as const,
    },
  };
  const surroundings = { ...withNeeds(isotropicLinear.create(material)), finalTemperature: 300 };
  const output = runPoint(isotropicLinear, { ...start, material, surroundings });
  expect(output.stress.values.at(-1)).toBeCloseTo(180, 8);
  await expectSameFromCommand(output);
});

test('an incompressible law shows its flow stress, and refuses an imposed stress', () => {
  const start = opening(nortonHoff);
  expect(runPoint(nortonHoff, start).stress.values.at(-1)).toBeCloseTo(Number(start.material.yieldStress), 4);
  expect(() => runPoint(nortonHoff, opening(nortonHoff, 'creep'))).toThrow(/incompressible/);
});

test('an optional parameter brings its group, takes it away, and displaces its alternative', () => {
  const memory = withCompanions(chaboche, { ...chaboche.example, memoryRate: 20 }, 'memoryRate');
  expect(memory.switched).toEqual(['initialSaturation', 'finalSaturation']);
  const without = withCompanions(chaboche, { ...memory.parameters, memoryRate: undefined }, 'memoryRate');
  expect(without.parameters).toEqual(chaboche.example);
  const byAngle = withCompanions(druckerPrager, { ...druckerPrager.example, frictionAngle: 30 }, 'frictionAngle');
  expect(byAngle.parameters).toEqual({ ...druckerPrager.example, frictionCoefficient: undefined, frictionAngle: 30 });
});

test('the sliders of counts stop on whole numbers', () => {
  for (const count of [PATH_SETTINGS.cycles, SWEEP.modes])
    expect(sliderScale(count)).toMatchObject({ min: 1, step: 1 });
});
