import { z } from 'zod';
import { history, pair } from '../../../schemas/history.ts';
import { machine, steadyLoad } from './machine.ts';
import { modeSearch, optional, position, sweep } from './shared.ts';

const basis = z
  .strictObject({
    modes: z.int().optional(),
    belowHz: z.number().optional(),
    staticModes: z.boolean().optional().describe('Holds the bearings in the modes, and adds their static shapes'),
    dampingRatios: z.array(z.number()).optional().describe('Of each mode; the last one repeats'),
  })
  .optional()
  .describe('The undamped modes on which to project; the whole model if omitted');

const name = z.string().min(1).optional();
const probes = z
  .array(
    z.union([
      z.strictObject({ name, z: position }),
      z.strictObject({ name, housing: z.string().describe('The name of a bearing') }),
    ]),
  )
  .optional()
  .describe('The disks and bearings if omitted');

const modal = z.strictObject({
  rpm: sweep,
  ...modeSearch,
  whirlRule: z.enum(['weighted', 'largest-orbit']).optional(),
  basis,
});

const harmonic = z.strictObject({
  rpm: sweep,
  frequencyHz: sweep.optional().describe('Of the forces; that of the spin, times order, if omitted'),
  order: z.number().optional(),
  forces: z
    .array(steadyLoad.extend({ fz: z.number().optional(), mz: z.number().optional(), phaseDeg: z.number().optional() }))
    .optional(),
  operatingRpm: z.union([z.number(), pair]).optional().describe('For separation margins'),
  probes,
  basis,
});

const stops = {
  clearances: z
    .array(z.strictObject({ z: position, gap: z.number() }))
    .optional()
    .describe('The run stops on contact'),
  minimumFilm: optional('The run stops on a thinner oil film'),
};
const varying = history.optional();

const transient = z.strictObject({
  rpm: z
    .union([
      history,
      z.strictObject({ steps: z.array(pair) }),
      z.strictObject({ from: z.number(), to: z.number(), rate: z.number() }),
    ])
    .describe('A constant; [[time, rpm], …]; { steps: [[time, rpm], …] }; or the exponential { from, to, rate }'),
  duration: z.number(),
  timeStep: z.number(),
  scheme: z.enum(['newmark', 'explicit', 'adaptive']).optional().describe('newmark if omitted'),
  beta: z.number().optional(),
  gamma: z.number().optional(),
  tolerance: optional('Of the adaptive scheme'),
  start: z.enum(['static', 'undeformed']).optional().describe('static if omitted'),
  unbalanceFactor: varying,
  forces: z
    .array(
      z.strictObject({ z: position, fx: varying, fy: varying, fz: varying, mx: varying, my: varying, mz: varying }),
    )
    .optional(),
  sampleEvery: z.int().optional().describe('Steps for each row; if omitted, enough to keep to 20000 rows'),
  ...stops,
  probes,
  basis,
});

const bladeLoss = z.strictObject({
  unbalance: z.number().describe('In kg·m'),
  positions: z.array(position).optional().describe('The disks if omitted'),
  rpm: sweep.describe('Falling speeds'),
  revolutions: z.int().optional(),
  stepsPerRevolution: z.int().optional(),
  ...stops,
  basis,
});

/** Each analysis has the keys of its function's options. */
export const schema = machine.extend({
  static: z
    .strictObject({
      bearings: z.enum(['elastic', 'rigid']).optional(),
      rpm: z.number().optional(),
      angleDeg: z.number().optional(),
    })
    .optional(),
  modal: modal.optional(),
  realModes: z.strictObject({ ...modeSearch, rpm: optional('At which the bearings are taken') }).optional(),
  campbell: modal
    .extend({ orders: z.array(z.number()).optional().describe('Excitations per revolution; [1] if omitted') })
    .optional(),
  criticalSpeedMap: z.strictObject({ stiffness: sweep, modes: modeSearch.modes }).optional(),
  oilFilms: z.strictObject({ rpm: sweep }).optional(),
  harmonic: harmonic.optional(),
  transient: transient.optional(),
  bladeLoss: bladeLoss.optional(),
});

export type RotorStudy = z.infer<typeof schema>;
