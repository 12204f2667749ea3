import { type NodalHistory, ThermalSolver } from '@asterion/fem';
import { InputError, within } from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import { thermalMaterials } from '../thermal/schema.ts';
import type { StaticStudy } from './schema/index.ts';

/** The temperatures of the study's `thermal` problem, solved first on the same mesh and, unless it has its own, times. */
export function heatingOf(
  { thermal, temperature, model, thickness, times }: StaticStudy,
  mesh: Mesh,
): { temperature?: NodalHistory } {
  if (!thermal) return {};
  if (temperature !== undefined)
    throw new InputError('Give "temperature" or "thermal", not both.', { path: ['thermal'] });
  if (model === 'shell')
    throw new InputError('Heat conduction is not offered in shells: give the temperature.', { path: ['thermal'] });
  return within(['thermal'], () => {
    const solver = new ThermalSolver({
      times,
      ...thermal,
      mesh,
      model,
      thickness,
      materials: thermalMaterials(thermal.materials),
    });
    const instants = [...new Set([0, ...solver.instants])];
    const values = instants.map((time) => {
      solver.advance(time);
      return solver.solution.nodalField('temperature').values;
    });
    return { temperature: { times: instants, values } };
  });
}
