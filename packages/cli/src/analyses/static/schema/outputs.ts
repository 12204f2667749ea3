import { z } from 'zod';
import { groupName } from '../../../schemas/mesh.ts';
import { coordinates } from '../../../schemas/tensor.ts';

/** It becomes part of a file's name. */
export const tableName = z.string().regex(/^[\w.-]{1,40}$/, 'Use up to 40 letters, digits, "_", "-" and ".".');

export const probe = z.strictObject({
  name: z.string().min(1).describe('The column of the history'),
  reaction: z.enum(['x', 'y', 'z']).optional().describe('The force of the supports on the body, summed over the group'),
  value: z.string().optional().describe('Such as ux, sig_xx, eps_xy, von_mises or p'),
  at: coordinates.optional(),
  group: groupName.optional(),
  take: z.enum(['mean', 'min', 'max']).optional().describe('Over the group, or over the whole model'),
});

export const output = z.strictObject({
  fields: z.array(z.string()).optional().describe('The fields of the VTU files: all if omitted, and no files if empty'),
  every: z.int().min(1).optional().describe('Writes the fields at every nth step, and at the last'),
});

export const report = z.strictObject({
  curves: z
    .array(z.strictObject({ x: z.string(), y: z.string() }))
    .optional()
    .describe('Columns of the history to plot against each other, in place of the automatic curves'),
  pictures: z
    .array(z.string())
    .optional()
    .describe('The values to draw, such as von_mises, sig_xx, uz or displacement'),
  view: z
    .tuple([z.number(), z.number(), z.number()])
    .refine((view) => view.some((x) => x !== 0), 'Give a direction, such as [1, -2, 1].')
    .optional()
    .describe('The direction from the model to the eye'),
  displacementScale: z.number().min(0).optional().describe('Magnifies the deformed shape; chosen for you if omitted'),
});

export const profile = z.strictObject({
  name: tableName.describe('The table is profile_NAME'),
  value: z.string().describe('Such as sig_yy'),
  from: coordinates,
  to: coordinates,
  points: z.int().min(2).max(10_000).optional().describe('101 if omitted'),
});

export const sensitivity = z.union([
  z.string().describe('A parameter of the materials'),
  z.strictObject({
    parameter: z.string().optional(),
    group: groupName.optional().describe('Only the material on this group'),
    load: z.string().optional().describe('The name of a load; the derivative is to a factor on it'),
    name: z.string().min(1).optional().describe('As it stands in column names'),
  }),
]);
