import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { inputErrorsOf } from '../src/faults.ts';
import { loadStudy } from '../src/study/load.ts';
import { BAR } from './bar.ts';
import { runStudy } from './command.ts';

const utf16 = Buffer.from(`\ufeff${BAR}`, 'utf16le');

test.each<[string, string | Uint8Array]>([
  ['JSON', JSON.stringify({ $schema: 'study.schema.json', ...parse(BAR) }, null, '\t')],
  ['a UTF-8 mark and CRLF', `\ufeff${BAR.replaceAll('\n', '\r\n')}`],
  ['UTF-16 LE', utf16],
  ['UTF-16 BE', Buffer.from(utf16).swap16()],
  ['Windows-1252', Buffer.from(`# éprouvette à 20 °C\n${BAR}`, 'latin1')],
  ['no-break spaces', BAR.replaceAll(': ', ':\u00a0').replace(/^ {2}/gm, '\u00a0\u00a0')],
  ['capitals', BAR.replace(/\w+:|static|3d/g, (word) => word.toUpperCase())],
  ['small letters', BAR.toLowerCase()],
  ['English names', BAR.replace('ELAS', 'elastic').replace('E:', 'youngModulus:').replace('NU', 'poissonRatio')],
  ['a Fortran exponent', BAR.replace('200000', '2.D5').replace('0.002', '2d-3')],
  ['lists without spaces', BAR.replace('[[0, 0], [1, 0.002]]', '[[0,0], [1,0.002]]').replace('[2, 1, 1]', '[2,1,1]')],
])('a study reads the same with %s', async (_, study) => {
  const { results, stderr } = await runStudy(study);
  expect(stderr).toBe('');
  expect(results.tables.history.rows[1][1]).toBeCloseTo(200, 6);
});

describe('a fault is refused with its file, line and mend', () => {
  test.each([
    ['supports:', 'suports:', /^study.yaml:9: suports: Unknown key "suports". Did you mean "supports"\?/],
    ['steps: 2', 'step: 2', /^study.yaml:14: times\[0\].step: .*Did you mean "steps"\?[^\n]*\n$/],
    ['static', 'statik', /^study.yaml:1: .*Did you mean "static"/],
    ['analysis: static', '', /Missing key "analysis": add it, as .*static/],
    ['model: 3d', 'model: plain-strain', /^study.yaml:3: .*Did you mean "plane-strain"/],
    ['model: 3d', 'model:', /^study.yaml:3: .*found no value/],
    ['model: 3d', 'model: 3d\nModel: 3d', /^study.yaml:4: .*given twice/],
    ['model: 3d', 'model: 3d\nmodel: 3d', /^study.yaml:4: .*given twice/],
    ['times: [{ to: 1, steps: 2 }]', '', /Missing key "times"/],
    ['{ to: 1, steps: 2 }', '1, 0.5', /^study.yaml:14: times\[1\]: Times must increase/],
    ['{ to: 1, steps: 2 }', '0,5, 1', /^study.yaml:14: "0,5" has a decimal comma: write 0.5/],
    ['NU: 0.3', 'NU: 0,3', /^study.yaml:8: "0,3" has a decimal comma: write 0.3/],
    ['ux: 0 }', 'ux: 0,3 }', /^study.yaml:10: "0,3" has a decimal comma/],
    ['[1, 0.002]', '[1,0,002]', /^study.yaml:13: .*Expected 2 values, but found 3. Decimals take a point/],
    ['[1, 0.002]', '[0, 0.002]', /^study.yaml:13: supports\[3\].ux\[1\]: The time must increase/],
    ['ux: 0 }', 'ux:0 }', /^study.yaml:10: .*a space after the colon/],
    ['ux: 0 }', 'ux: 1 mm }', /^study.yaml:10: .*Expected a number or a list \[…\], but found "1 mm"/],
    ['E: 200000', 'E: .nan', /^study.yaml:7: .*finite number/],
    ['model: 3d', 'model: 3d\noutput: { every: 0 }', /^study.yaml:4: output.every: Expected a number ≥ 1, but found 0/],
    ['    NU', '\tNU', /^study.yaml:8: .*replace the tab/],
    ['model: 3d', 'model: *nothing', /^study.yaml: .*aliases/],
    [BAR, '', /^study.yaml:1: A study is a set of keys/],
  ])('%#: %j → %j', async (right, wrong, message) => {
    const { status, stderr, results } = await runStudy(BAR.replace(right, wrong));
    expect(stderr).toMatch(message);
    expect([status, results]).toEqual([2, undefined]);
  });
});

test('several faults are listed at once, in the order of the file', async () => {
  const { stderr } = await runStudy(BAR.replace('uy:', 'vy:').replace('name:', 'nmae:'));
  expect(stderr.match(/^study.yaml:\d+/gm)).toEqual(['study.yaml:11', 'study.yaml:16']);
});

test('a name in a guessed encoding comes with a warning', async () => {
  const { results } = await runStudy(Buffer.from(BAR.replace('force', 'réaction'), 'latin1'));
  expect(results.tables.history.columns[1]).toBe('réaction');
  expect(results.warnings).toEqual([expect.stringContaining('read as Windows-1252')]);
});

test('a history that ends early holds its value, with a warning', async () => {
  const { results } = await runStudy(BAR.replace('to: 1', 'to: 2'));
  expect(results.warnings).toEqual([
    expect.stringMatching(/study.yaml:13: supports\[3\].ux: This history ends at time 1/),
  ]);
  expect(results.tables.history.rows[1][1]).toBeCloseTo(200, 6);
});

test('a damaged study is accepted or refused as bad input, and never crashes the reader', async () => {
  const insert = fc.constantFrom(
    '',
    ',',
    ':',
    '[',
    ']',
    '{',
    '}',
    '- ',
    '&a ',
    '*a',
    '!',
    '\n',
    '"',
    '~',
    '? ',
    '<<: ',
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(BAR.length), fc.nat(12), insert, async (at, length, text) => {
      const bytes = Buffer.from(BAR.slice(0, at) + text + BAR.slice(at + length));
      await loadStudy({ name: 'study.yaml', bytes }).catch((error) =>
        expect(inputErrorsOf(error)[0]?.file).toBe('study.yaml'),
      );
    }),
    { numRuns: 300 },
  );
});
