import { existsSync, readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError, unknownName } from '@asterion/kernel';
import type { VerificationCase } from './case.ts';

// The sources are listed, not the build, which may hold the remains of a removed case.
const SOURCES = new URL('../src/cases/', import.meta.url);
const PACKAGES = new URL('../../packages/', import.meta.url);
const EXTENSION = extname(import.meta.url);

export interface FoundCase {
  readonly area: string;
  readonly verified: VerificationCase;
}

interface Area {
  readonly name: string;
  readonly folder: URL;
  load(file: string): Promise<{ cases?: VerificationCase[] }>;
}

const sharedArea = (name: string): Area => ({
  name,
  folder: new URL(`${name}/`, SOURCES),
  load: (file) => import(new URL(`cases/${name}/${file.replace(/\.ts$/, EXTENSION)}`, import.meta.url).href),
});

/** A package may bring its cases, as an area of its own name. No build compiles them. */
function packageArea(name: string): Area {
  const folder = new URL(`${name}/verification/`, PACKAGES);
  const load = async (file: string) => {
    const { tsImport } = await import('tsx/esm/api');
    return tsImport(new URL(file, folder).href, { parentURL: import.meta.url, tsconfig: false });
  };
  return { name, folder, load };
}

/** The cases of the given areas, or of all. A module that exports no `cases` is a helper of its area. */
export async function discoverCases(names: readonly string[] = []): Promise<FoundCase[]> {
  const areas = [
    ...readdirSync(SOURCES).sort().map(sharedArea),
    ...readdirSync(PACKAGES).sort().map(packageArea),
  ].filter(({ folder }) => existsSync(folder));
  const known = areas.map(({ name }) => name);
  for (const name of names) if (!known.includes(name)) throw new InputError(unknownName('area', name, known));

  const found: FoundCase[] = [];
  for (const { name: area, folder, load } of areas) {
    if (names.length > 0 && !names.includes(area)) continue;
    const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
    for (const file of files.sort()) {
      const { cases = [] } = await load(file);
      found.push(...cases.map((verified) => ({ area, verified })));
    }
  }
  return found;
}
