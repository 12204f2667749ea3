import type { Block, Report } from './blocks.ts';
import { chartSvg, NARROW_CHART, WIDE_CHART } from './chart.ts';
import { pictureSvg } from './picture/figure.ts';
import { shaftSvg } from './shaft-drawing.ts';
import { STYLE } from './style.ts';
import { tableHtml } from './table.ts';
import { escaped, formatValue } from './text.ts';

/** The page can run no script and fetch nothing, whatever text it is given. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const element = (tag: string, text: string | undefined, attributes = '') =>
  text ? `<${tag}${attributes}>${escaped(text)}</${tag}>` : '';

/** One HTML file that needs no other, and no network. */
export async function renderReport(report: Report): Promise<string> {
  const { title, subtitle, failure, rejection, warnings = [], summary = {}, blocks } = report;
  const trouble = failure === undefined ? rejection : 'Failed';
  const status = element('span', trouble ?? 'Done', ` class="status${trouble === undefined ? '' : ' failed'}"`);
  const parts = [`<header><div>${element('h1', title)}${element('p', subtitle)}</div>${status}</header>`];
  if (failure !== undefined) {
    parts.push(`<section class="failure"><h2>The analysis did not finish</h2>${element('p', failure)}</section>`);
  }
  if (warnings.length > 0) {
    const items = warnings.map((warning) => element('li', warning)).join('');
    parts.push(`<section class="warnings"><h2>Warnings</h2><ul>${items}</ul></section>`);
  }
  const facts = Object.entries(summary).map(
    ([name, value]) => `<div>${element('dt', name)}${element('dd', formatValue(value))}</div>`,
  );
  if (facts.length > 0) parts.push(`<dl>${facts.join('')}</dl>`);
  const halves = pairedCharts(blocks);
  for (const [i, block] of blocks.entries()) parts.push(await blockHtml(block, halves.has(i)));

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
${element('title', title)}
<style>${STYLE}</style>
</head>
<body>
<main>
${parts.join('\n')}
<footer>Computed with Asterion</footer>
</main>
</body>
</html>
`;
}

/** Neighbouring charts stand two abreast; in an odd run, the first has the whole width. */
function pairedCharts(blocks: readonly Block[]): Set<number> {
  const halves = new Set<number>();
  const mayPair = (block: Block) => block.kind === 'chart' && !block.wide;
  for (let i = blocks.length - 1; i > 0; i--) {
    if (!halves.has(i) && mayPair(blocks[i]) && mayPair(blocks[i - 1])) halves.add(i).add(i - 1);
  }
  return halves;
}

async function blockHtml(block: Block, isHalf: boolean): Promise<string> {
  const section = (body: string, caption?: string) =>
    `<section${isHalf ? ' class="half"' : ''}>${element('h2', block.title)}${body}${element('p', caption, ' class="caption"')}</section>`;
  switch (block.kind) {
    case 'chart':
      return section(await chartSvg(block, isHalf ? NARROW_CHART : WIDE_CHART), block.caption);
    case 'picture':
      return section(pictureSvg(block), block.caption);
    case 'shaft':
      return section(shaftSvg(block), block.caption);
    case 'table':
      return section(tableHtml(block), block.caption);
    case 'note':
      return section(block.paragraphs.map((text) => element('p', text)).join(''));
    case 'listing':
      return `<details>${element('summary', block.title)}${element('pre', block.text)}</details>`;
  }
}
