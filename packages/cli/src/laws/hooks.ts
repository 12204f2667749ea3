import { existsSync } from 'node:fs';
import { createRequire, type ResolveHook } from 'node:module';
import { join } from 'node:path';

const FOLDERS = createRequire(import.meta.url).resolve.paths('@asterion/kernel') ?? [];

/**
 * A user's law gets the command's own copy of our packages: it needs no installation, and shares one kernel.
 * This awaits nothing, so that it serves both of Node's kinds of hook.
 */
export const resolve: ResolveHook = (specifier, context, next) => {
  const [name] = /^@asterion\/[^/]+/.exec(specifier) ?? [];
  const isOurs = name !== undefined && FOLDERS.some((folder) => existsSync(join(folder, name)));
  return next(specifier, isOurs ? { ...context, parentURL: import.meta.url } : context);
};
