// Where each file of the repository stands on the site.
import { exists } from './repository.ts';

/** Folders that other tools build, by their place on the site. */
export const APPLICATIONS: Readonly<Record<string, string>> = {
  playground: 'playground/dist',
  verification: 'verification/dist',
};

export const hasApplication = (name: string): boolean => exists(`${APPLICATIONS[name]}/index.html`);

/** Addresses that are no page of VitePress, so that its router must leave them to the browser. */
export const BESIDE_PAGES = /^(\.\.?\/)*(api|playground|verification|downloads)\//;

export function pageRoute(source: string): string {
  if (source === 'README.md') return 'index.md';
  if (source === 'CONTRIBUTING.md') return 'contributing.md';
  if (source.startsWith('docs/')) return source.slice('docs/'.length);
  return source.replace(/^(?:packages\/)?(.*)\/README\.md$/, 'packages/$1.md');
}

/** A page that shows a file or a folder. It has no dot in its name, or servers would take it for that file. */
export const listingRoute = (source: string): string => `files/${source.replaceAll('.', '-')}.md`;

export const apiRoute = (entry: string): string => `api/modules/${entry.replace(/[@/]/g, '_')}.html`;
