import { defineAnalysis } from '../../analysis.ts';
import { lastInstant } from '../../schemas/history.ts';
import { run } from './run.ts';
import { schema } from './schema/index.ts';
import { template } from './template.ts';

export const analysis = defineAnalysis({ title: 'Static analysis', schema, template, lastInstant, run });
