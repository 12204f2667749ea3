import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';
import { coordinates } from '../../../schemas/tensor.ts';

export const support = z.strictObject({
  group: groupName,
  ux: history.optional(),
  uy: history.optional(),
  uz: history.optional(),
  normal: history.optional().describe('The displacement along the outward normal of a group of boundary cells'),
  along: z
    .strictObject({ direction: coordinates, displacement: history })
    .optional()
    .describe('The displacement along a fixed direction'),
});

const term = z.strictObject({
  group: groupName.optional().describe('A group of one node'),
  at: coordinates.optional().describe('The position of a node'),
  unknown: z.string().describe('Such as ux'),
  factor: z.number(),
});

export const constraint = z.union([
  z.strictObject({
    terms: z.array(term).min(1),
    equals: history.optional().describe('The sum of the terms; 0 if omitted'),
  }),
  z.strictObject({
    group: groupName,
    uniform: z.string().describe('An unknown, such as uz, that all the nodes share'),
  }),
]);
