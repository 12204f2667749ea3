import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { ANALYSIS_NAMES } from './analyses/index.ts';
import { version } from './commands/version.ts';
import { EXIT, explain } from './faults.ts';
import type { Shard } from './sweep/shards.ts';
import { printable, type Terminal } from './terminal.ts';

const MOST_THREADS = 256;

function threadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}

function shard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 3/10.');
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Runs the command line and returns its exit status. Each command loads its own modules, to keep the start quick. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const lawOption = [
    '--law <module>',
    'load the laws that a JavaScript file or a package exports (repeatable)',
    collect,
  ] as const;
  const workersOption = ['--workers <n>', 'samples solved at a time (default: one a core)', threadCount] as const;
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
    .addOption(new Option('--resume', 'go on from the checkpoint in the results folder').conflicts('checkpoint'))
    .option('--no-checkpoint', 'write no checkpoint')
    .option(...lawOption)
    .action(async (study, options) => {
      status = await (await import('./commands/run.ts')).run(study, options, terminal);
    });

  program
    .command('sweep')
    .description('solve a study for many values of its keys')
    .argument('<sweep>', 'a YAML or JSON sweep file')
    .option('--out <dir>', 'the results folder (default: NAME.results beside the sweep)')
    .option('--json', 'print results.json, and nothing else, on standard output')
    .option(...workersOption)
    .addOption(
      new Option('--queue <url>', 'hand the samples to the workers of this Redis').conflicts(['workers', 'law']),
    )
    .option('--shard <i/n>', 'solve only the ith of n parts, in a subfolder', shard)
    .addOption(new Option('--merge', 'gather the shards').conflicts(['shard', 'queue', 'resume']))
    .option('--resume', 'keep every sample that was solved, and refuse a changed sweep')
    .option('--no-report', 'do not write report.html')
    .option(...lawOption)
    .action(async (file, options) => {
      status = await (await import('./commands/sweep.ts')).sweep(file, options, terminal);
    });

  program
    .command('worker')
    .description('solve the samples of a queue')
    .requiredOption('--queue <url>', 'such as redis://localhost:6379')
    .option(...workersOption)
    .option(...lawOption)
    .action(async (options) => (await import('./commands/worker.ts')).worker(options, terminal));

  program
    .command('init')
    .description('write a commented study that runs as it is')
    .argument('<analysis>', `${ANALYSIS_NAMES.join(', ')}, or sweep`)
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
