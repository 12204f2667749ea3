// What the manual is made from. Every path is relative to the root of the repository, with forward slashes.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Entry, readPackages } from '../../scripts/workspace.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const onDisk = (path: string): string => join(ROOT, path);
export const exists = (path: string): boolean => existsSync(onDisk(path));
export const read = (path: string): string => readFileSync(onDisk(path), 'utf8').replaceAll('\r\n', '\n');

const isMadeByTools = (name: string) => /^\.|^(node_modules|dist|lib)$|\.results$/.test(name);

export function filesUnder(folder: string): string[] {
  return readdirSync(onDisk(folder), { withFileTypes: true })
    .filter(({ name }) => !isMadeByTools(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]))
    .sort();
}

/** They are found, not listed, so that a contributed one needs no edit here. */
const packages = readPackages();

export const packageNames = (): string[] => packages.map(({ name }) => name);

export const entriesOf = (name: string): Entry[] => packages.find((found) => found.name === name)?.entries ?? [];

export const markdownFiles = (): string[] =>
  [
    'README.md',
    'CONTRIBUTING.md',
    ...filesUnder('docs').filter((path) => path.endsWith('.md')),
    ...packageNames().map((name) => `packages/${name}/README.md`),
    ...['verification', 'benchmarks', 'playground'].map((folder) => `${folder}/README.md`),
  ].filter(exists);
