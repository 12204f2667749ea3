import { InputError } from '@asterion/kernel';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { upToInstant } from '../../checkpoint/past.ts';
import { lastInstant } from '../../schemas/history.ts';
import { runCoupled } from './coupled.ts';
import { runGivenOpening } from './given-opening.ts';
import { type FlowStudy, schema, solid } from './schema.ts';
import { template } from './template.ts';

function run(study: FlowStudy, context: Context): void | Promise<void> {
  const { crack, cracks } = study;
  if (!crack && !cracks) throw new InputError('Give a "crack" of known opening, or a mesh and its "cracks".');
  const stray = (crack ? solid.keyof().options : (['wall'] as const)).find((key) => study[key] !== undefined);
  if (stray) {
    const kind = crack ? 'a "crack" of known opening' : 'meshed "cracks", whose temperature is computed';
    throw new InputError(`"${stray}" does not go with ${kind}: remove one of them.`, { path: [stray] });
  }
  return crack ? runGivenOpening({ ...study, crack }, context) : runCoupled(study, context);
}

export const analysis = defineAnalysis({
  title: 'Leakage through cracks',
  schema,
  template,
  lastInstant,
  upTo: upToInstant,
  run,
});
