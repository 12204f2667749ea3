import type { Field } from '@asterion/mesh';
import { unnamedComponents } from '../components.ts';
import { ABSENT, type Numbering } from '../numbering.ts';
import { announcedCount } from '../numbers.ts';
import type { Source } from './contents.ts';
import { unquote } from './physical-groups.ts';

/** One step of a field, on the nodes or cells that the file lists for it. */
export interface View extends Field {
  /** The node or cell of each record, by its place in the file. */
  readonly places: Int32Array;
}

/** Reads a `$NodeData` or `$ElementData` section. */
export function readView({ text, data, beginData }: Source, location: Field['location'], numbering: Numbering): View {
  const readTags = <T>(read: () => T) => Array.from({ length: announcedCount(text, text.size(), 'tags') }, read);
  const [name = 'view'] = readTags(() => unquote(text.line()));
  readTags(() => text.real());
  const [, width = 0, count = 0] = readTags(() => text.size());
  if (width === 0) text.fail(`The field "${name}" has no components. Export the mesh without it.`);
  const places = new Int32Array(announcedCount(text, count, 'values', 1 + width));
  const values = new Float64Array(count * width);
  beginData();
  for (let record = 0; record < count; record++) {
    const label = data.integer();
    places[record] = numbering.get(label);
    if (places[record] === ABSENT) {
      data.fail(
        `The field "${name}" has a value on ${location} ${label}, which the file does not define. Export it again.`,
      );
    }
    for (let c = 0; c < width; c++) values[record * width + c] = data.real();
    data.endRecord();
  }
  // Without a record, the width has not been held against the size of the file.
  const components = count > 0 ? unnamedComponents(width) : [];
  return { name, location, components, values, places };
}

/** The last step of each view that covers the mesh. `positions` leads from the file's order of cells to the mesh's. */
export function fieldsOf(
  views: readonly View[],
  nodeCount: number,
  positions: Int32Array,
  warnings: string[],
): Field[] {
  const lastSteps = new Map(views.map((view) => [`${view.location} ${view.name}`, view]));
  if (lastSteps.size < views.length) warnings.push('Of fields with several steps, only the last was read.');
  return [...lastSteps.values()].flatMap(({ places, values: records, ...field }) => {
    const count = field.location === 'node' ? nodeCount : positions.length;
    const covered = new Set(places).size;
    if (covered < count) {
      warnings.push(`The field "${field.name}" covers only ${covered} of ${count} ${field.location}s and was skipped.`);
      return [];
    }
    const width = field.components.length;
    const values = new Float64Array(count * width);
    for (const [record, place] of places.entries()) {
      const position = field.location === 'node' ? place : positions[place];
      values.set(records.subarray(record * width, (record + 1) * width), position * width);
    }
    return [{ ...field, values }];
  });
}
