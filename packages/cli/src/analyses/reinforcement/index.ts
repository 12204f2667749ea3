import { QUANTITIES } from '@asterion/reinforcement';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { combinedCases, type ElementResult, factoredRows } from './envelopes.ts';
import { barSchedule, steelMaps } from './figures.ts';
import { type ReinforcementStudy, schema } from './schema.ts';
import { scopeNote, warnOfScope } from './scope.ts';
import { Sections } from './sections.ts';
import { tableSource } from './table-source.ts';
import { template, templateFiles } from './template.ts';
import { workedCalculation } from './working.ts';

const COLUMNS = ['x_bottom', 'x_top', 'y_bottom', 'y_top', 'shear', 'concrete_stress', 'concrete_strain'];

async function run(study: ReinforcementStudy, context: Context): Promise<void> {
  const sections = new Sections(study);
  const source =
    typeof study.forces === 'string'
      ? tableSource(study.forces, study.saggingPositive ?? false, context)
      : (await import('./shell-source.ts')).shellSource(study, study.forces, context);
  const collector = study.combinations
    ? combinedCases(study.combinations, sections, context)
    : factoredRows(sections, context);
  const plan = await source(collector.add);
  const results = collector.finish();
  sections.checkAllUsed();

  writeTables(results, context);
  summarise(results, context);
  warnOfScope(sections.all, context);
  context.figures(() => [
    ...steelMaps(results, plan),
    barSchedule(results, sections.all),
    ...workedCalculation(results),
    scopeNote(sections.all),
  ]);
}

function writeTables(results: readonly ElementResult[], context: Context): void {
  const steel = context.table('steel', ['element', 'status', ...COLUMNS, 'combination', 'reason']);
  const sources = context.table('governing', ['element', ...COLUMNS]);
  for (const { element, design, governing, combinations } of results) {
    const values = QUANTITIES.map((name) => design.steel?.[name] ?? null);
    steel.add([element, design.status, ...values, governing.combination, design.reason ?? null]);
    sources.add([element, ...QUANTITIES.map((name, k) => (values[k] ? (combinations[name] ?? null) : null))]);
  }
}

function summarise(results: readonly ElementResult[], context: Context): void {
  const [failed, warned] = (['failed', 'warning'] as const).map((status) => {
    const found = results.filter(({ design }) => design.status === status);
    const verdict = status === 'failed' ? 'THE DESIGN FAILS in' : 'Do not build as it stands:';
    for (const reason of new Set(found.map(({ design }) => design.reason))) {
      const names = found.filter(({ design }) => design.reason === reason).map(({ element }) => element);
      const list = `${names.slice(0, 5).join(', ')}${names.length > 5 ? ' …' : ''}`;
      context.warn(`${verdict} ${names.length} of ${results.length} elements (${list}). ${reason}`);
    }
    return found.length;
  });
  context.summarise({
    design: failed > 0 ? 'failed' : warned > 0 ? 'warning' : 'ok',
    elements: results.length,
    failed,
    warned,
  });
}

export const analysis = defineAnalysis({ title: 'Reinforcement', schema, template, templateFiles, run });
