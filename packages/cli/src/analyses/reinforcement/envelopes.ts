import { InputError } from '@asterion/kernel';
import { type ElementEnvelope, Envelope, LoadCases } from '@asterion/reinforcement';
import type { Context } from '../../analysis.ts';
import type { ReinforcementStudy } from './schema.ts';
import type { Sections } from './sections.ts';
import type { ForceRow } from './source.ts';

export interface ElementResult extends ElementEnvelope {
  readonly element: string;
}

export interface Collector {
  add(row: ForceRow): void;
  finish(): ElementResult[];
}

/** Each row is a combination, and is designed as it comes. */
export function factoredRows(sections: Sections, context: Context): Collector {
  const elements = new Map<string, { envelope: Envelope; rows: number }>();
  return {
    add(row) {
      let entry = elements.get(row.element);
      if (!entry) {
        entry = { envelope: new Envelope(), rows: 0 };
        elements.set(row.element, entry);
      }
      entry.rows++;
      entry.envelope.add(row.loading ?? String(entry.rows), row.forces, sections.designerOf(row));
    },
    finish() {
      if (new Set(Array.from(elements.values(), ({ rows }) => rows)).size > 1)
        context.warn('Some elements have fewer rows of forces than others: check that no combination is missing.');
      return Array.from(elements, ([element, { envelope }]) => ({ element, ...envelope.result() }));
    },
  };
}

/** Each row is a load case. The cases are kept; their combinations are not. */
export function combinedCases(
  given: NonNullable<ReinforcementStudy['combinations']>,
  sections: Sections,
  context: Context,
): Collector {
  const combinations = given.map((combination) => ({ ...combination, name: String(combination.name) }));
  for (const [i, { name, factors }] of combinations.entries()) {
    const path = ['combinations', i];
    if (Object.keys(factors).length === 0) throw new InputError('Give a factor for one load case at least.', { path });
    if (combinations.findIndex((other) => other.name === name) < i)
      throw new InputError(`Two combinations are called "${name}": rename one.`, { path });
  }
  const used = new Set(combinations.flatMap(({ factors }) => Object.keys(factors)));
  const elements = new Map<string, { row: ForceRow; cases: LoadCases }>();
  const envelopeOf = (row: ForceRow, cases: LoadCases) => {
    const envelope = new Envelope();
    for (const [i, combination] of combinations.entries()) {
      const designer = sections.designerOf(row, combination);
      try {
        envelope.add(combination.name, cases.combine(combination), designer);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`Element ${row.element}: ${error.message}`, { path: ['combinations', i, ...error.path] });
      }
    }
    return envelope.result();
  };
  return {
    add(row) {
      const { element, loading, forces } = row;
      if (loading === undefined)
        throw new InputError('Combinations need load cases: add the column "case" to the forces.', {
          path: ['combinations'],
        });
      if (!used.has(loading))
        context.warn(`The load case "${loading}" is in no combination, so nothing is designed for it.`);
      const entry = elements.get(element) ?? { row, cases: new LoadCases() };
      if (entry.row.thickness !== row.thickness || entry.row.groups[0] !== row.groups[0])
        throw new InputError('Its thickness or group differs from one load case to another: give the same.');
      if (entry.row === row) sections.designerOf(row, combinations[0]);
      elements.set(element, entry);
      entry.cases.add(loading, forces);
    },
    finish: () => Array.from(elements, ([element, { row, cases }]) => ({ element, ...envelopeOf(row, cases) })),
  };
}
