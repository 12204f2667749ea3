import { InputError, unknownName, within } from '@asterion/kernel';
import { AXES } from '../elements/contract.ts';
import { interpolate } from '../elements/shape-table.ts';
import { bodyNodes } from '../model/nodes.ts';
import { checkPosition } from '../model/positions.ts';
import type { Probe } from '../problem.ts';
import type { FieldDescription } from '../result.ts';
import type { FieldSet } from './field-set.ts';
import { stencilAt } from './point-value.ts';
import { checkedTake, nodalSamples, type Samples, statistics } from './statistics.ts';

type Reader = () => number;
type Column = { readonly field: FieldDescription; readonly component: number };

/** Makes the reader of each probe, whose name must be new among the columns of the history. */
export function createProbes<P extends { readonly name: string }, R>(
  probes: readonly P[],
  otherColumns: readonly string[],
  create: (probe: P) => R,
): R[] {
  const names = new Set(otherColumns);
  return probes.map((probe, i) =>
    within(['probes', i], () => {
      if (names.has(probe.name)) {
        throw new InputError(`The history already has a column "${probe.name}": choose another name.`, {
          path: ['name'],
        });
      }
      names.add(probe.name);
      return create(probe);
    }),
  );
}

/** Checks a probe now, and returns the function that reads it in the current state. */
export function createProbe(fields: FieldSet, { reaction, value, at, group, take }: Omit<Probe, 'name'>): Reader {
  const { structure } = fields;
  const nodesOf = () => within(['group'], () => bodyNodes(structure, group));
  if (reaction !== undefined && group !== undefined && [value, at, take].every((key) => key === undefined)) {
    const axes = AXES.slice(0, structure.dimension);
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
    const { nodes, shape } = within(['at'], () => stencilAt(structure, checkPosition(at)));
    return () => interpolate(shape, nodes, 0, fields.nodal(field.name).values, width, component);
  }
  const statistic = checkedTake(take);
  const nodes = nodesOf();
  const atPoints = pointSamples(fields, column, group);
  return () => statistics(atPoints ?? nodalSamples(nodes, fields.nodal(field.name), component))[statistic];
}

function findColumn({ descriptions }: FieldSet, name: string): Column {
  const field = descriptions.find(({ columns }) => columns.includes(name));
  if (field) return { field, component: field.columns.indexOf(name) };
  const known = descriptions.flatMap(({ columns }) => columns);
  throw new InputError(unknownName('output', name, known));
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
      const { weights, rule } = part.sampling;
      for (let point = 0; point < weights.length; point++) {
        if (!holds(part.region.cells[Math.floor(point / rule.count)])) continue;
        output.read(point, value);
        visit(value[component], weights[point]);
      }
    }
  };
}
