import type { Execution } from '../execute.ts';
import type { Results } from '../results.ts';
import { aligned, printLines, type Terminal } from '../terminal.ts';
import { csvLines } from './csv.ts';
import type { OutputFolder } from './folder.ts';
import { ProgressLine } from './progress.ts';
import type { Subject } from './report.ts';

export const RESULTS = 'results.json';
export const REPORT = 'report.html';

export interface OutputOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly report: boolean;
}

/** What `JSON.stringify` would give, without holding a table in memory. */
function* jsonOf({ tables, ...head }: Results): Generator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"tables":{`;
  for (const [i, [name, { columns, rows }]] of Object.entries(tables).entries()) {
    yield `${i > 0 ? ',' : ''}${JSON.stringify(name)}:{"columns":${JSON.stringify(columns)},"rows":[`;
    let count = 0;
    for (const row of rows) yield (count++ > 0 ? ',' : '') + JSON.stringify(row);
    yield ']}';
  }
  yield '}}\n';
}

export function printFaults({ warnings, error }: Results, terminal: Terminal): void {
  printLines(terminal.stderr, [...warnings.map((warning) => `Warning: ${warning}`), ...(error ? [error] : [])]);
}

/** Writes the results, their tables and their report, and prints their summary. */
export async function publish(
  subject: Subject,
  execution: Execution,
  { folder, terminal, json, report }: OutputOptions & { folder: OutputFolder; terminal: Terminal },
  start: number,
): Promise<void> {
  const { results } = execution;
  folder.write(RESULTS, jsonOf(results));
  for (const [name, { columns, rows }] of Object.entries(results.tables)) {
    folder.write(`${name}.csv`, csvLines([columns], rows));
  }
  const progress = new ProgressLine(terminal.stderr);
  try {
    if (report) {
      progress.show('Drawing the report');
      folder.write(REPORT, await (await import('./report.ts')).reportOf(subject, execution));
    }
  } finally {
    progress.clear();
  }

  if (json) return void terminal.stdout.write([...jsonOf(results)].join(''));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  printLines(terminal.stdout, [
    `${subject.title ?? subject.analysis.title}: ${results.status} ${results.error ? 'after' : 'in'} ${seconds} s`,
    ...aligned(Object.entries(results.summary)),
    `Results${results.error ? ' so far' : ''}: ${folder.path}`,
    ...(report ? [`Report:  ${folder.pathOf(REPORT)}`] : []),
  ]);
}
