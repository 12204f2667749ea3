// npm run pack -- NAME…: packs the packages with all the siblings that they need, and says how to install them.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from './build.js';
import { readPackages, refuse, SCOPE } from './workspace.js';

const FOLDER = resolve('results/tarballs');

const packages = new Map(readPackages().map((found) => [found.name, found]));
const asked = process.argv.slice(2).map((name) => name.replace(SCOPE, ''));
const needed = new Set(asked.length > 0 ? asked : packages.keys());
// A set goes on to the entries that are added while it is read.
for (const name of needed) {
  const found =
    packages.get(name) ?? refuse(`There is no package "${name}". Valid: ${[...packages.keys()].join(', ')}.`);
  for (const used of Object.keys(found.manifest.dependencies ?? {})) {
    if (used.startsWith(SCOPE)) needed.add(used.slice(SCOPE.length));
  }
}

build();
mkdirSync(FOLDER, { recursive: true });
const workspaces = [...needed].map((name) => `--workspace packages/${name}`).join(' ');
const listing = execSync(`npm pack --json --pack-destination results/tarballs ${workspaces}`, { maxBuffer: 2 ** 28 });
/** @type {{ filename: string }[]} */
const tarballs = JSON.parse(String(listing));
const paths = tarballs.map(({ filename }) => `"${join(FOLDER, filename)}"`);
console.error('Install them all in one command, in your project:\n');
console.log(`npm install ${paths.join(' ')}`);
