import { z } from 'zod';
import { ANALYSIS_NAMES } from '../analyses/index.ts';
import { fileSchema, loadAnalysis } from '../analyses/load.ts';
import { allLaws } from '../laws/catalogue.ts';
import { loadUserLaws } from '../laws/modules.ts';
import { lawSchema } from '../schemas/law-schema.ts';
import { lawName } from '../schemas/material.ts';
import type { Terminal } from '../terminal.ts';

export async function schema(name: string | undefined, options: { law?: string[] }, terminal: Terminal): Promise<void> {
  const analyses = await Promise.all((name === undefined ? ANALYSIS_NAMES : [name]).map(loadAnalysis));
  const studies = z.toJSONSchema(z.union(analyses.map(fileSchema)), {
    target: 'draft-7',
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      const isMaterial = zodSchema instanceof z.ZodObject && zodSchema.shape.law === lawName;
      if (isMaterial) jsonSchema.allOf = [{ $ref: '#/definitions/law' }];
    },
  });
  const law = lawSchema(await allLaws(await loadUserLaws(options.law)));
  const document = { title: 'Asterion study', ...studies, definitions: { ...Object(studies.definitions), law } };
  terminal.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}
