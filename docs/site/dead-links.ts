import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';

const ORIGIN = 'http://site.invalid';

interface Page {
  readonly ids: Set<string>;
  readonly links: { address: string; isFetched: boolean }[];
}

function parsePage(html: string): Page {
  const page: Page = { ids: new Set(), links: [] };
  new Parser({
    onopentag(tag, { id, href, src }) {
      if (id) page.ids.add(id);
      if (href ?? src) page.links.push({ address: href ?? src, isFetched: tag !== 'a' });
    },
  }).end(html);
  return page;
}

/**
 * Every link of a built site that leads to no file or no heading, and everything that it would fetch from another host.
 * The pages of the `unchecked` folders count as targets only.
 */
export function deadLinks(folder: string, base: string, unchecked: readonly string[] = []): string[] {
  const files = new Set(readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((f) => f.replaceAll('\\', '/')));
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith('.html') && !unchecked.some((name) => file.startsWith(`${name}/`)))
      .map((file) => [file, parsePage(readFileSync(join(folder, file), 'utf8'))]),
  );
  const isAlive = (from: string, { address, isFetched }: Page['links'][number]) => {
    const { protocol, origin, pathname, hash } = new URL(address, ORIGIN + base + from);
    if (origin !== ORIGIN) return !isFetched || protocol === 'data:';
    const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html').slice(base.length);
    if (!pathname.startsWith(base) || !files.has(file)) return false;
    return hash === '' || (pages.get(file)?.ids.has(decodeURIComponent(hash.slice(1))) ?? true);
  };
  return [...pages].flatMap(([file, { links }]) =>
    links.filter((link) => !isAlive(file, link)).map(({ address }) => `${file}: ${address}`),
  );
}
