import { expect, test, vi } from 'vitest';
import { loadAnalysis } from '../../packages/cli/src/analyses/load.ts';
import { asterion } from '../../packages/cli/test/command.ts';
import { exists, read } from '../site/repository.ts';
import { blocksOf } from './snippets/blocks.ts';

// The real parser reads each line. The work behind it has tests of its own, and the reader's files are not here.
vi.mock('../../packages/cli/src/commands/run.ts', () => ({ run: () => 0 }));
vi.mock('../../packages/cli/src/commands/sweep.ts', () => ({ sweep: () => 0 }));
vi.mock('../../packages/cli/src/commands/worker.ts', () => ({ worker() {} }));
vi.mock('../../packages/cli/src/commands/mesh.ts', () => ({ mesh() {} }));
vi.mock('../../packages/cli/src/commands/schema.ts', () => ({ schema() {} }));
vi.mock('../../packages/cli/src/commands/init.ts', () => ({
  init: (name: string) => name === 'sweep' || loadAnalysis(name),
}));

const SCRIPTS = Object.keys(JSON.parse(read('package.json')).scripts);

async function checkCommands(block: string): Promise<void> {
  const text = block.replace(/(^|\s)#.*/gm, '').replace(/\$\w+/g, '1');
  const commands = [...text.matchAll(/(?<![\w/@-])asterion ([^'|>&;\n]+)/g)].map(([, line]) =>
    line.trim().split(/\s+/),
  );
  const scripts = [...text.matchAll(/\bnpm (?:run (?:-\S+ )*([\w:-]+)|(start|test))/g)].map(
    ([, run, own]) => run ?? own,
  );
  expect(commands.length + scripts.length, 'commands that can be checked').toBeGreaterThan(0);
  for (const script of scripts) expect(SCRIPTS).toContain(script);
  for (const words of commands) {
    const { status, stderr } = await asterion(words);
    expect(status, stderr).toBe(0);
    expect(words.filter((word) => word.startsWith('docs/') && !exists(word))).toEqual([]);
  }
}

test.each(blocksOf('sh'))('the commands at %s are understood', (_, { code }) => checkCommands(code));

test.each(['asterion run a.yaml --resum', 'npx asterion init statics', 'asterion run docs/none.yaml', 'npm run doc'])(
  '"%s" is caught',
  (line) => expect(checkCommands(line)).rejects.toThrow(),
);
