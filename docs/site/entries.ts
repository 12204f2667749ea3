import { posix } from 'node:path';
import { read } from './repository.ts';

export interface Entry {
  /** As it is imported, such as `@asterion/fem/element`. */
  readonly name: string;
  readonly source: string;
}

interface Manifest {
  readonly name: string;
  readonly exports?: Record<string, { '@asterion/source'?: string }>;
}

/** The public entries of the package in a folder of `packages/`. */
export function entriesOf(folder: string): Entry[] {
  const { name, exports = {} }: Manifest = JSON.parse(read(`packages/${folder}/package.json`));
  return Object.entries(exports).flatMap(([entry, { '@asterion/source': source }]) =>
    source ? [{ name: posix.join(name, entry), source: posix.join('packages', folder, source) }] : [],
  );
}
