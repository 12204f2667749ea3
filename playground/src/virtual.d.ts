// Modules that scripts/build.js writes.

declare module 'virtual:families' {
  import type { LawDefinition } from '@asterion/kernel';

  /** One for each `packages/laws-*`. */
  const families: readonly { readonly name: string; readonly laws: readonly LawDefinition[] }[];
  export default families;
}

declare module 'virtual:worker' {
  /** The bundle of jobs/worker.ts. */
  const script: string;
  export default script;
}
