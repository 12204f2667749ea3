import { defineAnalysis } from '../../analysis.ts';
import { upToInstant } from '../../checkpoint/past.ts';
import { lastInstant } from '../../schemas/history.ts';
import { run } from './run.ts';
import { type StaticStudy, schema } from './schema/index.ts';
import { template } from './template.ts';

/** The keys that act only after the last step, and `newton`, which a failed run may need changed. */
const FREE_KEYS = ['variants', 'label', 'crackPath', 'profiles', 'newton'];

function upTo(study: StaticStudy, time: number): Record<string, unknown> {
  return {
    ...Object.fromEntries(Object.entries(upToInstant(study, time)).filter(([key]) => !FREE_KEYS.includes(key))),
    thermal: study.thermal && upToInstant(study.thermal, time),
  };
}

export const analysis = defineAnalysis({ title: 'Static analysis', schema, template, lastInstant, upTo, run });
