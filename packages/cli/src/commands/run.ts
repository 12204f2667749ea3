import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, join, parse } from 'node:path';
import { type Execution, execute } from '../execute.ts';
import { EXIT } from '../faults.ts';
import { readInput, streamInput } from '../files.ts';
import { loadUserLaws } from '../laws.ts';
import { toCsv } from '../output/csv.ts';
import { OutputFolder } from '../output/folder.ts';
import { ProgressLine } from '../output/progress.ts';
import { loadStudy, type Study } from '../study/load.ts';
import { aligned, printLines, type Terminal } from '../terminal.ts';

export interface RunOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly threads?: number;
  readonly report: boolean;
  readonly law?: string[];
}

const RESULTS = 'results.json';
const REPORT = 'report.html';

export async function run(file: string, options: RunOptions, terminal: Terminal): Promise<number> {
  const start = performance.now();
  const study = await loadStudy({ name: file, bytes: readInput(file) });
  const userLaws = await loadUserLaws(options.law);
  const folder = new OutputFolder(options.out ?? join(dirname(file), `${parse(file).name}.results`));
  folder.checkFree(options.report ? [RESULTS, REPORT] : [RESULTS]);

  // A study written on Windows must run elsewhere.
  const pathOf = (given: string) => (isAbsolute(given) ? given : join(dirname(file), given.replaceAll('\\', '/')));
  const progress = new ProgressLine(terminal.stderr);
  const execution = await execute(study, {
    threads: options.threads ?? availableParallelism(),
    userLaws,
    read(given) {
      const name = pathOf(given);
      const bytes = readInput(name);
      folder.spare(name);
      return { name, bytes };
    },
    stream(given) {
      const name = pathOf(given);
      const chunks = streamInput(name);
      folder.spare(name);
      return { name, chunks };
    },
    write: (name, content) => folder.write(name, content),
    progress: (text, share) => progress.show(text, share),
  });
  progress.clear();

  const { results, exitStatus } = execution;
  const warnings = results.warnings.map((warning) => `Warning: ${warning}`);
  printLines(terminal.stderr, results.error ? [...warnings, results.error] : warnings);
  const hasOutput = folder.isStarted || Object.values(results.tables).some(({ rows }) => rows.length > 0);
  if (exitStatus === EXIT.badInput && !hasOutput) return exitStatus;

  const json = `${JSON.stringify(results)}\n`;
  folder.write(RESULTS, json);
  for (const [name, table] of Object.entries(results.tables)) folder.write(`${name}.csv`, toCsv(table));
  if (options.report) await writeReport(study, execution, folder, progress);

  if (options.json) terminal.stdout.write(json);
  else {
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    printLines(terminal.stdout, [
      `${study.title ?? study.analysis.title}: ${results.status} ${results.error ? 'after' : 'in'} ${seconds} s`,
      ...aligned(Object.entries(results.summary)),
      `Results${results.error ? ' so far' : ''}: ${folder.path}`,
      ...(options.report ? [`Report:  ${join(folder.path, REPORT)}`] : []),
    ]);
  }
  return exitStatus;
}

async function writeReport(study: Study, execution: Execution, folder: OutputFolder, progress: ProgressLine) {
  progress.show('Drawing the report');
  try {
    const { reportOf } = await import('../output/report.ts');
    folder.write(REPORT, await reportOf(study, execution));
  } finally {
    progress.clear();
  }
}
