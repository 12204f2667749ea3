import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';
import { coordinates } from '../../../schemas/tensor.ts';

export const term = z.strictObject({
  group: groupName.optional().describe('A group of one node'),
  at: coordinates.optional().describe('The position of a node'),
  unknown: z.string().describe('Such as ux'),
  factor: z.number(),
});

export const controlled = z.boolean().optional().describe('Multiplied by the load factor that the control finds');

export const control = z
  .strictObject({
    terms: z.array(term).min(1).optional().describe('Displacements whose sum follows "equals"'),
    equals: history.optional(),
    work: history.optional().describe('The work of the controlled loads, at factor 1; 1 for a limit load'),
    arcLength: history.optional().describe('Cumulated root mean square of the nodal displacements of the steps'),
    strain: history.optional().describe('Cumulated largest growth of the strain at a Gauss point'),
    damage: history.optional().describe('Cumulated largest growth of the damage at a Gauss point'),
    initialLoadFactor: z.number().optional().describe('Applied at time 0'),
    minLoadFactor: z.number().optional().describe('The run ends when the factor falls to this'),
    maxLoadFactor: z.number().optional().describe('The run ends when the factor rises to this'),
  })
  .describe('Makes the factor on the controlled loads and supports an unknown');
