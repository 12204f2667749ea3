import { expect, test, vi } from 'vitest';
import { CALCULIX, CALCULIX_ABSENT } from '../src/calculix.ts';
import { discoverSuites } from '../src/discover.ts';
import { METIS } from '../src/metis.ts';
import { isInstalled } from '../src/processes.ts';
import { runSuite } from '../src/run-suite.ts';
import type { Suite } from '../src/suite.ts';
import { cubeSuite } from '../src/suites/cubes.ts';
import { factorisationSuite } from '../src/suites/factorisation.ts';
import { medianSeconds } from '../src/timing.ts';

const quietly = (suite: Suite) => runSuite(suite, () => {});

test('suites are found by file, each under its own name', async () => {
  const names = (await discoverSuites()).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['elastic-16', 'elastic-20', 'plastic-10']));
  expect(new Set(names).size).toBe(names.length);
});

test('ratios are held against their targets, and a failure keeps those before it', async () => {
  const half = { name: 'half', value: 1, baseline: 2, unit: 's' };
  const { ratios, error } = await quietly({
    name: 'demo',
    description: '',
    run({ ratio }) {
      for (const target of [{ atMost: 0.5 }, { atLeast: 0.6 }, {}, { value: Number.NaN, atMost: 1 }])
        ratio({ ...half, ...target });
      throw new Error('out of memory');
    },
  });
  expect(ratios.map(({ status }) => status)).toEqual(['met', 'missed', 'shown', 'missed']);
  expect(error).toBe('Error: out of memory');
});

test('times are given in seconds', async () => {
  let milliseconds = 0;
  const task = () => {
    milliseconds += 250;
  };
  expect(await medianSeconds({ task }, { now: () => milliseconds })).toEqual({ task: 0.25 });
});

test.runIf(isInstalled(CALCULIX))('both programs are given the same plastic cube', async () => {
  const { ratios, error } = await quietly(cubeSuite({ divisions: 2, isPlastic: true }, {}));
  expect(error).toBeUndefined();
  expect(ratios[0]).toMatchObject({ name: 'reaction, against CalculiX', status: 'met' });
});

test('a missing CalculiX is said to be missing', async () => {
  vi.stubEnv('PATH', '');
  const { ratios, notes } = await quietly(cubeSuite({ divisions: 1, isPlastic: false }, {}));
  vi.unstubAllEnvs();
  expect([ratios, notes.at(-1)]).toEqual([[], CALCULIX_ABSENT]);
});

test.runIf(isInstalled(METIS))('on a single cell, every ordering fills the whole triangle', async () => {
  const { ratios, error } = await quietly(factorisationSuite(1));
  expect(error).toBeUndefined();
  const entries = (28 * 29) / 2 / 1e6;
  expect(ratios.at(-1)).toMatchObject({ name: 'fill, against METIS', value: entries, baseline: entries });
});
