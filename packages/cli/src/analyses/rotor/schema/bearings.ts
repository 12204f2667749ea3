import { z } from 'zod';
import { pair } from '../../../schemas/history.ts';
import { material, optional, position } from './shared.ts';

const coefficient = z
  .union([z.number(), z.array(z.number())])
  .optional()
  .describe('A constant, or one value for each speed of rpm; 0 if omitted');

const coefficients = z.strictObject({
  rpm: z.array(z.number()).optional().describe('The ascending speeds of the coefficients that are lists'),
  ...{ kxx: coefficient, kxy: coefficient, kyx: coefficient, kyy: coefficient },
  ...{ cxx: coefficient, cxy: coefficient, cyx: coefficient, cyy: coefficient },
});

export const offset = z
  .strictObject({ x: z.number().optional(), y: z.number().optional() })
  .optional()
  .describe('The imposed alignment');

const film = {
  diameter: z.number(),
  length: z.number(),
  clearance: z.number().describe('Radial'),
  viscosity: z.number().describe('In Pa·s'),
  load: optional('The weight that it carries, for linear analyses; its static reaction if omitted'),
};

const journal = z.union([
  z.strictObject({ model: z.literal('short'), ...film }),
  z.strictObject({
    model: z.literal('finite'),
    ...film,
    padsDeg: z.array(pair).optional().describe('The arcs of the pads, from x towards y; a plain bore if omitted'),
    cells: pair.optional().describe('Around the bore, and along half its length; [90, 6] if omitted'),
  }),
]);

export const seal = coefficients.extend({
  z: position,
  name: z.string().min(1).optional(),
  offset,
  seat: z.string().optional().describe('A seat of the foundation; the ground if omitted'),
});

export const bearing = seal.extend({
  journal: journal.optional().describe('An oil film'),
  support: coefficients.extend({ mass: z.number() }).optional().describe('A pedestal: a mass on a spring and a damper'),
  kzz: optional('Axial stiffness'),
  czz: optional('Axial damping'),
});

const ends = { from: z.string(), to: z.string(), elements: z.int().optional() };

const frame = z.strictObject({
  material,
  joints: z.record(z.string(), z.tuple([z.number(), z.number(), z.number()])),
  members: z.array(
    z.union([
      z.strictObject({ ...ends, outerDiameter: z.number(), innerDiameter: z.number().optional() }),
      z.strictObject({ ...ends, width: z.number(), height: z.number() }),
    ]),
  ),
  clamped: z.array(z.string()),
  modes: z.int().optional().describe('Craig-Bampton reduction, with this many modes'),
  dampingRatio: optional('Of those modes'),
});

const foundationMode = z.strictObject({
  frequencyHz: z.number(),
  dampingRatio: z.number(),
  seats: z.record(z.string(), pair).describe('The [x, y] of each seat, for a unit modal mass'),
});

export const foundation = z.union([z.strictObject({ modes: z.array(foundationMode) }), z.strictObject({ frame })]);
