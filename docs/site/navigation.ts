import type { DefaultTheme } from 'vitepress';
import { titleOf } from './markdown.ts';
import { markdownFiles, read } from './repository.ts';
import { hasApplication, pageRoute } from './routes.ts';

/** The reading order. A page that is named nowhere comes last, under "More". */
const SECTIONS: Readonly<Record<string, readonly string[]>> = {
  Start: ['install', 'studies', 'code-aster', 'code-aster-differences', 'playground'],
  Structures: [
    'static',
    'thermal',
    'plane-stress',
    'shells',
    'large-strain',
    'incompressible',
    'cracking',
    'crack-path',
    'sensitivities',
  ],
  Laws: [
    'laws/von-mises',
    'laws/chaboche',
    'laws/drucker-prager',
    'laws/mazars',
    'laws/linear-softening',
    'laws/beton-rag',
  ],
  Materials: ['material-point', 'calibration', 'materials'],
  'Concrete design': ['reinforcement', 'strut-and-tie'],
  Rotors: ['rotors/model', 'rotors/analyses', 'rotors/solid'],
  Leakage: ['crack-flow/analysis', 'crack-flow/model', 'water-steam'],
  'Files and runs': ['meshes', 'tables', 'long-runs', 'sweeps'],
  Project: ['verification', 'performance', 'architecture', 'solvers', 'contributing', 'law-testkit', 'writing'],
};

export function sidebar(): DefaultTheme.SidebarItem[] {
  const titles = new Map(
    markdownFiles().map((source) => [pageRoute(source).replace(/\.md$/, ''), titleOf(read(source)) ?? source]),
  );
  const itemsOf = (pages: readonly string[]) =>
    pages
      .filter((page) => titles.has(page))
      .map((page) => ({ text: titles.get(page)?.replace('@asterion/', ''), link: `/${page}` }));
  const placed = ['index', ...Object.values(SECTIONS).flat()];
  const others = [...titles.keys()].filter((page) => !placed.includes(page));
  const isPackage = (page: string) => page.startsWith('packages/');
  return [
    ...Object.entries(SECTIONS).map(([text, pages]) => ({ text, collapsed: false, items: itemsOf(pages) })),
    { text: 'Packages', collapsed: true, items: itemsOf(others.filter(isPackage)) },
    { text: 'More', collapsed: false, items: itemsOf(others.filter((page) => !isPackage(page))) },
  ].filter(({ items }) => items.length > 0);
}

export function topBar(): DefaultTheme.NavItem[] {
  const beside = (text: string, folder: string) => ({ text, link: `/${folder}/index.html`, target: '_self' });
  return [
    { text: 'Manual', link: '/studies' },
    beside('API', 'api'),
    beside('Playground', 'playground'),
    ...(hasApplication('verification') ? [beside('Dashboard', 'verification')] : []),
  ];
}
