import { CHECKS } from '@asterion/reinforcement';
import { z } from 'zod';
import { schema as staticSchema } from '../static/schema/index.ts';

const optional = (description: string) => z.number().optional().describe(description);
const limitState = z.enum(['uls', 'sls']).describe('Ultimate or service');
const situation = z.enum(['persistent', 'accidental']).optional().describe('Sets the partial factors');
const label = z.union([z.string().min(1), z.number()]);

const material = {
  partialFactor: optional("The code's own if omitted"),
  designStress: optional('Of the code custom, at the ultimate limit state'),
  stressLimit: optional('At the service limit state'),
  ultimateStrain: optional('Of the code custom: pivot A for steel, pivot B for concrete'),
};

const annex = z.strictObject({
  strutFactor: optional('ν = strutFactor (1 − fck/250); 0.6'),
  maxCotTheta: optional('The flattest shear strut; 2.5'),
  shearFactor: optional('C_Rd,c γc; 0.18'),
  minShearFactor: optional('Of v_min; 0.035'),
  shearAxialFactor: optional('k1 of V_Rd,c; 0.15'),
  minLinkFactor: optional('Of the minimum links; 0.08'),
  minSteelFactor: optional('Of fctm/fyk in the minimum steel; 0.26'),
  minSteelRatio: optional('0.0013'),
  maxSteelRatio: optional('0.04'),
  wallVerticalRatio: optional('0.002'),
  wallHorizontalRatio: optional('0.001'),
  crackCoverFactor: optional('k3; 3.4'),
  crackBarFactor: optional('k4; 0.425'),
});

const cover = z
  .strictObject({ top: z.number(), bottom: z.number() })
  .describe('From each face to the axis of the bars');

const section = z.strictObject({
  thickness: optional('In metres, where the forces give none'),
  cover,
  concrete: z.strictObject({ fck: optional('In Pa'), alphaCc: optional('1 for ec2, 0.85 for bael91'), ...material }),
  steel: z.strictObject({
    fyk: optional('In Pa'),
    youngModulus: optional('200e9 for ec2 and bael91'),
    ductility: z.enum(['A', 'B', 'C']).optional().describe('The class of Eurocode 2; B if omitted'),
    ...material,
  }),
  modularRatio: optional('At the service limit state; 15 for ec2 and bael91'),
  split: z
    .enum(['centred', 'least-x'])
    .optional()
    .describe("Between equally light x and y bars; least-x is Code_Aster's"),
  checks: z.array(z.enum(CHECKS)).optional().describe('All if omitted; [] gives the bare Capra-Maury areas'),
  member: z.enum(['slab', 'wall']).optional().describe('For the minimum steel; the y bars of a wall are vertical'),
  axialForceInShear: z.boolean().optional().describe('Lets the axial force act on the shear struts (UTIL_COMPR)'),
  crack: z
    .strictObject({
      width: optional('The limit; 0.0003'),
      barDiameter: optional('The largest bar; 0.016'),
      duration: z.enum(['long', 'short']).optional(),
    })
    .optional(),
  annex: annex.optional().describe('National values in place of the recommended ones'),
});

const group = section.partial().extend({
  group: label.describe('A value of the column group, a group of the mesh, or a name for the listed elements'),
  elements: z.array(label).optional(),
  cover: cover.partial().optional(),
});

const combination = z.strictObject({
  name: label,
  factors: z.record(z.string(), z.number()).describe('By load case'),
  limitState: limitState.optional(),
  situation,
});

const { mesh, materials, supports, barDirection, loads } = staticSchema.shape;
const shell = z.strictObject({
  mesh,
  materials,
  barDirection,
  supports: supports.unwrap(),
  loadCases: z.array(z.strictObject({ name: label, loads: loads.unwrap() })).min(1),
});

export type ShellStudy = z.infer<typeof shell>;

export const schema = section.extend({
  forces: z
    .union([z.string().min(1), shell])
    .describe('A table of shell forces, relative to the study; or a shell to solve'),
  code: z.enum(['ec2', 'bael91', 'custom']),
  limitState,
  situation,
  saggingPositive: z.boolean().optional().describe("The table's positive moments stretch the bottom face"),
  groups: z.array(group).optional().describe('Parameters of some elements; a later entry overrides an earlier one'),
  combinations: z.array(combination).min(1).optional().describe('Factored sums of the load cases'),
});

export type ReinforcementStudy = z.infer<typeof schema>;
