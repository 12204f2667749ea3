import { InputError, unknownName } from '@asterion/kernel';
import { difference } from '@asterion/kernel/vectors';
import type { Field } from '@asterion/mesh';
import { AXES } from '../elements/contract.ts';
import type { Part } from '../model/regions.ts';
import type { Structure } from '../model/structure.ts';
import type { FieldDescription, PointField } from '../result.ts';
import type { Equilibrium } from '../solver/equilibrium.ts';
import { recoverAtNodes, type Source } from './recovery.ts';
import { describeUnknownFields, unknownsAtNodes } from './unknown-fields.ts';

interface Entry {
  readonly description: FieldDescription;
  readonly atNodes: (state: Equilibrium) => Float64Array;
}

const scalarsOf = ({ conditions, nodalResults }: Equilibrium): Record<string, Float64Array> => ({
  ...conditions,
  ...nodalResults,
});

/** The results of the current equilibrium by name, each computed when first asked for. */
export class FieldSet {
  readonly structure: Structure;
  readonly descriptions: readonly FieldDescription[];
  private readonly entries: ReadonlyMap<string, Entry>;
  private readonly current: () => Equilibrium;
  private readonly cache = new WeakMap<Equilibrium, Map<string, Float64Array>>();

  constructor(structure: Structure, current: () => Equilibrium) {
    this.structure = structure;
    this.current = current;
    const entries = [...this.nodalEntries(), ...this.pointEntries()];
    this.entries = new Map(entries.map((entry) => [entry.description.name, entry]));
    this.descriptions = [...this.entries.values()].map(({ description }) => description);
  }

  nodal(name: string): Field {
    const entry = this.entries.get(name);
    if (!entry) throw new InputError(unknownName('field', name, this.entries.keys()));
    const state = this.current();
    const known = this.cache.get(state) ?? new Map<string, Float64Array>();
    const values = known.get(name) ?? entry.atNodes(state);
    this.cache.set(state, known.set(name, values));
    return { name, location: 'node', components: entry.description.components, values };
  }

  atPoints(name: string): PointField {
    const sources = this.sources(name);
    if (sources.length === 0) {
      const valid = this.descriptions.filter(({ location }) => location === 'point').map((field) => field.name);
      throw new InputError(unknownName('field at Gauss points', name, valid));
    }
    const { components } = sources[0].output;
    const count = sources.reduce((sum, { part }) => sum + part.elements.points.count, 0);
    const [values, positions, weights] = [components.length, 3, 1].map((width) => new Float64Array(width * count));
    const cells = new Int32Array(count);
    const value = new Float64Array(components.length);
    let next = 0;
    for (const { part, output } of sources) {
      const { points } = part.elements;
      weights.set(points.sampling.weights, next);
      for (let point = 0; point < points.count; point++, next++) {
        output.read(point, value);
        values.set(value, next * value.length);
        positions.set(points.position(point), 3 * next);
        cells[next] = part.region.cells[Math.floor(point / points.sampling.rule.count)];
      }
    }
    return { name, components, values, positions, weights, cells };
  }

  sources(name: string): (Source & { readonly part: Part })[] {
    return this.structure.parts.flatMap((part) =>
      part.outputs
        .filter((output) => output.name === name)
        .map((output) => ({ part, region: part.region, sampling: part.sampling, output })),
    );
  }

  private nodalEntries(): Entry[] {
    const { structure } = this;
    const unknownFields = describeUnknownFields(structure);
    const displacement = unknownFields.filter(({ name }) => name === 'displacement');
    return [
      ...unknownFields.map(
        (description): Entry => ({
          description,
          atNodes: ({ values }) => unknownsAtNodes(structure, description, values),
        }),
      ),
      ...displacement.map(
        (description): Entry => ({
          description: { ...description, name: 'reaction', columns: AXES.map((axis) => `reaction_${axis}`) },
          atNodes: ({ internal, external }) => unknownsAtNodes(structure, description, difference(internal, external)),
        }),
      ),
      ...Object.entries(scalarsOf(this.current())).map(
        ([name, initial]): Entry => ({
          description: { name, components: [name], columns: [name], location: 'node' },
          atNodes: (state) => scalarsOf(state)[name] ?? initial,
        }),
      ),
    ];
  }

  private pointEntries(): Entry[] {
    return this.structure.parts.flatMap(({ outputs }) =>
      outputs.map(
        ({ name, components, columns }): Entry => ({
          description: { name, components, columns, location: 'point' },
          atNodes: () => recoverAtNodes(this.sources(name), this.structure.isDerivative ?? false),
        }),
      ),
    );
  }
}
