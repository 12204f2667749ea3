import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ASTERION = fileURLToPath(new URL('../../packages/cli/bin/asterion.js', import.meta.url));
const GNU_TIME = '/usr/bin/time';

/** Every side-by-side run gives both programs this many. */
export const THREADS = 2;

export interface ProcessRun {
  readonly seconds: number;
  /** Peak resident memory; undefined without GNU time. */
  readonly megabytes: number | undefined;
  readonly stdout: string;
}

export const isInstalled = (command: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));

/** Times a whole process, run in `folder`. Throws if it fails. */
export function runProcess(command: readonly string[], folder: string, env: NodeJS.ProcessEnv = {}): ProcessRun {
  const memoryFile = join(folder, 'peak-memory.txt');
  const measuresMemory = process.platform === 'linux' && existsSync(GNU_TIME);
  const [program, ...args] = measuresMemory ? [GNU_TIME, '-f', '%M', '-o', memoryFile, ...command] : command;
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error ?? `${stdout}${stderr}`.slice(-1000)}`);
  return { seconds, megabytes: measuresMemory ? Number(readFileSync(memoryFile, 'utf8')) / 1024 : undefined, stdout };
}

export const runAsterion = (args: readonly string[], folder: string): ProcessRun =>
  runProcess([process.execPath, ASTERION, ...args], folder);

export interface StudyRun extends ProcessRun {
  readonly results: {
    readonly summary: Readonly<Record<string, number>>;
    readonly tables: Readonly<Record<string, { readonly columns: string[]; readonly rows: number[][] }>>;
  };
}

/** `asterion run` with its default outputs, the report included. */
export function runStudy(study: object, folder: string, flags: readonly string[] = []): StudyRun {
  writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
  return runStudyFile('study.json', folder, flags);
}

export function runStudyFile(file: string, folder: string, flags: readonly string[] = []): StudyRun {
  const run = runAsterion(['run', file, '--json', '--threads', `${THREADS}`, ...flags], folder);
  return { ...run, results: JSON.parse(run.stdout) };
}

export function describeRun({ results: { summary }, seconds, megabytes }: StudyRun): string {
  const memory = megabytes === undefined ? 'memory not measured without GNU time' : `${Math.round(megabytes)} MB`;
  return `${summary.unknowns} unknowns, ${summary.iterations} iterations, ${seconds.toFixed(1)} s, ${memory}`;
}
