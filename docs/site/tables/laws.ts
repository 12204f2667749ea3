import { pathToFileURL } from 'node:url';
import type { LawDefinition } from '@asterion/kernel';
import { entriesOf } from '../repository.ts';

const isLaw = (value: unknown): value is LawDefinition => typeof Object(value).create === 'function';

/** The laws that a folder of `packages/` exports: its list `laws` in order, then any other. */
export async function lawsOf(folder: string): Promise<LawDefinition[]> {
  const exported = await import(pathToFileURL(entriesOf(folder)[0].file).href);
  return [...new Set([exported.laws, ...Object.values(exported)].flat().filter(isLaw))];
}
