import { defineAnalysis } from '../../analysis.ts';
import { run } from './run.ts';
import { schema } from './schema/index.ts';
import { upTo } from './sections/transient.ts';
import { template } from './template.ts';

export const analysis = defineAnalysis({ title: 'Rotor analysis', schema, template, upTo, run });
