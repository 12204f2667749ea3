import { InputError, unknownName } from '@asterion/kernel';
import { z } from 'zod';
import type { Analysis } from '../analysis.ts';
import { ANALYSES, ANALYSIS_NAMES } from './index.ts';

export interface NamedAnalysis {
  readonly name: string;
  readonly analysis: Analysis;
}

export async function loadAnalysis(given: string): Promise<NamedAnalysis> {
  const name = given.toLowerCase();
  if (!ANALYSIS_NAMES.includes(name)) throw new InputError(unknownName('analysis', given, ANALYSIS_NAMES));
  return { name, analysis: (await ANALYSES[name]()).analysis };
}

/** The schema of a whole file: the analysis's keys, and those that every study has. */
export function fileSchema({ name, analysis }: NamedAnalysis): z.ZodObject {
  return analysis.schema.safeExtend({
    analysis: z.literal(name).describe(analysis.title),
    title: z.string().optional().describe('The heading of the report'),
    $schema: z.string().optional().describe('For editors; ignored'),
  });
}
