import { measure, meshDimension, nodeCount } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import { parseFile, readInput } from '../files.ts';
import { saveVtu } from '../output/mesh-vtu.ts';
import { aligned, printLines, type Terminal } from '../terminal.ts';

const MEASURES = ['measure', 'length', 'area', 'volume'];

export async function mesh(file: string, options: { json?: boolean; vtu?: string }, terminal: Terminal): Promise<void> {
  const { mesh, format, warnings, fields } = await parseFile({ name: file, bytes: readInput(file) }, readMesh);
  printLines(
    terminal.stderr,
    warnings.map((warning) => `Warning: ${file}: ${warning}`),
  );

  if (options.vtu !== undefined) saveVtu(options.vtu, mesh, fields);

  const cells: Record<string, number> = {};
  for (const { type, count } of mesh.blocks) cells[type] = (cells[type] ?? 0) + count;
  const sizes = (groups: typeof mesh.cellGroups) => Array.from(groups, ([name, { length }]) => [name, length] as const);
  const [cellGroups, nodeGroups] = [sizes(mesh.cellGroups), sizes(mesh.nodeGroups)];

  if (options.json) {
    // Where a name is both, the size is that of the cell group.
    const groups = Object.fromEntries([...nodeGroups, ...cellGroups]);
    terminal.stdout.write(`${JSON.stringify({ nodes: nodeCount(mesh), cells, groups, measure: measure(mesh) })}\n`);
    return;
  }
  const list = (title: string, entries: Parameters<typeof aligned>[0]) =>
    entries.length > 0 ? [title, ...aligned(entries)] : [];
  printLines(terminal.stdout, [
    ...list(`${file} (${format})`, [
      ['nodes', nodeCount(mesh)],
      [MEASURES[meshDimension(mesh)], measure(mesh)],
    ]),
    ...list('Cells', Object.entries(cells)),
    ...list('Groups of cells', cellGroups),
    ...list('Groups of nodes', nodeGroups),
    ...list(
      'Fields',
      fields.map(({ name, location, components }) => [name, `${components.join(', ')} on ${location}s`]),
    ),
    ...(options.vtu === undefined ? [] : [`Wrote ${options.vtu}`]),
  ]);
}
