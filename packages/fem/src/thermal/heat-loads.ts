import { InputError, within } from '@asterion/kernel';
import { groupNodes } from '@asterion/mesh';
import { imposedRelations, type Relation } from '../constraints/relations.ts';
import { onGroup, volumePoints } from '../loads/load-points.ts';
import { type LoadPoint, surfacePoints } from '../loads/surface.ts';
import { type ValueAt, valueFunction } from '../model/distribution.ts';
import type { Distribution } from '../problem.ts';
import type { Conductor } from './conductor.ts';
import type { ThermalLoad } from './problem.ts';

/** Heat that enters at some points: `inflow` + `coefficient` · (`ambient` − T). */
export interface HeatTerm {
  readonly points: readonly (LoadPoint & { readonly unknowns: Int32Array })[];
  readonly inflow?: ValueAt;
  readonly exchange?: { readonly coefficient: ValueAt; readonly ambient: ValueAt };
}

export function createHeatLoads(
  conductor: Conductor,
  loads: readonly ThermalLoad[],
): { relations: Relation[]; terms: HeatTerm[] } {
  const relations: Relation[][] = [];
  const terms: HeatTerm[] = [];
  const numbered = (points: Iterable<LoadPoint>) =>
    Array.from(points, (point) => ({
      ...point,
      unknowns: point.nodes.map((node) => conductor.numbering.unknown(node, 0)),
    }));
  loads.forEach(({ group, temperature, flux, convection, source }, i) => {
    within(['loads', i], () => {
      if ([temperature, flux, convection, source].every((given) => given === undefined)) {
        throw new InputError('Give a temperature, a flux, a convection or a source.');
      }
      const surface = () => numbered(onGroup(group, (name) => surfacePoints(conductor, name)));
      const checked = (given: Distribution, ...path: string[]) => within(path, () => valueFunction(given));
      if (temperature !== undefined) {
        const nodes = onGroup(group, (name) => groupNodes(conductor.mesh, name));
        const imposed = within(['temperature'], () => imposedRelations(conductor, nodes, 'temperature', temperature));
        relations.push(imposed.map((relation) => ({ ...relation, path: ['loads', i, 'temperature'] })));
      }
      if (flux !== undefined) terms.push({ points: surface(), inflow: checked(flux, 'flux') });
      if (convection) {
        const given = checked(convection.coefficient, 'convection', 'coefficient');
        const coefficient: ValueAt = (position, time) => {
          const value = given(position, time);
          if (value >= 0) return value;
          throw new InputError(`A convection coefficient must be ≥ 0; got ${value}.`, {
            path: ['loads', i, 'convection'],
          });
        };
        terms.push({
          points: surface(),
          exchange: { coefficient, ambient: checked(convection.temperature, 'convection', 'temperature') },
        });
      }
      if (source !== undefined) {
        terms.push({
          points: numbered(within(['group'], () => volumePoints(conductor, group))),
          inflow: checked(source, 'source'),
        });
      }
    });
  });
  return { relations: relations.flat(), terms };
}
