// Joins the command and its parsers into a few files: Node takes longer to find their 200 modules than to run a small study.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

const BUNDLED = ['commander', 'yaml', 'zod'];
// As deep as the modules that find a file through import.meta.url.
const FOLDER = 'dist/bundle';

rmSync(FOLDER, { recursive: true, force: true });
await build({
  input: 'dist/main.js',
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id) && !BUNDLED.includes(id),
  output: { dir: FOLDER },
});

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const places = createRequire(import.meta.url).resolve.paths('zod') ?? [];
/** @param {string} name */
const licenceOf = (name) => {
  const file = places.map((place) => join(place, name, 'LICENSE')).find(existsSync);
  if (!file) throw new Error(`The licence of ${name} was not found.`);
  return `${name} ${dependencies[name]}\n\n${readFileSync(file, 'utf8')}`;
};
writeFileSync(join(FOLDER, 'LICENSES.txt'), BUNDLED.map(licenceOf).join('\n\n'));
