import { expect } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { ANALYSIS_NAMES } from '../../../packages/cli/src/analyses/index.ts';
import { loadAnalysis } from '../../../packages/cli/src/analyses/load.ts';
import { check } from '../../../packages/cli/src/study/load.ts';
import { sweepSchema } from '../../../packages/cli/src/sweep/schema.ts';
import { runStudy } from '../../../packages/cli/test/command.ts';
import { filesUnder, read } from '../../site/repository.ts';

/** The tests of the command run these. */
const EXAMPLES = filesUnder('docs/examples')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => read(file).trimEnd());

async function expectToRun(study: string): Promise<void> {
  const { analysis } = await loadAnalysis(parse(study).analysis);
  const { status, stderr } = await runStudy(study, { files: analysis.templateFiles });
  expect(status, stderr).toBe(0);
}

/** Why each kind of study refuses these keys; nothing if one accepts them. */
async function refusalsOf(keys: object): Promise<string[]> {
  const analyses = await Promise.all(ANALYSIS_NAMES.map(loadAnalysis));
  const refusals: string[] = [];
  for (const { shape } of [...analyses.map(({ analysis }) => analysis.schema), sweepSchema]) {
    try {
      check(z.strictObject(shape).partial(), keys);
      return [];
    } catch (error) {
      if (!(error instanceof AggregateError)) throw error;
      refusals.push(error.errors[0].message);
    }
  }
  return refusals;
}

export async function checkYaml(text: string): Promise<void> {
  if (EXAMPLES.includes(text)) return;
  const keys = parse(text);
  if ('analysis' in keys) return expectToRun(text);
  expect(await refusalsOf(keys)).toEqual([]);
  // The schema leaves a material's parameters to its law.
  if (keys.material?.law) {
    await expectToRun(JSON.stringify({ analysis: 'material-point', material: keys.material, times: [1] }));
  }
}
