// The commands behind `npm run docs`, `docs:build`, `docs:tables` and `docs:pictures`.
import { writeFileSync } from 'node:fs';
import { markdownFiles, onDisk, read } from './repository.ts';
import { BASE, DIST } from './settings.ts';

const COMMANDS: Record<string, (names: string[]) => Promise<void>> = {
  async build() {
    await (await import('./build.ts')).buildSite();
    console.log(`The manual is in ${DIST}.`);
  },
  async serve() {
    await COMMANDS.build([]);
    const { url } = await (await import('./serve.ts')).serve(DIST, BASE, Number(process.env.PORT ?? 4173));
    console.log(`It is served at ${url} until you press Ctrl-C.`);
  },
  async tables() {
    const { regenerate } = await import('./tables/regenerate.ts');
    for (const file of markdownFiles()) {
      const text = regenerate(read(file), file);
      if (text === read(file)) continue;
      writeFileSync(onDisk(file), text);
      console.log(`Rewrote ${file}`);
    }
  },
  async pictures(names) {
    await (await import('./draw.ts')).drawPictures(names);
  },
};

const [command, ...names] = process.argv.slice(2);
try {
  await COMMANDS[command](names);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
