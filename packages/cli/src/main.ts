import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { ANALYSIS_NAMES } from './analyses/index.ts';
import { EXIT, explain } from './faults.ts';
import { printable, type Terminal } from './terminal.ts';

const MOST_THREADS = 256;

function threadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Runs the command line and returns its exit status. Each command loads its own modules, to keep the start quick. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const lawOption = ['--law <module>', 'load the laws that a JavaScript module exports (repeatable)', collect] as const;
  let status: number = EXIT.done;

  const program = new Command('asterion')
    .description('Nonlinear structural mechanics from a study file.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  program
    .command('run')
    .description('solve a study and write its results')
    .argument('<study>', 'a YAML or JSON study file')
    .option('--out <dir>', 'the results folder (default: NAME.results beside the study)')
    .option('--json', 'print results.json, and nothing else, on standard output')
    .option('--threads <n>', 'the number of threads (default: every core)', threadCount)
    .option('--no-report', 'do not write report.html')
    .option(...lawOption)
    .action(async (study, options) => {
      status = await (await import('./commands/run.ts')).run(study, options, terminal);
    });

  program
    .command('init')
    .description('write a commented study that runs as it is')
    .argument('<analysis>', ANALYSIS_NAMES.join(', '))
    .argument('[file]', 'the file to write (default: ANALYSIS.yaml)')
    .action(async (analysis, file) => (await import('./commands/init.ts')).init(analysis, file, terminal));

  program
    .command('mesh')
    .description('describe a mesh file: its nodes, cells, groups and measure')
    .argument('<file>', 'a mesh file')
    .option('--json', 'print the description as JSON')
    .option('--vtu <file>', 'also write the mesh, its groups and its fields for ParaView')
    .action(async (file, options) => (await import('./commands/mesh.ts')).mesh(file, options, terminal));

  program
    .command('schema')
    .description('print the JSON Schema of study files, for editors')
    .argument('[analysis]', 'only this analysis')
    .option(...lawOption)
    .action(async (analysis, options) => (await import('./commands/schema.ts')).schema(analysis, options, terminal));

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    const { message, exitStatus } = explain(error);
    terminal.stderr.write(`${printable(message)}\n`);
    return exitStatus;
  }
}
