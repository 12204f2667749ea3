import { z } from 'zod';
import { groupName } from '../../schemas/mesh.ts';

const search = z
  .strictObject({
    group: groupName.describe('The cells to search; all if omitted'),
    name: z.string().min(1),
    step: z.number().describe('PAS; the size of a cell if omitted'),
    profileLength: z.number().describe('LONG_ORTH, at least the width of the band; 15 cells if omitted'),
    smoothingLength: z.number().describe('LONG_REG; the size of a cell if omitted'),
    threshold: z.number().describe('BORNE_MIN, below which the path ends; 0.5 if omitted'),
    bandThreshold: z.number().describe('BORNE_MAX, which bounds the band for the opening; the threshold if omitted'),
    maxAngle: z.number().describe('ANGL_MAX in degrees; 120 if omitted'),
    samples: z.int().describe('NB_POINT, on half a profile; 500 if omitted'),
  })
  .partial();

export const searches = z
  .array(search)
  .min(1)
  .optional()
  .describe('One for each crack; one of the whole mesh if omitted');
