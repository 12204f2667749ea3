import { readdirSync } from 'node:fs';
import nodeModule, { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, type LawDefinition } from '@asterion/kernel';
import { isFile, readInput } from '../files.ts';

// Node runs compiled hooks, even when this file is run from its source.
const HOOKS = new URL('../../dist/laws/hooks.js', import.meta.url);
let hooked: Promise<void> | undefined;

/** `registerHooks` came with Node 22.15, and Node 26 warns against `register`. */
async function hook(): Promise<void> {
  const { registerHooks } = nodeModule as { registerHooks?(hooks: unknown): void };
  if (registerHooks) registerHooks(await import(HOOKS.href));
  else nodeModule.register(HOOKS);
}

/** The module that `--law` names: a file, the folder of a package, or a package installed for the working folder. */
function moduleOf(given: string): string {
  if (isFile(given)) return resolve(given);
  const installed = createRequire(resolve('index.js')).resolve.paths(given) ?? [];
  const manifest = ['.', ...installed].map((folder) => resolve(folder, given, 'package.json')).find(isFile);
  const refuse = (message: string) => new InputError(message, { file: given });
  if (!manifest) throw refuse('There is no such file, nor such a package: check what is given to --law.');
  try {
    // A package's `exports` are reached only through its name.
    const { name, exports } = createRequire(manifest)(manifest);
    return createRequire(manifest).resolve(exports ? name : './');
  } catch (error) {
    if (Object(error).code !== 'MODULE_NOT_FOUND') throw refuse(`Mend the package.json of this package. ${error}`);
    throw refuse('The entry of this package was not found: build it, or give --law its JavaScript module.');
  }
}

/** The code behind `--law`, for a run to know that it has changed. Of a package, every module beside its entry. */
export function codeOfLaws(given: readonly string[] = []): Uint8Array[] {
  const files = given.flatMap((name) => {
    if (isFile(name)) return [name];
    const folder = dirname(moduleOf(name));
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return paths
      .filter((path) => /\.[cm]?js$/.test(path) && !path.includes('node_modules'))
      .map((path) => join(folder, path))
      .sort();
  });
  return files.map(readInput);
}

function isLawDefinition(value: unknown): value is LawDefinition {
  const { name, parameters, create } = Object(value);
  return typeof name === 'string' && typeof parameters === 'object' && typeof create === 'function';
}

async function lawsOf(file: string): Promise<LawDefinition[]> {
  const module = moduleOf(file);
  hooked ??= hook();
  await hooked;
  const exported = await import(pathToFileURL(module).href).catch((error) => {
    const mend = error.code === 'ERR_UNKNOWN_FILE_EXTENSION' ? ' Compile it to JavaScript first.' : '';
    throw new InputError(`This module of laws does not load: ${String(error).replace(/\.$/, '')}.${mend}`, { file });
  });
  const laws = Object.values(exported).flat().filter(isLawDefinition);
  if (laws.length === 0) throw new InputError('This module exports no law: export the result of defineLaw.', { file });
  return laws;
}

/** Every law that the modules export, alone or in a list. */
export async function loadUserLaws(given: readonly string[] = []): Promise<LawDefinition[]> {
  const laws: LawDefinition[] = [];
  for (const name of given) laws.push(...(await lawsOf(name)));
  return [...new Set(laws)];
}
