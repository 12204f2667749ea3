import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));
const SOURCE = '@asterion/source';

/** The public entries of the packages in a folder: `{ name: 'fem/element', file }`, with the file of its source. */
export function entriesIn(packages) {
  const folders = readdirSync(packages).filter((folder) => existsSync(join(packages, folder, 'package.json')));
  return folders.sort().flatMap((folder) => {
    const { exports = {} } = JSON.parse(readFileSync(join(packages, folder, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([, targets]) => targets[SOURCE])
      .map(([entry, targets]) => ({ name: folder + entry.slice(1), file: join(packages, folder, targets[SOURCE]) }));
  });
}

export const lawPackagesIn = (packages) => entriesIn(packages).filter(({ name }) => /^laws-[^/]+$/.test(name));

/** For the bundler: the packages' sources, and their dependencies' browser builds. */
export const RESOLVE = { conditionNames: [SOURCE, 'browser', 'import', 'default'] };

/** All but the command and the entries for Node. */
export const browserEntriesIn = (packages) =>
  entriesIn(packages).filter(({ name }) => !/^cli(\/|$)|\/node$/.test(name));
