import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { sidebar, topBar } from '../site/navigation.ts';
import { configureRendering } from '../site/rendering.ts';
import { BASE, DIST, STAGE } from '../site/settings.ts';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M8 1v14M2 4.5l12 7M2 11.5l12-7" stroke="#3451b2" stroke-width="2"/></svg>`;

export default defineConfig({
  title: 'Asterion',
  description: 'Small TypeScript libraries for nonlinear structural mechanics',
  lang: 'en-GB',
  base: BASE,
  srcDir: STAGE,
  outDir: DIST,
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(ICON)}` }]],
  // site/dead-links.ts checks the finished site instead, with its anchors and its menus.
  ignoreDeadLinks: true,
  markdown: { anchor: { slugify: (heading) => slug(heading) }, attrs: { disable: true }, config: configureRendering },
  vite: { logLevel: 'warn', build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    nav: topBar(),
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: 'local', options: { miniSearch: { searchOptions: { combineWith: 'AND' } } } },
  },
});
