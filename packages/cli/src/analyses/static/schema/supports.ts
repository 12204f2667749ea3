import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';
import { coordinates } from '../../../schemas/tensor.ts';
import { controlled, term } from './control.ts';

const rotation = history.optional().describe('Of a shell, about the global axis, in radians');

export const support = z.strictObject({
  group: groupName,
  controlled,
  ux: history.optional(),
  uy: history.optional(),
  uz: history.optional(),
  rx: rotation,
  ry: rotation,
  rz: rotation,
  swelling: history.optional().describe('Of upg elements; 0 makes them exactly incompressible'),
  normal: history.optional().describe('The displacement along the outward normal of a group of boundary cells'),
  along: z
    .strictObject({ direction: coordinates, displacement: history })
    .optional()
    .describe('The displacement along a fixed direction'),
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
