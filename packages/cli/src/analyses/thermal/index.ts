import { solveThermal, type ThermalCheckpoint, type ThermalSolution } from '@asterion/fem';
import type { Block } from '@asterion/report';
import { createPool } from '@asterion/sparse/node';
import { z } from 'zod';
import { type Context, defineAnalysis, type TableWriter } from '../../analysis.ts';
import { upToInstant } from '../../checkpoint/past.ts';
import { fieldSeries } from '../../output/field-series.ts';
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
  const problem = { ...study, mesh, model, materials: thermalMaterials(study.materials) };
  const pool = createPool(context.threads);
  try {
    let output: ReturnType<typeof outputOf> | undefined;
    const { summary, warnings, solution } = await solveThermal(problem, {
      pool,
      keepHistory: false,
      resume: context.resumed<ThermalCheckpoint>(),
      onCheckpoint: context.checkpoint,
      onProgress: ({ step, steps }) => context.progress(`step ${step}/${steps}`, step / (steps + 1)),
      onStart(solution) {
        output = outputOf(solution, study.output?.every, context);
      },
      onStep: (_, row) => output?.step(row),
    });
    output?.finish();
    for (const warning of warnings) context.warn(warning);
    const [min_temperature, max_temperature] = (['min', 'max'] as const).map((take) =>
      solution.probe({ value: 'temperature', take }),
    );
    context.summarise({ ...summary, min_temperature, max_temperature });
  } finally {
    pool.close();
  }
}

function outputOf(solution: ThermalSolution, every: number | undefined, context: Context) {
  const history = context.stepTable('history', solution.columns);
  const fields = () => ['temperature', 'heat_flux'].map((name) => solution.nodalField(name));
  const series = fieldSeries({ solution, fields, every }, context);
  // The first row is that of time 0, before any step.
  return {
    step(row: readonly number[]) {
      history.add(row);
      series.step(history.length - 1);
    },
    finish() {
      series.finish(history.length - 1);
      context.figures(() => figures(solution, history));
    },
  };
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
