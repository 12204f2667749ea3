// What the scripts share.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const SCOPE = '@asterion/';

/**
 * @typedef {Record<string, string>} Ranges
 * @typedef {{ name: string, version: string, exports?: object, imports?: object, dependencies?: Ranges,
 *   optionalDependencies?: Ranges, peerDependencies?: Ranges }} Manifest
 * @typedef {{ name: string, folder: string, manifest: Manifest }} Package
 */

/** @returns {Manifest} */
export const readManifest = (folder = '.') => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/**
 * Every package, named without its scope.
 * @returns {Package[]}
 */
export const readPackages = () =>
  readdirSync('packages')
    .map((name) => ({ name, folder: `packages/${name}` }))
    .filter(({ folder }) => existsSync(`${folder}/package.json`))
    .map(({ name, folder }) => ({ name, folder, manifest: readManifest(folder) }));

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
