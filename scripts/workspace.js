// What the scripts share.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SCOPE = '@asterion/';
/** The export condition that leads to a package's sources. */
export const SOURCE = '@asterion/source';
export const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url));

/**
 * @typedef {Record<string, string>} Ranges
 * @typedef {{ name: string, version: string, exports?: Record<string, Record<string, string>>, imports?: object, dependencies?: Ranges,
 *   optionalDependencies?: Ranges, peerDependencies?: Ranges }} Manifest
 * @typedef {{ name: string, file: string }} Entry A public entry, such as `fem/element`, and its source.
 * @typedef {{ name: string, folder: string, manifest: Manifest, entries: Entry[] }} Package
 */

/** @returns {Manifest} */
export const readManifest = (folder = '.') => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/**
 * Every package, named without its scope.
 * @returns {Package[]}
 */
export function readPackages(packages = PACKAGES) {
  const names = readdirSync(packages).filter((name) => existsSync(join(packages, name, 'package.json')));
  return names.sort().map((name) => {
    const folder = join(packages, name);
    const manifest = readManifest(folder);
    const entries = Object.entries(manifest.exports ?? {}).map(([path, targets]) => ({
      name: name + path.slice(1),
      file: join(folder, targets[SOURCE]),
    }));
    return { name, folder, manifest, entries };
  });
}

export const readLawPackages = (packages = PACKAGES) =>
  readPackages(packages).filter(({ name }) => name.startsWith('laws-'));

/** Whether Node was started on this module. @param {string} url */
export const isMain = (url) => fileURLToPath(url) === realpathSync(process.argv[1]);

/**
 * Ends a script whose arguments are wrong.
 * @param {string} message
 * @returns {never}
 */
export function refuse(message) {
  console.error(message);
  process.exit(2);
}
