import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@asterion/kernel';
import { loadAnalysis } from '../analyses/load.ts';
import { systemFault } from '../faults.ts';
import { printLines, type Terminal } from '../terminal.ts';

export async function init(given: string, file: string | undefined, terminal: Terminal): Promise<void> {
  const isSweep = given.toLowerCase() === 'sweep';
  const { name, analysis } = isSweep
    ? { name: 'sweep', analysis: await import('../sweep/template.ts') }
    : await loadAnalysis(given);
  const study = file ?? `${name}.yaml`;
  const others = Object.entries(analysis.templateFiles ?? {}).map(([other, text]) => [
    join(dirname(study), other),
    text,
  ]);
  const files = [[study, analysis.template], ...others];
  for (const [path] of files) {
    if (existsSync(path)) throw new InputError(`"${path}" already exists: move it, or write the study elsewhere.`);
  }
  for (const [path, text] of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
    } catch (error) {
      throw new InputError(`Cannot write "${path}": ${systemFault(error)}.`);
    }
  }
  const argument = /\s/.test(study) ? `"${study}"` : study;
  printLines(terminal.stdout, [
    `Wrote ${files.map(([path]) => path).join(', ')}. Next: asterion ${isSweep ? 'sweep' : 'run'} ${argument}`,
  ]);
}
