import type { Structure } from '../model/structure.ts';
import type { Probe, StaticProblem } from '../problem.ts';
import type { FieldView, Solution } from '../result.ts';
import type { EquilibriumPath } from '../solver/equilibrium-path.ts';
import { FieldSet } from './field-set.ts';
import { createProbe, createProbes } from './probes.ts';

const viewOf = (fields: FieldSet): FieldView => ({
  fields: fields.descriptions,
  nodalField: (name) => fields.nodal(name),
  pointField: (name) => fields.atPoints(name),
  probe: (probe) => createProbe(fields, probe)(),
});

const isDifferentiable = ({ value, take = 'mean' }: Probe, { descriptions }: FieldSet) =>
  take === 'mean' && (value === undefined || descriptions.some(({ columns }) => columns.includes(value)));

/** What a user sees of a path: its current solution, and the columns of its history. */
export interface Outputs {
  readonly solution: Solution;
  readonly warnings: Iterable<string>;
  readRow(): number[];
}

export function createOutputs(
  structure: Structure,
  path: EquilibriumPath,
  { probes = [], control }: StaticProblem,
): Outputs {
  const fields = new FieldSet(structure, () => path.state);
  const columns = control ? ['time', 'load_factor'] : ['time'];
  const readers = [() => path.state.time, () => path.state.loadFactor].slice(0, columns.length);
  readers.push(...createProbes(probes, columns, (probe) => createProbe(fields, probe)));
  columns.push(...probes.map(({ name }) => name));
  const derivatives = new Map<string, FieldView>();
  const warnings = new Set<string>();

  for (const derivative of path.derivatives) {
    const derived = new FieldSet(derivative.structure, () => derivative.state);
    derivatives.set(derivative.name, viewOf(derived));
    for (const probe of probes) {
      if (isDifferentiable(probe, derived)) {
        columns.push(`d_${probe.name}_d_${derivative.name}`);
        readers.push(createProbe(derived, probe));
      } else {
        warnings.add(`The probe "${probe.name}" has no sensitivities: it is an extreme, or not linear in the state.`);
      }
    }
  }

  const solution: Solution = {
    ...viewOf(fields),
    get time() {
      return path.state.time;
    },
    get loadFactor() {
      return path.state.loadFactor;
    },
    columns,
    mesh: structure.mesh,
    derivatives,
  };
  return { solution, readRow: () => readers.map((read) => read()), warnings };
}
