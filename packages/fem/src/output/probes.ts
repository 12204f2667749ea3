import { InputError, unknownName, within } from '@asterion/kernel';
import { groupNodes } from '@asterion/mesh';
import { AXES } from '../elements/contract.ts';
import { interpolate } from '../elements/shape-table.ts';
import { checkPosition } from '../model/distribution.ts';
import type { Probe } from '../problem.ts';
import type { FieldDescription } from '../result.ts';
import type { FieldSet } from './field-set.ts';
import { stencilAt } from './point-value.ts';

type Reader = () => number;
type Column = { readonly field: FieldDescription; readonly component: number };
/** Calls `visit` with each value and its weight. */
type Samples = (visit: (value: number, weight: number) => void) => void;

const TAKES = ['mean', 'min', 'max'] as const;

export function createProbes(fields: FieldSet, probes: readonly Probe[], otherColumns: readonly string[]): Reader[] {
  const names = new Set(otherColumns);
  return probes.map((probe, i) =>
    within(['probes', i], () => {
      if (names.has(probe.name)) {
        throw new InputError(`The history already has a column "${probe.name}": choose another name.`, {
          path: ['name'],
        });
      }
      names.add(probe.name);
      return createProbe(fields, probe);
    }),
  );
}

/** Checks a probe now, and returns the function that reads it in the current state. */
export function createProbe(fields: FieldSet, { reaction, value, at, group, take }: Omit<Probe, 'name'>): Reader {
  const { mesh, numbering, dimension } = fields.structure;
  const inBody = (node: number) => numbering.unknown(node, 0) >= 0;
  const nodesOf = () =>
    group === undefined
      ? Int32Array.from(new Set(numbering.nodeOf))
      : within(['group'], () => groupNodes(mesh, group).filter(inBody));

  if (reaction !== undefined && group !== undefined && [value, at, take].every((key) => key === undefined)) {
    const axes = AXES.slice(0, dimension);
    if (!axes.includes(reaction)) throw new InputError(unknownName('axis', reaction, axes), { path: ['reaction'] });
    const nodes = nodesOf();
    return () => {
      const { values } = fields.nodal('reaction');
      return nodes.reduce((sum, node) => sum + values[3 * node + axes.indexOf(reaction)], 0);
    };
  }
  if (value === undefined || reaction !== undefined || (at ? (group ?? take) !== undefined : !(group ?? take))) {
    throw new InputError(
      'A probe takes "reaction" with "group", "value" with "at", or "value" with "group" or "take".',
    );
  }

  const column = within(['value'], () => findColumn(fields, value));
  const { field, component } = column;
  const width = field.columns.length;
  if (at) {
    const { nodes, shape } = within(['at'], () => stencilAt(mesh, checkPosition(at), inBody));
    return () => interpolate(shape, nodes, 0, fields.nodal(field.name).values, width, component);
  }
  if (take && !TAKES.includes(take)) throw new InputError(unknownName('"take"', take, TAKES), { path: ['take'] });
  const nodes = nodesOf();
  if (nodes.length === 0) throw new InputError(`The group "${group}" has no node of the body.`, { path: ['group'] });
  const atNodes: Samples = (visit) => {
    const { values } = fields.nodal(field.name);
    for (const node of nodes) visit(values[width * node + component], 1);
  };
  const samples = pointSamples(fields, column, group) ?? atNodes;
  return () => statistics(samples)[take ?? 'mean'];
}

function findColumn({ descriptions }: FieldSet, name: string): Column {
  const field = descriptions.find(({ columns }) => columns.includes(name));
  if (!field)
    throw new InputError(
      unknownName(
        'output',
        name,
        descriptions.flatMap(({ columns }) => columns),
      ),
    );
  return { field, component: field.columns.indexOf(name) };
}

/** Undefined if the column has no Gauss point in the group. */
function pointSamples(fields: FieldSet, { field, component }: Column, group: string | undefined): Samples | undefined {
  const members = group === undefined ? undefined : new Set(fields.structure.mesh.cellGroups.get(group));
  const holds = (cell: number) => members?.has(cell) ?? true;
  const sources = fields.sources(field.name).filter(({ part }) => part.region.cells.some(holds));
  if (sources.length === 0) return undefined;
  const value = new Float64Array(field.columns.length);
  return (visit) => {
    for (const { part, output } of sources) {
      const { weights, rule } = part.elements.points.sampling;
      for (let point = 0; point < weights.length; point++) {
        if (!holds(part.region.cells[Math.floor(point / rule.count)])) continue;
        output.read(point, value);
        visit(value[component], weights[point]);
      }
    }
  };
}

function statistics(samples: Samples): Record<(typeof TAKES)[number], number> {
  let [min, max, sum, total] = [Infinity, -Infinity, 0, 0];
  samples((value, weight) => {
    min = Math.min(min, value);
    max = Math.max(max, value);
    sum += weight * value;
    total += weight;
  });
  return { min, max, mean: sum / total };
}
