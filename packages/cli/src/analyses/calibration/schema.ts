import { COMPONENTS } from '@asterion/kernel';
import { z } from 'zod';
import { material } from '../../schemas/material.ts';
import { surroundings } from '../material-point/schema.ts';

const bounds = z.strictObject({ start: z.number(), min: z.number(), max: z.number() }).partial();
const names = z.array(z.string());
const itemFit = z.union([names, z.record(z.string(), bounds)]);

const curve = z.strictObject({
  file: z.string().describe('A table with the columns strain and stress, and time if the rate matters'),
  sheet: z.string().optional(),
  columns: z
    .strictObject({ strain: z.string(), stress: z.string(), time: z.string() })
    .partial()
    .optional()
    .describe('The headers, where they are not the usual ones'),
  name: z.string().optional(),
  strainRate: z.number().positive().optional().describe('Gives the times of a file that has none'),
  component: z.enum(COMPONENTS).optional().describe('xx if omitted'),
  control: z.enum(['strain', 'stress']).optional().describe('What the machine imposed; strain if omitted'),
  weight: z.number().optional(),
  steps: z.int().optional().describe('Equal time steps; one for each point if omitted'),
  ...surroundings,
});

export const schema = z.strictObject({
  material,
  fit: z
    .union([names, z.record(z.string(), z.union([bounds, z.array(itemFit)]))])
    .describe('The parameters to find: a list of names, or { start, min, max } by name'),
  curves: z.array(curve).min(1).describe('The tests'),
  stressUnit: z
    .enum(['Pa', 'kPa', 'MPa', 'GPa', 'psi', 'ksi'])
    .optional()
    .describe("The material's; a column that states another is converted"),
  residuals: z
    .enum(['scaled', 'relative'])
    .optional()
    .describe('Over the largest value of the curve, or over that of each point'),
  maxIterations: z.int().optional(),
});

export type CalibrationStudy = z.infer<typeof schema>;
