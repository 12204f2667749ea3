import { basename } from 'node:path';
import { type Block, renderReport } from '@asterion/report';
import type { Execution } from '../execute.ts';
import type { Study } from '../study/load.ts';

/** `limitLoad` and `limit_load` both read "Limit load". */
const heading = (name: string) =>
  name
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]/g, ' ')
    .replace(/^./, (letter) => letter.toUpperCase());

/** What a report is about. */
export type Subject = Pick<Study, 'title' | 'source'> & { readonly analysis: { readonly title: string } };

/** The analysis's figures, then every table, then the study itself. */
export async function reportOf(study: Subject, { results, figures }: Execution): Promise<string> {
  const file = basename(study.source.file);
  const blocks: Block[] = [];
  for (const draw of figures) blocks.push(...(await draw()));
  for (const [name, { columns, rows }] of Object.entries(results.tables)) {
    blocks.push({ kind: 'table', title: heading(name), caption: `Also in ${name}.csv.`, columns, rows: [...rows] });
  }
  blocks.push({ kind: 'listing', title: `Study file ${file}`, text: study.source.text });
  return renderReport({
    title: study.title ?? study.analysis.title,
    subtitle: study.title === undefined ? file : `${study.analysis.title} · ${file}`,
    failure: results.error,
    rejection: results.summary.design === 'failed' ? 'The design fails' : undefined,
    warnings: results.warnings,
    summary: Object.fromEntries(Object.entries(results.summary).map(([name, value]) => [heading(name), value])),
    blocks,
  });
}
