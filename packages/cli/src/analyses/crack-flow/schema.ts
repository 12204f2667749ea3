import { FLUIDS, FRICTION_LAWS, HEAT_TRANSFER_LAWS, MIXTURE_VISCOSITIES } from '@asterion/crack-flow';
import { STEP_CRITERIA } from '@asterion/crack-flow/coupling';
import { z } from 'zod';
import { history, pair, times } from '../../schemas/history.ts';
import { groupName } from '../../schemas/mesh.ts';
import { coordinates } from '../../schemas/tensor.ts';
import { schema as staticSchema } from '../static/schema/index.ts';
import { conduction } from '../thermal/schema.ts';

const number = z.number().optional();
const profile = z.union([z.number(), z.array(pair)]);
const numbered = <const Names extends readonly string[]>(names: Names) => z.union([z.enum(names), z.int()]);

const inlet = z.strictObject({
  fluid: numbered(FLUIDS).describe('A name, or a value of FLUIDE_ENTREE'),
  pressure: history.describe('Absolute, of the fluid at rest, in Pa'),
  temperature: history.optional().describe('In °C'),
  quality: history.optional().describe("The vapour's share of the mass of water"),
  airPressure: history.optional().describe('The partial pressure of air'),
});

const passage = z.strictObject({
  breadth: profile.describe('Along the lips, across the flow: a constant or [[abscissa, value], …]'),
  section: z.enum(['rectangle', 'ellipse']).optional(),
  roughness: number.describe('For greiner-ramm, the size of the largest aggregate'),
  entryLoss: number.describe('In dynamic pressures; 0 if omitted'),
  tortuosity: number.describe("The length of the crack over that of the fluid's path; 1 if omitted"),
  residualOpening: number.describe('The least opening that the fluid sees'),
});

const crack = passage.extend({
  length: z.number(),
  opening: profile.describe('A constant, or [[abscissa, value], …]'),
  angle: number.describe('Of the flow to the upward vertical, in degrees; 90 if omitted'),
});

const meshedCrack = passage.extend({
  name: z.string().min(1),
  lips: z.tuple([groupName, groupName]).describe('Two groups of edges whose nodes face each other'),
  from: z.union([groupName, coordinates]).describe('A group or a position at the end where the fluid enters'),
  contact: z
    .union([z.boolean(), z.strictObject({ except: groupName })])
    .optional()
    .describe('Between the lips; on if omitted'),
  heatedArea: z.enum(['tortuous', 'projected']).optional().describe("projected is Code_Aster's choice"),
  inlet: inlet.optional().describe("In place of the study's"),
  outletPressure: history.optional().describe("In place of the study's"),
});

const wall = z.strictObject({
  temperature: profile.optional(),
  gradient: number.describe('Per metre, from the temperature at the inlet'),
  conduction: z
    .strictObject({
      thickness: z.number(),
      conductivity: z.number(),
      upstreamCoefficient: z.number(),
      downstreamCoefficient: z.number(),
      downstreamTemperature: z.number(),
    })
    .optional(),
});

const physics = z.strictObject({
  friction: numbered(FRICTION_LAWS).describe('A name, or a value of FROTTEMENT'),
  viscosity: z.enum(MIXTURE_VISCOSITIES).optional().describe('Of two phases; mcadams if omitted'),
  limitReynolds: number.describe('Where fixed friction stops being laminar'),
  frictionFactor: number.describe("Darcy's, for fixed friction"),
  heatTransfer: numbered(HEAT_TRANSFER_LAWS).describe('A name, or a value of TRANSFERT_CHAL'),
  dryingZone: pair.optional().describe('XMINCH and XMAXCH'),
  flashing: z.enum(['equilibrium', 'frozen']).optional(),
  boilingRatio: number.describe('A frozen liquid boils at this share of its saturation pressure'),
  venaContracta: z.boolean().optional(),
  tolerance: number.describe('On the mass flow; 1e-6 if omitted'),
});

const stepControl = z.strictObject({
  criterion: z.enum(STEP_CRITERIA).optional().describe('both if omitted'),
  temperatureChange: number.describe('Of the fluid in one step'),
  pressureChange: number.describe('Of the fluid in one step'),
  tolerance: number,
  maxCuts: z.int().optional(),
  minStep: number,
  uncheckedSteps: z.int().optional(),
});

/** The keys that only a coupled study has. */
export const solid = staticSchema
  .pick({
    mesh: true,
    thickness: true,
    materials: true,
    supports: true,
    constraints: true,
    contacts: true,
    loads: true,
    newton: true,
    probes: true,
  })
  .extend({
    model: z.enum(['plane-strain', 'plane-stress']),
    thermal: conduction.omit({ times: true }).required({ initialTemperature: true }),
    cracks: z.array(meshedCrack).min(1).describe('Gaps in the mesh'),
    stepControl,
    output: z.strictObject({ every: z.int().min(1).describe('Writes the fields at every nth step, and at the last') }),
  })
  .partial();

export const schema = z.strictObject({
  inlet,
  outletPressure: history.describe('Absolute, in Pa'),
  physics,
  times: times.optional(),
  crack: crack.optional().describe('A crack of given opening, with no mesh'),
  wall: wall.optional().describe('The temperature of the lips of that crack'),
  ...solid.shape,
});

export type FlowStudy = z.infer<typeof schema>;
