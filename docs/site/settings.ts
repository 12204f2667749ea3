import { onDisk } from './repository.ts';

/** The path under which the site is served, with a slash at each end. */
export const BASE = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

export const STAGE = onDisk('docs/.vitepress/stage');
export const DIST = onDisk('docs/dist');
