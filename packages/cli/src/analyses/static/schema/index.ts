import { z } from 'zod';
import { times } from '../../../schemas/history.ts';
import { kinematics } from '../../../schemas/kinematics.ts';
import { material } from '../../../schemas/material.ts';
import { groupName, meshSource } from '../../../schemas/mesh.ts';
import { tensorOf } from '../../../schemas/tensor.ts';
import { searches } from '../../crack-path/searches.ts';
import { conduction } from '../../thermal/schema.ts';
import { FORMULATION_NAMES, formulationOptions } from '../formulations.ts';
import { condition } from './conditions.ts';
import { contact } from './contacts.ts';
import { control } from './control.ts';
import { load } from './loads.ts';
import { output, probe, profile, report, sensitivity, tableName } from './outputs.ts';
import { constraint, support } from './supports.ts';

const formulation = z.enum(FORMULATION_NAMES).optional().describe('The family of elements; displacement if omitted');
const quadrature = z.enum(['full', 'reduced']).optional().describe('full if omitted');

const shellKeys = {
  layers: z.int().min(1).max(100).optional().describe('Of a shell; 1 in elasticity and 4 otherwise if omitted'),
  barDirection: z
    .array(z.number())
    .length(3)
    .refine((v) => v.some(Boolean), 'Give a direction that is not zero')
    .optional()
    .describe("Its projection is the x of a shell's results"),
};

const regionMaterial = material.extend({
  thickness: z.number().positive().optional().describe("Of a shell, in place of the study's"),
  ...shellKeys,
  group: groupName.optional().describe('A group of cells; the whole mesh if omitted'),
  formulation,
  kinematics,
  quadrature,
  characteristicLength: formulationOptions.characteristicLength,
  LONG_CARA: formulationOptions.characteristicLength,
  area: z.number().optional().describe('Makes the segments of the group bars of this section'),
  initialStress: tensorOf(z.number()).optional().describe('The stress of the unstrained body'),
});

const newton = z.strictObject({
  tolerance: z.number().optional().describe('The largest out-of-balance force, over the largest load or reaction'),
  maxIterations: z.int().optional().describe('For each step'),
  maxCuts: z.int().optional().describe('How many times a step may be halved'),
  lineSearch: z.boolean().optional(),
});

/** The keys that `StaticProblem` also has mean the same, so the paths of its errors lead here. */
const problem = z.strictObject({
  mesh: meshSource,
  model: z.enum(['3d', 'plane-strain', 'plane-stress', 'axisymmetric', 'shell']),
  planeStress: z
    .strictObject({ maxEvaluations: z.int(), tolerance: z.number(), absoluteTolerance: z.number() })
    .partial()
    .optional(),
  thickness: z.number().positive().optional().describe('Of a shell; or of a plane model, where it is 1 if omitted'),
  ...shellKeys,
  formulation,
  ...formulationOptions,
  kinematics,
  quadrature,
  materials: z.array(regionMaterial).min(1).describe('A law and its parameters for each group of cells'),
  supports: z.array(support).optional(),
  constraints: z.array(constraint).optional(),
  contacts: z.array(contact).optional(),
  loads: z.array(load).optional(),
  control: control.optional(),
  temperature: condition.optional(),
  thermal: conduction.optional().describe('Heat conduction on the same mesh, which gives the temperature'),
  waterContent: condition.optional(),
  hydration: condition.optional(),
  times,
  newton: newton.optional(),
});

const variant = problem.partial().extend({ name: tableName });

export const schema = problem.extend({
  probes: z.array(probe).optional(),
  profiles: z.array(profile).optional().describe('Values along lines, in the last state'),
  sensitivities: z.array(sensitivity).optional().describe('Adds the derivatives of the probes and fields'),
  localisation: z.boolean().optional().describe("Adds Rice's indicator of where shear bands can form"),
  crackPath: z
    .strictObject({
      field: z.string().optional().describe('damage if omitted'),
      over: z.string().optional().describe('The value that the cracks are drawn over; the field if omitted'),
      searches,
    })
    .optional()
    .describe('Traces the cracks of the last state, with their openings'),
  label: z.string().optional().describe('What legends call this study, beside its variants'),
  variants: z
    .array(variant)
    .optional()
    .describe('Solves again with these keys replaced, and plots the curves together'),
  output: output.optional(),
  report: report.optional(),
});

export type StaticStudy = z.infer<typeof schema>;
