// The root doubles as the package that a git URL installs. npm installs no dependency of a `file:` package inside it,
// so the root must list them all.
import { writeFileSync } from 'node:fs';
import { isMain, readManifest, readPackages, SCOPE } from './workspace.js';

/**
 * The two lists that the root must hold.
 * @param {readonly import('./workspace.js').Package[]} packages
 */
export function rootDependencies(packages) {
  /** @param {'dependencies' | 'optionalDependencies'} list */
  const thirdParty = (list) =>
    packages
      .flatMap(({ manifest }) => Object.entries(manifest[list] ?? {}))
      .filter(([name]) => !name.startsWith(SCOPE));
  const ours = packages.map(({ manifest, name }) => [manifest.name, `file:packages/${name}`]);
  return {
    dependencies: joined([...ours, ...thirdParty('dependencies')]),
    optionalDependencies: joined(thirdParty('optionalDependencies')),
  };
}

/** @param {string[][]} entries */
function joined(entries) {
  const ranges = Object.fromEntries(entries.toSorted(([a], [b]) => a.localeCompare(b, 'en')));
  for (const [name, range] of entries) {
    if (range !== ranges[name]) throw new Error(`The packages want ${name} ${range} and ${ranges[name]}: choose one.`);
  }
  return ranges;
}

export function updateRootManifest() {
  const manifest = { ...readManifest(), ...rootDependencies(readPackages()) };
  writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

if (isMain(import.meta.url)) updateRootManifest();
