import type { Field } from '@asterion/mesh';
import type { Folder } from './hdf5.ts';

const COMPONENT_WIDTH = 16;
const NO_PROFILE = ['', 'MED_NO_PROFILE_INTERNAL'];

export interface FieldSource {
  readonly root: Folder;
  readonly meshName: string;
  readonly nodeCount: number;
  /** MED 2 nests the step in the entity; later versions nest the entity in the step. */
  readonly isOld: boolean;
}

/** The last step of each field that has a value on every node. */
export function readFields(source: FieldSource, warnings: string[]): Field[] {
  const fields = source.root.optional('CHA');
  return (fields?.names ?? []).flatMap((key) => {
    // Code_Aster once padded names with underscores.
    const name = source.isOld ? key.replace(/_+$/, '') : key;
    const field = readField(fields?.folder(key) as Folder, name, source, warnings);
    if (typeof field !== 'string') return field;
    warnings.push(`The field "${name}" ${field} and was skipped.`);
    return [];
  });
}

/** Or else why it cannot be read. */
function readField(field: Folder, name: string, source: FieldSource, warnings: string[]): Field | string {
  const { root, meshName, nodeCount, isOld } = source;
  const steps = ((isOld ? field.optional('NOE') : field)?.folders() ?? []).filter((step) => isOld || step.has('NOE'));
  const last = steps.sort((a, b) => a.integer('NDT') - b.integer('NDT') || a.integer('NOR') - b.integer('NOR')).at(-1);
  if (!last) return 'has no values on nodes';
  if (isOld ? !last.has(meshName) : field.text('MAI').trim() !== meshName) return 'belongs to another mesh';

  const parts = isOld ? [last.folder(meshName)] : last.folder('NOE').folders();
  const profiles = isOld ? [parts[0].text('PFL').trim()] : last.folder('NOE').names;
  const width = field.integer('NCO');
  const records = parts.map((part, p) => {
    const count = part.length('CO') / width;
    if (width < 1 || !Number.isInteger(count)) part.fail(`CO does not hold ${width} components.`);
    const nodes = NO_PROFILE.includes(profiles[p])
      ? undefined
      : root.folder('PROFILS').folder(profiles[p]).numbers('PFL', count);
    return { count, nodes, columns: part.numbers('CO', count * width) };
  });
  const covered = records.reduce((sum, { count }) => sum + count, 0);
  if (covered !== nodeCount) return `covers ${covered} of ${nodeCount} nodes`;

  const values = new Float64Array(nodeCount * width).fill(Number.NaN);
  for (const { count, nodes, columns } of records) {
    for (let i = 0; i < count; i++) {
      const node = nodes ? nodes[i] - 1 : i;
      for (let c = 0; c < width; c++) values[node * width + c] = columns[c * count + i];
    }
  }
  if (!values.every(Number.isFinite)) return 'lacks a finite value on some nodes';
  if (steps.length > 1) warnings.push(`Of the ${steps.length} steps of the field "${name}", only the last was read.`);
  const names = field.text('NOM');
  const components = Array.from(
    { length: width },
    (_, c) =>
      names.slice(c * COMPONENT_WIDTH, (c + 1) * COMPONENT_WIDTH).trim() || (width === 1 ? 'value' : String(c + 1)),
  );
  return { name, location: 'node', components, values };
}
