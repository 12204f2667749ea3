// A page opened from a file may load neither modules nor workers. So both are bundled as classic scripts, and the
// page holds the worker's text, which it starts from a Blob.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { lawPackagesIn, PACKAGES, RESOLVE } from './packages.js';

/** In the order of the cascade. */
const STYLES = ['page', 'controls', 'results', 'narrow'];

const source = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));

function familiesModule(packages) {
  const families = lawPackagesIn(packages);
  const imports = families.map(({ file }, i) => `import { laws as laws${i} } from ${JSON.stringify(file)};`);
  const entries = families.map(({ name }, i) => `{ name: ${JSON.stringify(name)}, laws: laws${i} }`);
  return `${imports.join('\n')}\nexport default [${entries.join(', ')}];`;
}

/** One classic script. `virtual` maps the names of modules that exist only in the build to their text. */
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

/** Writes the page into the folder `out`, with the laws of every `laws-*` in `packages`, and gives its path. */
export async function buildPlayground(out, packages = PACKAGES) {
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
