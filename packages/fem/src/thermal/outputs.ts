import { InputError, unknownName, within } from '@asterion/kernel';
import { type Field, nodeCount } from '@asterion/mesh';
import { AXES, type PointOutput } from '../elements/contract.ts';
import { interpolate } from '../elements/shape-table.ts';
import { bodyNodes } from '../model/nodes.ts';
import { checkPosition } from '../model/positions.ts';
import { stencilAt } from '../output/point-value.ts';
import { recoverAtNodes } from '../output/recovery.ts';
import { checkedTake, nodalSamples, statistics } from '../output/statistics.ts';
import type { ConductingPart, Conductor } from './conductor.ts';
import type { ThermalProbe } from './problem.ts';

/** By unknown. */
export interface ThermalState {
  readonly time: number;
  readonly temperatures: Float64Array;
  /** The heat per time that imposed temperatures bring in, over the last step. */
  readonly inflows: Float64Array;
}

const COLUMNS = ['temperature', 'flux_x', 'flux_y', 'flux_z'];

export function thermalField(conductor: Conductor, { temperatures }: ThermalState, name: string): Field {
  if (name === 'temperature') {
    // Nodes of no cell take a value of the body, lest they widen the range that a law or a colour scale is held to.
    const values = new Float64Array(nodeCount(conductor.mesh)).fill(temperatures[0]);
    for (const [unknown, node] of conductor.numbering.nodeOf.entries()) values[node] = temperatures[unknown];
    return { name, location: 'node', components: [name], values };
  }
  if (name !== 'heat_flux') throw new InputError(unknownName('field', name, ['temperature', 'heat_flux']));
  const sources = conductor.parts.map((part) => ({ ...part, output: fluxOutput(part, temperatures) }));
  return { name, location: 'node', components: AXES, values: recoverAtNodes(sources, true) };
}

/** −λ ∇T */
function fluxOutput({ geometry, material, unknowns, size }: ConductingPart, T: Float64Array): PointOutput {
  return {
    name: 'heat_flux',
    components: AXES,
    columns: COLUMNS.slice(1),
    read(point, out) {
      const element = Math.floor(point / geometry.rule.count);
      geometry.setCell(element);
      geometry.setPoint(point % geometry.rule.count);
      out.fill(0);
      for (let a = 0; a < size; a++) {
        for (let k = 0; k < geometry.dimension; k++) {
          out[k] -= material.conductivity * geometry.gradient[3 * a + k] * T[unknowns[element * size + a]];
        }
      }
    },
  };
}

export function thermalProbe(conductor: Conductor, probe: Omit<ThermalProbe, 'name'>): (state: ThermalState) => number {
  const { value, at, group, take, heatFlow } = probe;
  const { numbering } = conductor;
  if (heatFlow !== undefined && [value, at, group, take].every((key) => key === undefined)) {
    const nodes = within(['heatFlow'], () => bodyNodes(conductor, heatFlow));
    return ({ inflows }) => nodes.reduce((sum, node) => sum + inflows[numbering.unknown(node, 0)], 0);
  }
  if (value === undefined || heatFlow !== undefined || (at ? (group ?? take) !== undefined : !(group ?? take))) {
    throw new InputError('A probe takes "value" with "at", "value" with "group" or "take", or "heatFlow".');
  }
  const column = COLUMNS.indexOf(value);
  if (column < 0) throw new InputError(unknownName('output', value, COLUMNS), { path: ['value'] });
  const [name, width, component] = column === 0 ? ['temperature', 1, 0] : ['heat_flux', 3, column - 1];
  if (at) {
    const { nodes, shape } = within(['at'], () => stencilAt(conductor, checkPosition(at)));
    return (state) => interpolate(shape, nodes, 0, thermalField(conductor, state, name).values, width, component);
  }
  const statistic = checkedTake(take);
  const nodes = within(['group'], () => bodyNodes(conductor, group));
  return (state) => statistics(nodalSamples(nodes, thermalField(conductor, state, name), component))[statistic];
}
