// Gathers the pages in one folder for VitePress, with their links turned from the repository's paths to the site's.
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { homePage } from './home.ts';
import { code, fence, moveLinks } from './markdown.ts';
import { packagePage } from './package-page.ts';
import { exists, filesUnder, markdownFiles, onDisk, read } from './repository.ts';
import { APPLICATIONS, hasApplication, listingRoute, pageRoute } from './routes.ts';

const LANGUAGES = ['ts', 'js', 'json', 'yaml', 'yml', 'csv', 'md', 'html', 'css'];
const IMAGE = /\.(png|svg|jpe?g|gif|webp)$/;
const EXAMPLES = 'docs/examples/';

class Stage {
  private readonly folder: string;
  private readonly pages = markdownFiles();
  private readonly listed = new Set<string>();

  constructor(folder: string) {
    this.folder = folder;
  }

  async addPages(): Promise<void> {
    for (const source of this.pages.filter((page) => page !== 'README.md')) {
      const route = pageRoute(source);
      const text = moveLinks(read(source), (url) => this.follow(url, source, route));
      const packageName = /^packages\/(.*)\//.exec(source)?.[1];
      if (packageName) this.write(route, await packagePage(packageName, text));
      else this.write(route, route === 'index.md' ? homePage(text) : text);
    }
  }

  private follow(url: string, source: string, route: string): string | undefined {
    if (/^(#|[a-z]+:)/.test(url)) return url;
    const [path, anchor] = url.split('#');
    const target = posix.join(posix.dirname(source), decodeURI(path)).replace(/\/$/, '');
    const application = Object.keys(APPLICATIONS).find((name) => target.startsWith(APPLICATIONS[name]));
    if (application) return hasApplication(application) ? `${between(route, application)}/index.html` : undefined;
    if (target.startsWith('..') || !exists(target)) throw new Error(`${source} links to ${url}, which does not exist.`);
    if (this.pages.includes(target)) return between(route, pageRoute(target)) + (anchor ? `#${anchor}` : '');
    return between(route, IMAGE.test(target) ? this.copy(target, `files/${target}`) : this.addListing(target));
  }

  private addListing(source: string): string {
    const route = listingRoute(source);
    if (this.listed.has(source)) return route;
    this.listed.add(source);
    const body = statSync(onDisk(source)).isDirectory() ? this.folderText(source) : this.fileText(source);
    this.write(route, `---\nsearch: false\naside: false\nnext: false\n---\n\n# ${posix.basename(source)}\n\n${body}\n`);
    return route;
  }

  private folderText(folder: string): string {
    const items = filesUnder(folder).map((file) => {
      const name = code(posix.relative(folder, file));
      return /\.ya?ml$/.test(file)
        ? `- [${name}](${between(listingRoute(folder), this.addListing(file))})`
        : `- ${name}`;
    });
    return `In the repository, ${code(folder)} holds:\n\n${items.join('\n')}`;
  }

  private fileText(source: string): string {
    const extension = posix.extname(source).slice(1);
    const text = readFileSync(onDisk(source), 'utf8');
    const listing = fence(LANGUAGES.includes(extension) ? extension : 'text', text);
    if (!source.startsWith(EXAMPLES)) return `${code(source)}\n\n${listing}`;
    const needed = filesUnder(posix.dirname(source)).filter((file) => text.includes(posix.basename(file)));
    const downloads = [...new Set([source, ...needed])].map((file) => {
      const address = `downloads/${file.slice(EXAMPLES.length)}`;
      this.copy(file, `public/${address}`);
      return `[${posix.basename(file)}](${between(listingRoute(source), address)})`;
    });
    return `${code(source)}. Download ${downloads.join(', ')}.\n\n${listing}`;
  }

  private copy(source: string, route: string): string {
    cpSync(onDisk(source), join(this.folder, route));
    return route;
  }

  private write(route: string, text: string): void {
    mkdirSync(dirname(join(this.folder, route)), { recursive: true });
    writeFileSync(join(this.folder, route), text);
  }
}

/** Relative, so that the site works under any base. */
const between = (from: string, to: string) => `./${posix.relative(posix.dirname(from), to)}`;

export async function stage(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  await new Stage(folder).addPages();
}
