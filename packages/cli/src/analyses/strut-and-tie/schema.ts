import { z } from 'zod';
import { meshSource } from '../../schemas/mesh.ts';

const point = z.tuple([z.number(), z.number()]);
const contour = z.array(point);
const optional = (description: string) => z.number().positive().optional().describe(description);
const bearing = z.number().positive().describe('The length of the plate');

export const schema = z.strictObject({
  outline: contour.optional().describe('The corners in order, ending on the first'),
  openings: z.array(contour).optional(),
  mesh: meshSource.optional(),
  thickness: z.number().positive().max(20).describe('In metres'),
  cover: z.number().positive().describe('From a face to the axis of a tie'),
  concrete: z.strictObject({
    fck: z.number().describe('In Pa'),
    partialFactor: optional('1.5 if omitted'),
    alphaCc: optional('1 if omitted'),
    nodeFactors: z
      .tuple([z.number(), z.number(), z.number()])
      .optional()
      .describe('k1, k2, k3; 1, 0.85, 0.75 if omitted'),
  }),
  steel: z.strictObject({ fyk: z.number().describe('In Pa'), partialFactor: optional('1.15 if omitted') }),
  supports: z.array(z.strictObject({ at: point, fix: z.enum(['x', 'y', 'xy']), bearing })).min(1),
  loads: z.array(z.strictObject({ at: point, force: point.describe('Factored, in N'), bearing })).min(1),
  scheme: z.enum(['simple', 'optimum', 'section', 'topo']).optional().describe('simple if omitted'),
  model: z.enum(['plane-stress', 'plane-strain']).optional(),
  meshSize: optional('Of the elements made from an outline'),
  gridStep: point.optional().describe('PAS_X and PAS_Y'),
  peakMerging: optional('TOLE_BASE; 0.01'),
  nodeMerging: optional('TOLE_BT; peakMerging'),
  maxLength: optional('LONGUEUR_MAX'),
  stressPaths: z.boolean().optional(),
  minArea: optional('SECTION_MINI'),
  maxIterations: z.int().min(1).optional().describe('NMAX_ITER; 150'),
  sectionTolerance: optional('RESI_RELA_SECTION; 1e-6'),
  topologyTolerance: optional('RESI_RELA_TOPO; 1e-5'),
  maxAreaChange: optional('CRIT_SECTION; 0.5'),
  maxRemoved: z.number().optional().describe('CRIT_ELIM; 0.1'),
});

export type StrutAndTieStudy = z.infer<typeof schema>;
