import { describe, expect, test } from 'vitest';
import { blocksOf, isExcused, SNIPPETS } from './snippets/blocks.ts';
import { runScript } from './snippets/script.ts';
import { checkYaml } from './snippets/study.ts';

const MOST_EXCUSED = 5;
const CHECKED = ['js', 'ts', 'yaml', 'json', 'sh'];
const NOT_PROGRAMS = ['text', 'math'];

test.each(blocksOf('js', 'ts'))('the script at %s runs', (_, { code, file }) => runScript(code, file));

test.each(blocksOf('yaml'))('the YAML at %s is accepted', (_, { code }) => checkYaml(code));

test.each(blocksOf('json'))('the JSON at %s parses', (_, { code }) => {
  expect(JSON.parse(code)).toBeTypeOf('object');
});

test('every other block is no program, or one of the few that say why they are not run', () => {
  const others = SNIPPETS.filter(({ language }) => ![...CHECKED, ...NOT_PROGRAMS].includes(language));
  expect(others.filter((block) => !isExcused(block))).toEqual([]);
  expect(SNIPPETS.filter(isExcused).length).toBeLessThanOrEqual(MOST_EXCUSED);
});

describe('a wrong snippet is caught', () => {
  test.each([
    'console.log(1 / 3); // 0.34, a third',
    'console.log(2, 3); // 2',
    'console.log([1, 2]); // [ 1, 3 ]',
    'if (false)\n  console.log(1); // 1',
    "import { nothing } from '@asterion/kernel';\nnothing();",
  ])('%s', (code) => expect(runScript(code, 'README.md')).rejects.toThrow());

  test.each([
    'formulation: grad-eps',
    'bearing: []',
    'material: { law: elastic, E: 1, NU: 0.7 }',
    'analysis: material-point\nmaterial: { law: elastic, E: 1 }\ntimes: [1]',
  ])('%s', (code) => expect(checkYaml(code)).rejects.toThrow());
});
