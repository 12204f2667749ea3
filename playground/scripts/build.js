// A page opened from a file may load neither modules nor workers. So both are bundled as classic scripts, and the
// page holds the worker's text, which it starts from a Blob.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { lawEntries, RESOLVE } from './packages.js';

/** In the order of the cascade. */
const STYLES = ['page', 'controls', 'results', 'narrow'];

/** @param {string} name */
const source = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));

/** @param {string} [packages] */
function familiesModule(packages) {
  const families = lawEntries(packages);
  const imports = families.map(({ file }, i) => `import { laws as laws${i} } from ${JSON.stringify(file)};`);
  const entries = families.map(({ name }, i) => `{ name: ${JSON.stringify(name)}, laws: laws${i} }`);
  return `${imports.join('\n')}\nexport default [${entries.join(', ')}];`;
}

/**
 * One classic script.
 * @param {string} input
 * @param {Record<string, string>} virtual The text of the modules that exist only in the build.
 */
async function bundle(input, virtual) {
  const { output } = await build({
    input,
    platform: 'browser',
    resolve: RESOLVE,
    plugins: [
      {
        name: 'virtual',
        resolveId: (id) => (id in virtual ? `\0${id}` : null),
        load: (id) => (id.startsWith('\0') ? virtual[id.slice(1)] : null),
      },
    ],
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    output: { format: 'iife', minify: true },
    write: false,
  });
  return output[0].code;
}

/**
 * Writes the page, and gives its path.
 * @param {string} out
 * @param {string} [packages] The folder whose `laws-*` packages it offers.
 */
export async function buildPlayground(out, packages) {
  const families = { 'virtual:families': familiesModule(packages) };
  const worker = await bundle(source('jobs/worker.ts'), families);
  const script = await bundle(source('main.tsx'), {
    ...families,
    'virtual:worker': `export default ${JSON.stringify(worker)};`,
  });
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, 'playground.js'), script);
  writeFileSync(
    join(out, 'playground.css'),
    STYLES.map((name) => readFileSync(source(`styles/${name}.css`), 'utf8')).join('\n'),
  );
  copyFileSync(source('index.html'), join(out, 'index.html'));
  return join(out, 'index.html');
}
