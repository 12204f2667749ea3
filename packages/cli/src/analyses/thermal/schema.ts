import type { ThermalMaterial } from '@asterion/fem';
import { InputError } from '@asterion/kernel';
import { z } from 'zod';
import { history, times } from '../../schemas/history.ts';
import { groupName } from '../../schemas/mesh.ts';
import { coordinates } from '../../schemas/tensor.ts';

const number = z.number().optional();

const material = z.strictObject({
  group: groupName.optional().describe('A group of cells; the whole mesh if omitted'),
  conductivity: number,
  heatCapacity: number.describe('Per volume: density times specific heat'),
  LAMBDA: number.describe('In place of conductivity'),
  RHO_CP: number.describe('In place of heatCapacity'),
});

const load = z.strictObject({
  group: groupName.optional(),
  temperature: history.optional().describe('Imposed on the nodes'),
  flux: history.optional().describe('Heat per area and time, into the body'),
  convection: z.strictObject({ coefficient: history, temperature: history }).optional(),
  source: history.optional().describe('Heat per volume and time'),
});

/** A thermal problem on a mesh that is given elsewhere. The keys are those of `ThermalProblem`. */
export const conduction = z.strictObject({
  materials: z.array(material).min(1),
  loads: z.array(load).describe('A boundary with none is insulated'),
  initialTemperature: z
    .union([z.number(), z.literal('steady')])
    .optional()
    .describe('Makes the analysis transient'),
  times: times.optional(),
  theta: number.describe('Of the time scheme, from 0.5 to 1; 0.57 if omitted'),
  lumped: z.boolean().optional().describe('A diagonal capacity matrix, for thermal shocks'),
});

export const thermalProbe = z.strictObject({
  name: z.string().min(1).describe('The column of the history'),
  value: z.enum(['temperature', 'flux_x', 'flux_y', 'flux_z']).optional(),
  at: coordinates.optional(),
  group: groupName.optional(),
  take: z.enum(['mean', 'min', 'max']).optional(),
  heatFlow: groupName
    .optional()
    .describe('The heat per time that enters through the imposed temperatures of this group'),
});

export function thermalMaterials(materials: z.infer<typeof conduction>['materials']): ThermalMaterial[] {
  return materials.map(({ group, LAMBDA, RHO_CP, conductivity = LAMBDA, heatCapacity = RHO_CP }, i) => {
    const location = { path: ['materials', i] };
    if (conductivity === undefined) throw new InputError('Missing parameter conductivity (LAMBDA): add it.', location);
    if ((LAMBDA ?? conductivity) !== conductivity || (RHO_CP ?? heatCapacity) !== heatCapacity) {
      throw new InputError('A parameter is given twice, by name and by keyword: keep one.', location);
    }
    return { group, conductivity, heatCapacity };
  });
}
