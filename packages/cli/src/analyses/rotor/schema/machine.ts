import { FREEDOMS, MOTIONS } from '@asterion/rotordynamics';
import { z } from 'zod';
import { pair } from '../../../schemas/history.ts';
import { bearing, foundation, offset, seal } from './bearings.ts';
import { material, optional, position } from './shared.ts';

const diameter = z.union([z.number(), pair]).describe('A constant, or [start, end] for a taper');
const component = z.number().optional();

const segment = z.strictObject({
  length: z.number(),
  outerDiameter: diameter,
  innerDiameter: diameter.optional(),
  stiffnessDiameter: diameter.optional().describe('The outer diameter for the stiffness alone'),
  elements: z.int().optional(),
  material: material.optional(),
});

const disk = z.union([
  z.strictObject({ z: position, mass: z.number(), polarInertia: z.number(), diametralInertia: z.number() }),
  z.strictObject({
    z: position,
    outerDiameter: z.number(),
    innerDiameter: optional("The shaft's diameter if omitted"),
    width: z.number(),
    density: optional("The shaft's if omitted"),
  }),
]);

const crack = z.strictObject({
  z: position,
  law: z.string().min(1).describe('fitted, or a table of angle (rad), stiffness and derivative'),
  angleDeg: optional('From the +y side, at shaft angle 0'),
});

export const steadyLoad = z.strictObject({ z: position, fx: component, fy: component, mx: component, my: component });

/** The keys are those of `RotorDescription`, so the paths of its errors lead here. */
export const machine = z.strictObject({
  material,
  theory: z.enum(['timoshenko', 'euler']).optional().describe('timoshenko if omitted'),
  shearFactor: z
    .union([z.enum(['cowper', 'code-aster']), z.number()])
    .optional()
    .describe('κ, or its rule; cowper if omitted'),
  shoulderAngleDeg: optional('The cone within which stiffness spreads from a shoulder, usually 17'),
  motions: z.array(z.enum(MOTIONS)).optional().describe('All three if omitted'),
  shaft: z.array(segment).min(1).describe('The segments, from z = 0'),
  disks: z.array(disk).optional(),
  bearings: z.array(bearing).optional(),
  seals: z.array(seal).optional(),
  restraints: z.array(z.strictObject({ z: position, hold: z.array(z.enum(FREEDOMS)), offset })).optional(),
  foundation: foundation.optional(),
  cracks: z.array(crack).optional(),
  damping: z
    .strictObject({
      massFactor: optional('Viscous, in 1/s'),
      stiffnessFactor: optional('Viscous, in s'),
      lossFactor: optional('Hysteretic'),
    })
    .optional(),
  gravity: optional('Towards −y, in m/s²; weightless if omitted'),
  loads: z.array(steadyLoad).optional().describe('Steady forces and moments'),
  unbalances: z
    .array(
      z.strictObject({ z: position, amount: z.number().describe('In kg·m'), phaseDeg: optional('From x towards y') }),
    )
    .optional(),
});
