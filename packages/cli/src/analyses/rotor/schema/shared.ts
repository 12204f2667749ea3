import type { RotorMaterial } from '@asterion/rotordynamics';
import { z } from 'zod';

export const optional = (description: string) => z.number().optional().describe(description);
export const position = z.number().describe('Along the shaft, in m');

export const sweep = z
  .union([z.number(), z.array(z.number()).min(1), z.strictObject({ from: z.number(), to: z.number(), steps: z.int() })])
  .describe('One value, a list of values, or { from, to, steps }');

export const modeSearch = {
  modes: z.int().describe('How many, from the lowest frequency up'),
  aboveHz: optional('Slower roots count as rigid motions; 1 if omitted'),
};

export const material = z.union([
  z.strictObject({ youngModulus: z.number(), poissonRatio: z.number(), density: z.number() }),
  z.strictObject({ E: z.number().positive(), NU: z.number().gt(-1).lt(0.5), RHO: z.number().nonnegative() }),
]);

export const materialOf = (given: z.infer<typeof material>): RotorMaterial =>
  'E' in given ? { youngModulus: given.E, poissonRatio: given.NU, density: given.RHO } : given;
