import type { Chart, Series } from '@asterion/report';
import type { Execution } from '../execute.ts';
import { EXIT } from '../faults.ts';
import type { Cell, Row } from '../results.ts';
import type { Outcomes } from './journal.ts';
import type { Plan } from './plan.ts';

const MOST_CHARTS = 36;
const MOST_CURVES = 10;
const MOST_WARNINGS = 10;

const cellOf = (value: unknown): Cell => (typeof value === 'object' && value ? JSON.stringify(value) : (value as Cell));

/** Each output against each numeric input: on a small grid a curve for each setting of the others, else the points. */
function chartsOf({ inputs, outputs, table, latinHypercube }: Plan, rows: readonly Row[]): Chart[] {
  const numbers = (part: readonly Row[], k: number) =>
    part.map((row) => (typeof row[k] === 'number' ? row[k] : Number.NaN));
  const varies = (k: number) => rows.some((row) => row[k] !== rows[0][k]);
  const columns = inputs.map(({ name, scale }, i) => ({ name, scale, k: 1 + i })).filter(({ k }) => varies(k));
  return outputs.flatMap(({ name: label }, j) => {
    const y = 1 + inputs.length + j;
    return columns.flatMap(({ name, scale, k }): Chart[] => {
      if (numbers(rows, y).every(Number.isNaN) || numbers(rows, k).some(Number.isNaN)) return [];
      const curves = new Map<string, Row[]>();
      for (const row of [...rows].sort((a, b) => Number(a[k]) - Number(b[k]))) {
        const setting = columns.flatMap((other) => (other.k === k ? [] : `${other.name} = ${row[other.k]}`)).join(', ');
        if (!curves.get(setting)?.push(row)) curves.set(setting, [row]);
      }
      const series: Series[] =
        table || latinHypercube || curves.size > MOST_CURVES
          ? [{ x: numbers(rows, k), y: numbers(rows, y), style: 'points' }]
          : [...curves].map(([setting, part]) => ({
              name: setting || undefined,
              x: numbers(part, k),
              y: numbers(part, y),
              style: 'line-points',
            }));
      const isLog = scale === 'log' && Number(rows[0][k]) > 0;
      return [
        { kind: 'chart', title: `${label} against ${name}`, x: { label: name, log: isLog }, y: { label }, series },
      ];
    });
  });
}

/** The table `samples` and its plots. A sweep fails only if every sample does. */
export function gather(plan: Plan, outcomes: Outcomes): Execution {
  const { inputs, outputs, design } = plan;
  const ordered = [...outcomes].sort(([a], [b]) => a - b);
  const rows = ordered.map(
    ([sample, outcome]): Row => [
      sample,
      ...design[sample - 1].map(cellOf),
      ...('reason' in outcome
        ? [...outputs.map(() => null), 'failed', outcome.reason]
        : [...outcome.values, 'done', null]),
    ],
  );
  const columns = ['sample', ...[...inputs, ...outputs].map(({ name }) => name), 'status', 'reason'];
  const failures = ordered.flatMap(([sample, outcome]) =>
    'reason' in outcome ? `sample ${sample}: ${outcome.reason}` : [],
  );
  const remarks = new Map<string, number[]>();
  for (const [sample, outcome] of ordered) {
    for (const warning of 'warnings' in outcome ? outcome.warnings : [])
      if (!remarks.get(warning)?.push(sample)) remarks.set(warning, [sample]);
  }
  const hasFailed = failures.length > 0 && failures.length === rows.length;
  const failure = `${failures.length} of ${rows.length} samples failed. The first is ${failures[0]}`;
  const warnings = [
    ...plan.warnings,
    ...(failures.length > 0 && !hasFailed ? [failure] : []),
    ...[...remarks]
      .slice(0, MOST_WARNINGS)
      .map(
        ([warning, [first, ...rest]]) =>
          `Sample ${first}${rest.length > 0 ? ` and ${rest.length} more` : ''}: ${warning}`,
      ),
    ...(remarks.size > MOST_WARNINGS ? [`${remarks.size - MOST_WARNINGS} more warnings are in samples.jsonl.`] : []),
  ];
  return {
    results: {
      format: 1,
      analysis: 'sweep',
      ...(hasFailed ? { status: 'failed', error: failure } : { status: 'done' }),
      summary: { samples: rows.length, failed: failures.length },
      warnings,
      tables: { samples: { columns, rows } },
    },
    exitStatus: hasFailed ? EXIT.failed : EXIT.done,
    figures: [() => chartsOf(plan, rows).slice(0, MOST_CHARTS)],
  };
}
