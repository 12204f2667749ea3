import { AnalysisError, rounded } from '@asterion/kernel';
import { drivePoint } from '@asterion/material-point';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { lastInstant } from '../../schemas/history.ts';
import { withKinematics } from '../../schemas/kinematics.ts';
import { createLaw } from '../../schemas/material.ts';
import { pointFigures } from './figures.ts';
import { type PointStudy, schema } from './schema.ts';
import { template } from './template.ts';

async function run(study: PointStudy, context: Context): Promise<void> {
  const { material, kinematics, report: _report, ...path } = study;
  const law = await withKinematics(await createLaw(material, ['material'], context), kinematics, ['kinematics']);
  const draw = pointFigures(study, law);
  const result = drivePoint(
    { ...path, law },
    { onProgress: ({ time, share }) => context.progress(`time ${rounded(time, 4)}`, share) },
  );
  for (const warning of result.warnings) context.warn(warning);
  const history = context.table('history', result.history.columns);
  for (const row of result.history.rows) history.add(row);
  context.summarise({ law: law.definition.name, ...result.summary });
  context.figures(() => draw(result));
  if (result.failure) throw new AnalysisError(result.failure);
}

export const analysis = defineAnalysis({ title: 'Material point', schema, template, lastInstant, run });
