import { availableParallelism } from 'node:os';
import type { Checkpoints } from '../checkpoint/checkpoints.ts';
import { execute } from '../execute.ts';
import { EXIT } from '../faults.ts';
import { besideFile, readInput, resultsFolderOf, streamInput } from '../files.ts';
import { loadUserLaws } from '../laws/modules.ts';
import { OutputFolder } from '../output/folder.ts';
import { ProgressLine } from '../output/progress.ts';
import { type OutputOptions, printFaults, publish, REPORT, RESULTS } from '../output/publish.ts';
import { loadStudy, type Study } from '../study/load.ts';
import { printLines, type Terminal } from '../terminal.ts';

export interface RunOptions extends OutputOptions {
  readonly threads?: number;
  readonly law?: string[];
  readonly resume?: boolean;
  readonly checkpoint: boolean;
}

export async function run(file: string, options: RunOptions, terminal: Terminal): Promise<number> {
  const start = performance.now();
  const study = await loadStudy({ name: file, bytes: readInput(file) });
  const userLaws = await loadUserLaws(options.law);
  const folder = new OutputFolder(options.out ?? resultsFolderOf(file));
  try {
    folder.checkFree(options.report ? [RESULTS, REPORT] : [RESULTS]);
    const recovery = await checkpointsOf(study, folder, options, terminal);
    const progress = new ProgressLine(terminal.stderr);
    const execution = await execute(study, {
      threads: options.threads ?? availableParallelism(),
      userLaws,
      recovery,
      read(given) {
        const name = besideFile(file, given);
        const bytes = readInput(name);
        folder.spare(name);
        recovery?.noteInput(given, bytes);
        return { name, bytes };
      },
      stream(given) {
        const name = besideFile(file, given);
        const chunks = streamInput(name);
        folder.spare(name);
        return { name, chunks };
      },
      write: (name, content) => folder.write(name, content),
      progress: (text, share) => progress.show(text, share),
    });
    progress.clear();

    const { results, exitStatus } = execution;
    printFaults(results, terminal);
    const hasRows = !recovery?.resumed && Object.values(results.tables).some(({ rows }) => rows.length > 0);
    if (exitStatus !== EXIT.badInput || folder.isStarted || hasRows) {
      await publish(study, execution, { ...options, folder, terminal }, start);
    }
    return exitStatus;
  } finally {
    folder.close();
  }
}

async function checkpointsOf(
  study: Study,
  folder: OutputFolder,
  options: RunOptions,
  terminal: Terminal,
): Promise<Checkpoints | undefined> {
  if (!options.resume && !(options.checkpoint && study.analysis.upTo)) return undefined;
  const { Checkpoints } = await import('../checkpoint/checkpoints.ts');
  const checkpoints = new Checkpoints(folder, study, options.law);
  if (!options.resume) return checkpoints;
  await checkpoints.resume();
  const time = checkpoints.resumed?.time;
  printLines(terminal.stderr, [
    time === undefined ? `No checkpoint in ${folder.path}: starting from the beginning.` : `Resuming at time ${time}.`,
  ]);
  return checkpoints;
}
