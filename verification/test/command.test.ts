import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { addToHistory } from '../src/history/store.ts';
import { readOptions } from '../src/options.ts';
import { ONE_CASE, verify } from './command.ts';
import { reportOf, scratch } from './samples.ts';

const [GREEN, RED] = ['#1a7f45', '#c62828'];

test('an error planted in a law turns everything red; without it, all is green', () => {
  const sound = verify(ONE_CASE);
  expect(sound.status, sound.stderr).toBe(0);
  expect(sound.stdout).toContain('Partial run: only the area chaboche');
  expect(sound.read('index.html')).toContain('<html lang="en" data-verdict="passing">');
  expect(sound.read('badges/verification.svg')).toContain(GREEN);
  expect(sound.read('junit.xml')).not.toContain('<failure');

  const planted = verify(ONE_CASE, 1.02);
  expect(planted.status, planted.stderr).toBe(1);
  expect(planted.stdout).toMatch(/^FAILED: /m);
  expect(planted.read('index.html')).toContain('<html lang="en" data-verdict="failing">');
  expect(planted.read('badges/verification.svg')).toContain(RED);
  expect(planted.read('badges/package-laws-chaboche.svg')).toContain(RED);
  expect(planted.read('junit.xml')).toMatch(
    /name="eps_xx.t1.435.nr">\s*<failure message="failed: 0\.\d+, expected 0.0960649/,
  );

  // An error too small to fail shows as drift, and a damaged file beside the history stops nothing.
  const history = scratch();
  addToHistory(history, reportOf(1, JSON.parse(sound.read('report.json')).checks));
  writeFileSync(join(history, 'cut.json'), '{"format":1,"ru');
  const slight = verify([...ONE_CASE, '--history', history], 1.00003);
  expect(slight.status, slight.stdout).toBe(0);
  expect(slight.stdout).toMatch(/Drift in chaboche\/ssnv101a\/eps_xx.t1.435.nr: .* since c000001/);
  expect(slight.stderr).toMatch(/cut\.json cannot be read as a verification report/);
  expect(readFileSync(join(history, 'cut.json'), 'utf8')).toBe('{"format":1,"ru');
  expect(readdirSync(history)).toHaveLength(3);
});

test('bad options are refused before anything is solved', () => {
  const file = join(scratch(), 'file');
  writeFileSync(file, '');
  const within = fileURLToPath(new URL('../history', import.meta.url));
  expect(() => readOptions(['--history', within])).toThrow('outside the repository');
  expect(() => readOptions(['--out', file])).toThrow('--out needs a folder that can be written to');
  expect(() => readOptions(['--data', file])).toThrow('is not a folder');
  expect(() => readOptions(['--history', ''])).toThrow('--history needs a folder');
  expect(verify(['--areas', 'fem'])).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});
