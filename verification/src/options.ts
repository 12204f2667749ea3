import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { InputError } from '@asterion/kernel';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const USAGE = `Usage: npm run verify -- [OPTION]…
  --area NAME       only this area; may be repeated
  --case PREFIX     only the cases that start so; may be repeated
  --data DIR        third-party files, in DIR/AREA/data/
  --out DIR         for the report, the dashboard and the badges (verification/dist)
  --history DIR     earlier reports, outside the repository; this one is added
  --benchmarks DIR  the records of npm run bench (benchmarks/dist)`;

function parsed(args: readonly string[]) {
  const [list, text] = [{ type: 'string', multiple: true } as const, { type: 'string' } as const];
  const help = { type: 'boolean', short: 'h' } as const;
  const options = { area: list, case: list, data: text, out: text, history: text, benchmarks: text, help };
  try {
    return parseArgs({ args: [...args], options }).values;
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n${USAGE}`);
  }
}

/** Folders are checked and made now, not after minutes of solving. Undefined if help is asked for. */
export function readOptions(args: readonly string[]) {
  const given = parsed(args);
  if (given.help) return undefined;
  // npm runs its scripts from the root, wherever the user stands.
  const here = (process.env.npm_lifecycle_event === 'verify' && process.env.INIT_CWD) || '.';
  const [data, benchmarks, out = join(ROOT, 'verification/dist'), history] = (
    ['data', 'benchmarks', 'out', 'history'] as const
  ).map((name) => {
    if (given[name] === '') throw new InputError(`--${name} needs a folder.`);
    return given[name] && resolve(here, given[name]);
  });
  for (const [name, folder] of Object.entries({ data, benchmarks })) {
    if (folder && !(existsSync(folder) && statSync(folder).isDirectory())) {
      throw new InputError(`--${name} ${folder} is not a folder.`);
    }
  }
  if (history && (isWithin(ROOT, history) || history === out)) {
    throw new InputError(`--history ${history} must be a folder of its own, outside the repository.`);
  }
  for (const [name, folder] of Object.entries({ out, history })) if (folder) makeWritable(name, folder);
  const distinct = (names: readonly string[] = []) => [...new Set(names)].sort();
  return {
    areas: distinct(given.area),
    cases: distinct(given.case),
    data,
    out,
    history,
    benchmarks: benchmarks ?? join(ROOT, 'benchmarks/dist'),
  };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function makeWritable(option: string, folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(`--${option} needs a folder that can be written to: ${(error as Error).message}`);
  }
}
