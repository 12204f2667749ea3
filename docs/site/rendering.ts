import katex from 'katex';
import type { MarkdownRenderer } from 'vitepress';
import { BESIDE_PAGES } from './routes.ts';

/** Makes VitePress read Markdown as GitHub does: `math` blocks are typeset, and `{{` is no template. */
export function configureRendering({ renderer: { rules }, core }: MarkdownRenderer): void {
  const { fence, text, code_inline: inlineCode } = rules;
  rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    if (info.trim() !== 'math') return fence?.(tokens, index, ...rest) ?? '';
    return `<div class="equations" v-pre>${katex.renderToString(content, { displayMode: true, fleqn: true })}</div>`;
  };
  const literal = (html = '') => (html.includes('{{') ? `<span v-pre>${html}</span>` : html);
  rules.text = (...given) => literal(text?.(...given));
  rules.code_inline = (...given) => literal(inlineCode?.(...given));
  rules.table_open = () => '<div class="table" tabindex="0"><table>';
  rules.table_close = () => '</table></div>';

  core.ruler.push('beside-pages', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.attrGet('href') ?? '';
      if (!BESIDE_PAGES.test(href) || /\.md(#|$)/.test(href)) continue;
      if (href.includes('downloads/')) token.attrSet('download', '');
      else token.attrSet('target', '_self');
    }
  });
}
