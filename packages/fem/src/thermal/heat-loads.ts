import { InputError, within } from '@asterion/kernel';
import { groupCells, groupNodes } from '@asterion/mesh';
import { imposedRelations, type Relation } from '../constraints/relations.ts';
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
  const numbered = (points: readonly LoadPoint[]) =>
    points.map((point) => ({ ...point, unknowns: point.nodes.map((node) => conductor.numbering.unknown(node, 0)) }));
  loads.forEach(({ group, temperature, flux, convection, source }, i) => {
    within(['loads', i], () => {
      if ([temperature, flux, convection, source].every((given) => given === undefined)) {
        throw new InputError('Give a temperature, a flux, a convection or a source.');
      }
      const onGroup = <T>(find: (name: string) => T) => {
        if (group === undefined) throw new InputError('Add the "group" that this load acts on.');
        return within(['group'], () => find(group));
      };
      const surface = () => numbered(onGroup((name) => surfacePoints(conductor, name)));
      const checked = (given: Distribution, ...path: string[]) => within(path, () => valueFunction(given));
      if (temperature !== undefined) {
        const nodes = onGroup((name) => groupNodes(conductor.mesh, name));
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

function volumePoints({ mesh, parts }: Conductor, group: string | undefined): LoadPoint[] {
  const members = group === undefined ? undefined : new Set(groupCells(mesh, group));
  const points: LoadPoint[] = [];
  for (const { region, geometry, size } of parts) {
    region.cells.forEach((cell, element) => {
      if (members && !members.has(cell)) return;
      const nodes = region.nodes.subarray(element * size, (element + 1) * size);
      geometry.setCell(element);
      for (let point = 0; point < geometry.rule.count; point++) {
        geometry.setPoint(point);
        points.push({ nodes, shape: geometry.shape, position: geometry.position(), weight: geometry.weight });
      }
    });
  }
  if (points.length === 0) throw new InputError(`The group "${group}" has no cell of the body to hold a source.`);
  return points;
}
