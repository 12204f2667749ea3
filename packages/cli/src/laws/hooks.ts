import type { ResolveHook } from 'node:module';

/** A user's law gets the command's own copy of our packages: it needs no installation, and shares one kernel. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  if (!specifier.startsWith('@asterion/')) return next(specifier, context);
  const { parentURL } = context;
  try {
    return await next(specifier, { ...context, parentURL: import.meta.url });
  } catch {
    return next(specifier, { ...context, parentURL });
  }
};
