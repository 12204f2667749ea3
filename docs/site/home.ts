import { stringify } from 'yaml';

/** The title and the first paragraph of `docs/index.md` become a banner. */
export function homePage(markdown: string): string {
  const [title, tagline, ...rest] = markdown.split('\n\n');
  const actions = [
    { theme: 'brand', text: 'Run a study', link: '#run-a-study' },
    { theme: 'alt', text: 'Coming from Code_Aster', link: '/code-aster' },
    { theme: 'alt', text: 'Try the playground', link: '/playground/index.html', target: '_self' },
  ];
  const hero = { name: title.replace('# ', ''), tagline: tagline.replaceAll('\n', ' '), actions };
  return [`---\n${stringify({ layout: 'home', hero })}---`, ...rest].join('\n\n');
}
