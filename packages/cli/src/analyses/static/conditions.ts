import type { NodalHistory, StaticProblem } from '@asterion/fem';
import { historyFunction, InputError, type InputPath, unknownName, within } from '@asterion/kernel';
import { groupNodes, type Mesh, nodeCount, nodeLabel } from '@asterion/mesh';
import type { Context } from '../../analysis.ts';
import type { Condition, GroupHistories, StoredField } from './schema/conditions.ts';
import type { StaticStudy } from './schema/index.ts';

/** Of the largest coordinate: enough for a file in single precision. */
const SAME_PLACE = 1e-6;

type Conditions = Record<'temperature' | 'waterContent' | 'hydration', StaticProblem['temperature']>;
type FieldReader = (stored: StoredField, key: InputPath) => Promise<Float64Array>;

/** The study's external variables, in the forms that the solver takes. */
export async function conditionsOf(study: StaticStudy, mesh: Mesh, context: Context): Promise<Conditions> {
  const read = fieldReader(study, mesh, context);
  const resolve = async (given: Condition | undefined, name: keyof Conditions): Promise<Conditions['temperature']> => {
    if (typeof given !== 'object' || Array.isArray(given)) return given;
    if ('groups' in given) return within([name, 'groups'], () => fromGroups(given.groups, mesh));
    if ('field' in given) return { times: [0], values: [await read(given, [name])] };
    const times = given.instants.map(({ time }) => time);
    within([name, 'instants'], () => historyFunction(times.map((time) => [time, 0])));
    const values: Float64Array[] = [];
    for (const [i, stored] of given.instants.entries()) values.push(await read(stored, [name, 'instants', i]));
    return { times, values };
  };
  return {
    temperature: await resolve(study.temperature, 'temperature'),
    waterContent: await resolve(study.waterContent, 'waterContent'),
    hydration: await resolve(study.hydration, 'hydration'),
  };
}

function fromGroups(entries: GroupHistories, mesh: Mesh): NodalHistory {
  const owners = new Int32Array(nodeCount(mesh)).fill(-1);
  for (const [i, { group }] of entries.entries()) {
    if (group === undefined) owners.fill(i);
    else for (const node of within([i, 'group'], () => groupNodes(mesh, group))) owners[node] = i;
  }
  const orphan = owners.indexOf(-1);
  if (orphan >= 0) {
    throw new InputError(
      `Node ${nodeLabel(mesh, orphan)} is in none of these groups. Add its group, or start the list with a value that has no group.`,
    );
  }
  const histories = entries.map(({ value }) => historyFunction(value));
  const times = [...new Set(histories.flatMap(({ abscissas }) => [...abscissas]))].sort((a, b) => a - b);
  return { times, values: times.map((time) => Float64Array.from(owners, (owner) => histories[owner].at(time))) };
}

function fieldReader(study: StaticStudy, mesh: Mesh, context: Context): FieldReader {
  const load = async (file: string, key: InputPath) =>
    context.read(file, key, (await import('@asterion/mesh-io')).readMesh);
  const files = new Map<string, Awaited<ReturnType<typeof load>>>();
  return async ({ field: name, file = study.mesh }, key) => {
    if (typeof file !== 'string') throw new InputError('A generated mesh has no fields: add "file".', { path: key });
    const stored = files.get(file) ?? (await load(file, [...key, 'file']));
    files.set(file, stored);
    within([...key, 'file'], () => checkSameNodes(stored.mesh, mesh, file));
    const path = [...key, 'field'];
    const scalars = stored.fields.filter(({ location, components }) => location === 'node' && components.length === 1);
    if (scalars.length === 0)
      throw new InputError(`${file} holds no scalar nodal field. Name a file that does.`, { path });
    const [field, ...others] = scalars.filter((field) => field.name === name);
    if (!field)
      throw new InputError(
        unknownName(
          'scalar nodal field',
          name,
          scalars.map((field) => field.name),
        ),
        { path },
      );
    if (others.length > 0)
      throw new InputError(`${file} holds several fields called "${name}": save each under its own name.`, { path });
    const gap = field.values.findIndex((value) => !Number.isFinite(value));
    if (gap >= 0)
      throw new InputError(`"${name}" has no value at node ${nodeLabel(mesh, gap)}: give it one at every node.`, {
        path,
      });
    return field.values;
  };
}

function checkSameNodes(other: Mesh, mesh: Mesh, file: string): void {
  const mend = 'A field must be given on the nodes of the mesh, in their order.';
  if (nodeCount(other) !== nodeCount(mesh))
    throw new InputError(`${file} has ${nodeCount(other)} nodes, and the mesh ${nodeCount(mesh)}. ${mend}`);
  const tolerance = SAME_PLACE * mesh.coordinates.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const moved = mesh.coordinates.findIndex((x, i) => Math.abs(x - other.coordinates[i]) > tolerance);
  if (moved >= 0)
    throw new InputError(
      `Node ${nodeLabel(mesh, Math.floor(moved / 3))} of the mesh lies elsewhere in ${file}. ${mend}`,
    );
}
