import { z } from 'zod';
import { history, times } from '../../../schemas/history.ts';
import { material } from '../../../schemas/material.ts';
import { groupName, meshSource } from '../../../schemas/mesh.ts';
import { tensorOf } from '../../../schemas/tensor.ts';
import { FORMULATION_NAMES } from '../formulations.ts';
import { load } from './loads.ts';
import { output, probe, report } from './outputs.ts';
import { constraint, support } from './supports.ts';

const formulation = z.enum(FORMULATION_NAMES).optional().describe('The family of elements; displacement if omitted');
const quadrature = z.enum(['full', 'reduced']).optional().describe('full if omitted');

const regionMaterial = material.extend({
  group: groupName.optional().describe('A group of cells; the whole mesh if omitted'),
  formulation,
  quadrature,
  initialStress: tensorOf(z.number()).optional().describe('The stress of the unstrained body'),
});

const newton = z.strictObject({
  tolerance: z.number().optional().describe('The largest out-of-balance force, over the largest load or reaction'),
  maxIterations: z.int().optional().describe('For each step'),
  maxCuts: z.int().optional().describe('How many times a step may be halved'),
  lineSearch: z.boolean().optional(),
});

/** Apart from `output` and `report`, the keys are those of `StaticProblem`, so the paths of its errors lead here. */
export const schema = z.strictObject({
  mesh: meshSource,
  model: z.enum(['3d', 'plane-strain', 'axisymmetric']),
  thickness: z.number().positive().optional().describe('Of a plane model; 1 if omitted'),
  formulation,
  quadrature,
  materials: z.array(regionMaterial).min(1).describe('A law and its parameters for each group of cells'),
  supports: z.array(support).optional(),
  constraints: z.array(constraint).optional(),
  loads: z.array(load).optional(),
  temperature: history.optional(),
  waterContent: history.optional(),
  times,
  probes: z.array(probe).optional(),
  newton: newton.optional(),
  output: output.optional(),
  report: report.optional(),
});

export type StaticStudy = z.infer<typeof schema>;
