import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { defineLaw, ELASTIC_PARAMETERS } from '@asterion/kernel';
import { expect, test } from 'vitest';
import { ANALYSIS_NAMES } from '../../packages/cli/src/analyses/index.ts';
import { loadAnalysis } from '../../packages/cli/src/analyses/load.ts';
import { scratch } from '../../packages/cli/test/command.ts';
import { deadLinks } from '../site/dead-links.ts';
import { moveLinks } from '../site/markdown.ts';
import { PICTURES } from '../site/pictures.ts';
import { exists, markdownFiles, onDisk, read } from '../site/repository.ts';
import { APPLICATIONS } from '../site/routes.ts';
import { parameterTable } from '../site/tables/parameters.ts';
import { regenerate } from '../site/tables/regenerate.ts';
import { stateTable } from '../site/tables/state.ts';

const MOST_PICTURE_BYTES = 64_000;
const PAGES = markdownFiles();

/** The files that a page links to or shows. */
function targetsOf(page: string): string[] {
  const targets: string[] = [];
  moveLinks(read(page), (url) => {
    if (!/^(#|[a-z]+:)/.test(url)) targets.push(posix.join(posix.dirname(page), url.split('#')[0]));
    return url;
  });
  return targets;
}

const TARGETS = new Map(PAGES.map((page) => [page, targetsOf(page)]));

test('the generated parts are fresh; if not, run "npm run docs:tables"', () => {
  expect(PAGES.filter((page) => regenerate(read(page), page) !== read(page))).toEqual([]);
});

test('a stale part is rewritten, and one without its end is refused', () => {
  const opening = '<!-- generated: parameters elastic -->';
  expect(regenerate(`${opening}\nold\n<!-- end -->`, 'a.md')).toMatch(
    /-->\n\n\| Name .*\n.*\n\| `youngModulus` \| `E`/,
  );
  expect(() => regenerate(`${opening}\n\nProse.\n\n${opening}\n<!-- end -->`, 'a.md')).toThrow('lacks its');
});

test('a law gets its tables from its description alone', () => {
  const viscosity = { kind: 'constant', meaning: 'η, with |σ| <b', dimension: { stress: 1, time: 1 } } as const;
  const parameters = { viscosity: { ...viscosity, range: { above: 0 }, typical: [1, 2] } } as const;
  const law = defineLaw({ name: 'new', summary: '', parameters: { ...ELASTIC_PARAMETERS, ...parameters } }, () => ({
    traits: { tangent: 'consistent', symmetric: true },
    stateVariables: [{ name: 'creep', meaning: 'creep strain', kind: 'tensor', dimension: {}, asterNumber: 2 }],
    integrate: () => 'converged',
    elasticTangent() {},
  }));
  expect(parameterTable([law], [{ name: 'known', parameters: ELASTIC_PARAMETERS }]).split('\n')).toEqual([
    '| Name | Meaning | Values | Default |',
    '| --- | --- | --- | --- |',
    '| `viscosity` | η, with \\|σ\\| \\<b | stress·time; >\u00a00 | required |',
  ]);
  expect(stateTable([law])).toContain('| `creep` | creep strain | tensor | V2 to V7 |');
});

test('every link leads to a file of the repository', () => {
  const isBuilt = (target: string) => Object.values(APPLICATIONS).some((folder) => target.startsWith(folder));
  const dead = [...TARGETS].flatMap(([page, targets]) =>
    targets.filter((target) => !exists(target) && !isBuilt(target)).map((target) => `${page}: ${target}`),
  );
  expect(dead).toEqual([]);
});

test('every picture that the script draws is shown, and is small', () => {
  const shown = [...TARGETS.values()].flat();
  for (const image of Object.keys(PICTURES).map((name) => `docs/images/${name}.png`)) {
    expect(shown).toContain(image);
    expect(statSync(onDisk(image)).size, image).toBeLessThan(MOST_PICTURE_BYTES);
  }
});

const WORDS = new Set(PAGES.filter((page) => page.startsWith('docs/')).flatMap((page) => read(page).split(/\W+/)));

test.each(ANALYSIS_NAMES)('the manual names every key of %s', async (name) => {
  const { analysis } = await loadAnalysis(name);
  expect(Object.keys(analysis.schema.shape).filter((key) => !WORDS.has(key))).toEqual([]);
});

test('links are moved or undone, but not within code', () => {
  const moved = moveLinks('[a.md](a.md) `[b](a.md)` [the *gone* one](gone)', (url) =>
    url === 'gone' ? undefined : 'z',
  );
  expect(moved).toBe('[a.md](z) `[b](a.md)` the *gone* one');
});

test('a built site is searched for dead links, dead anchors and requests to other hosts', () => {
  const alive = '<a href="b/#top"></a><a href="/base/b/index.html"></a><a href="https://example.org/"></a>';
  const dead = '<a href="c.html"></a><a href="b/#end"></a><a href="/b/"></a><img src="https://example.org/a.png">';
  const site = scratch({ 'a.html': alive + dead, 'b/index.html': '<h1 id="top"></h1>' });
  expect(deadLinks(site, '/base/')).toEqual(
    ['c.html', 'b/#end', '/b/', 'https://example.org/a.png'].map((address) => `a.html: ${address}`),
  );
});
