import { type CalibrationResult, calibrate, type TestCurve } from '@asterion/calibration';
import { AnalysisError, rounded } from '@asterion/kernel';
import { stringify } from 'yaml';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { resolveMaterial } from '../../schemas/material.ts';
import { readCurve } from './curves.ts';
import { fitFigures } from './figures.ts';
import { type CalibrationStudy, schema } from './schema.ts';
import { template, templateFiles } from './template.ts';

async function run(study: CalibrationStudy, context: Context): Promise<void> {
  const { fit, residuals, maxIterations } = study;
  const { definition: law, parameters: material } = await resolveMaterial(study.material, ['material'], context);
  const curves: TestCurve[] = [];
  for (const i of study.curves.keys()) curves.push(await readCurve(study, i, context));
  const result = calibrate(
    { law, material, fit, curves, residuals, maxIterations },
    { onProgress: ({ iteration, rms }) => context.progress(`iteration ${iteration}, misfit ${rms.toExponential(2)}`) },
  );
  for (const warning of result.warnings) context.warn(warning);
  writeTables(curves, result, context);

  const card = { law: study.material.law, ...result.material };
  const shorten = (_: unknown, value: unknown) => (typeof value === 'number' ? rounded(value, 9) : value);
  const block = stringify({ material: card }, shorten);
  const line = stringify(card, shorten, { collectionStyle: 'flow', lineWidth: 0 }).trim();
  context.summarise({ rms: result.rms, start_rms: result.startRms, iterations: result.iterations, material: line });
  context.file('material.yaml', () => block);
  context.figures(() => [
    ...fitFigures(curves, result),
    { kind: 'listing', title: 'Material, ready to paste', text: block },
  ]);
  if (result.failure) throw new AnalysisError(result.failure);
}

function writeTables(curves: readonly TestCurve[], result: CalibrationResult, context: Context): void {
  const parameters = context.table('parameters', ['parameter', 'start', 'value', 'standard_error', 'status']);
  for (const { name, start, value, standardError = null, status } of result.parameters)
    parameters.add([name, start, value, standardError, status]);
  const points = context.table('fit', ['curve', 'time', 'strain', 'stress', 'computed', 'residual']);
  for (const [i, { name, computed, residuals }] of result.curves.entries()) {
    const { time, strain, stress } = curves[i];
    for (const [k, residual] of residuals.entries())
      points.add([
        name,
        time?.[k] ?? null,
        strain[k],
        stress[k],
        computed[k],
        Number.isNaN(residual) ? null : residual,
      ]);
  }
}

export const analysis = defineAnalysis({ title: 'Calibration', schema, template, templateFiles, run });
