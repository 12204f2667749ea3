import { z } from 'zod';
import { history, times } from '../../schemas/history.ts';
import { kinematics } from '../../schemas/kinematics.ts';
import { material } from '../../schemas/material.ts';
import { tensorOf } from '../../schemas/tensor.ts';

const components = tensorOf(z.number());

const relation = z.strictObject({
  strain: components.optional().describe('The coefficients of the strains'),
  stress: components.optional().describe('The coefficients of the stresses'),
  value: history.optional(),
});

/** What surrounds a test, whatever its loading. */
export const surroundings = {
  relations: z.array(relation).optional().describe('Linear equations between strains and stresses'),
  temperature: history.optional(),
  waterContent: history.optional(),
  hydration: history.optional(),
  elementSize: z.number().optional().describe('The length over which the law smears a crack'),
  initialStress: components.optional(),
  initialStrain: components.optional(),
  initialState: z.record(z.string(), z.number()).optional().describe('State variables, by the names of their columns'),
  strain: tensorOf(history).optional().describe('Imposed total strains; a shear is half the engineering one'),
  stress: tensorOf(history).optional().describe('Imposed stresses; a component named nowhere is stress-free'),
};

/** Apart from `material` and `report`, the keys are those of `PointProblem`, so the paths of its errors lead here. */
export const schema = z.strictObject({
  material,
  kinematics,
  times,
  ...surroundings,
  displacementGradient: z
    .partialRecord(z.enum(['xx', 'xy', 'xz', 'yx', 'yy', 'yz', 'zx', 'zy', 'zz']), history)
    .optional()
    .describe('In large strain, F − 1 in place of strains and stresses; xy is ∂u_x/∂y'),
  sensitivities: z
    .array(
      z.union([z.string(), z.strictObject({ parameter: z.string(), load: z.string(), name: z.string() }).partial()]),
    )
    .optional()
    .describe('Parameters, or imposed components as { load: xx }, to differentiate the history by'),
  cycles: z
    .union([z.int(), z.strictObject({ count: z.int(), from: z.number().optional() })])
    .optional()
    .describe('How many times the path is run, or its part after the time "from"'),
  subSteps: z.int().optional().describe('The law integrates each step in this many equal parts'),
  newton: z.strictObject({ tolerance: z.number(), maxIterations: z.int(), maxCuts: z.int() }).partial().optional(),
  report: z
    .strictObject({
      curves: z
        .array(z.strictObject({ x: z.string(), y: z.string() }))
        .describe('More charts, from columns of the history'),
      pq: z.boolean().describe('The p-q plot; drawn for a confined test if omitted'),
    })
    .partial()
    .optional(),
});

export type PointStudy = z.infer<typeof schema>;
