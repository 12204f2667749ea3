import { existsSync, readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError, unknownName } from '@asterion/kernel';
import type { VerificationCase } from './case.ts';

// The sources are listed, not the build, which may hold the remains of a removed case.
const SOURCES = new URL('../src/cases/', import.meta.url);
const EXTENSION = extname(import.meta.url);

export interface FoundCase {
  readonly area: string;
  readonly verified: VerificationCase;
}

/** The cases of the given areas, or of all. A module that exports no `cases` is a helper of its area. */
export async function discoverCases(areas: readonly string[] = []): Promise<FoundCase[]> {
  const known = existsSync(SOURCES) ? readdirSync(SOURCES).filter((name) => extname(name) === '') : [];
  const found: FoundCase[] = [];
  for (const area of areas.length > 0 ? new Set(areas) : known.sort()) {
    if (!known.includes(area)) throw new InputError(unknownName('area', area, known));
    const files = readdirSync(new URL(area, SOURCES)).filter((file) => file.endsWith('.ts'));
    for (const file of files.sort()) {
      const module = new URL(`cases/${area}/${file.replace(/\.ts$/, EXTENSION)}`, import.meta.url);
      const { cases = [] }: { cases?: VerificationCase[] } = await import(module.href);
      found.push(...cases.map((verified) => ({ area, verified })));
    }
  }
  return found;
}
