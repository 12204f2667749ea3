import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import type { Suite } from './suite.ts';

export async function discoverSuites(): Promise<Suite[]> {
  const found: Suite[] = [];
  // The sources are listed, not the build, which may hold the remains of a removed suite.
  for (const file of readdirSync(new URL('../src/suites/', import.meta.url)).sort()) {
    if (extname(file) !== '.ts') continue;
    const { suites = [] } = await import(
      new URL(`suites/${file.replace(/\.ts$/, extname(import.meta.url))}`, import.meta.url).href
    );
    found.push(...suites);
  }
  return found;
}
