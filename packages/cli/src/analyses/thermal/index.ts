import { type ThermalSnapshot, type ThermalSolution, ThermalSolver } from '@asterion/fem';
import type { Block } from '@asterion/report';
import { createPool } from '@asterion/sparse/node';
import { z } from 'zod';
import { type Context, defineAnalysis, type TableWriter } from '../../analysis.ts';
import { upToInstant } from '../../checkpoint/past.ts';
import { FieldSeries } from '../../output/field-series.ts';
import { lastInstant } from '../../schemas/history.ts';
import { loadMesh, meshSource } from '../../schemas/mesh.ts';
import { conduction, thermalMaterials, thermalProbe } from './schema.ts';
import { template } from './template.ts';

const schema = conduction.extend({
  mesh: meshSource,
  model: z
    .enum(['3d', 'plane', 'plane-strain', 'plane-stress', 'axisymmetric'])
    .describe('The plane models are the same here'),
  thickness: z.number().positive().optional().describe('Of a plane model; 1 if omitted'),
  probes: z.array(thermalProbe).optional(),
  output: z
    .strictObject({ every: z.int().min(1).describe('Writes the fields at every nth step, and at the last') })
    .optional(),
});

async function run(study: z.infer<typeof schema>, context: Context): Promise<void> {
  const mesh = await loadMesh(study.mesh, ['mesh'], context);
  const model = study.model === 'plane' ? 'plane-strain' : study.model;
  const { every = 1 } = study.output ?? {};
  const pool = createPool(context.threads);
  try {
    const solver = new ThermalSolver({ ...study, mesh, model, materials: thermalMaterials(study.materials) }, { pool });
    const { summary, warnings, solution } = solver;
    const resumed = context.resumed<ThermalSnapshot>();
    if (resumed) solver.restore(resumed);
    const history = context.stepTable('history', solution.columns);
    const series = new FieldSeries('fields', context);
    const write = () =>
      series.add(solution.time, solution.mesh, () =>
        ['temperature', 'heat_flux'].map((name) => solution.nodalField(name)),
      );
    const instants = [...new Set([0, ...solver.instants])];
    const last = instants.length - 1;
    for (let step = history.length; step <= last; step++) {
      context.progress(`step ${step}/${last}`, step / instants.length);
      solver.advance(instants[step]);
      history.add(solver.readRow());
      if (step % every === 0) write();
      context.checkpoint(solution.time, () => solver.save(), step === last);
    }
    if (last % every !== 0) write();
    for (const warning of warnings) context.warn(warning);
    const [min_temperature, max_temperature] = (['min', 'max'] as const).map((take) =>
      solution.probe({ value: 'temperature', take }),
    );
    context.summarise({ ...summary, min_temperature, max_temperature });
    context.figures(() => figures(solution, history));
  } finally {
    pool.close();
  }
}

function figures(solution: ThermalSolution, history: TableWriter): Block[] {
  const { values } = solution.nodalField('temperature');
  const curves = history.length > 1 ? solution.columns.slice(1) : [];
  return [
    ...curves.map(
      (name): Block => ({
        kind: 'chart',
        title: `${name} against time`,
        x: { label: 'time' },
        y: { label: name },
        series: [{ x: history.column('time'), y: history.column(name) }],
      }),
    ),
    {
      kind: 'picture',
      title: `Temperature at time ${solution.time}`,
      mesh: solution.mesh,
      field: { label: 'Temperature', location: 'node', values },
    },
  ];
}

export const analysis = defineAnalysis({
  title: 'Heat conduction',
  schema,
  template,
  lastInstant,
  upTo: upToInstant,
  run,
});
