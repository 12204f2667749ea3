import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bodyBlocks, type CellType, cellNodes, groupNodes, type Mesh, nodeCount } from '@asterion/mesh';
import { type ProcessRun, runProcess, THREADS } from './processes.ts';

export const CALCULIX = 'ccx';
export const CALCULIX_ABSENT =
  'CalculiX (ccx) is not installed, so nothing is compared. On Debian: apt install calculix-ccx.';

const upTo = (count: number, first = 0) => Array.from({ length: count }, (_, i) => first + i);

/** CalculiX lists a brick's upper edges before its upright ones. */
const ELEMENTS: Partial<Record<CellType, { name: string; order: number[] }>> = {
  HEXA20: { name: 'C3D20', order: [...upTo(12), ...upTo(4, 16), ...upTo(4, 12)] },
  TETRA10: { name: 'C3D10', order: upTo(10) },
};

/** The cards of the nodes, of the cells as the set BODY, and of the given groups as sets of nodes. */
export function meshCards(mesh: Mesh, groups: readonly string[]): string[] {
  const position = (node: number) =>
    Array.from(mesh.coordinates.subarray(3 * node, 3 * node + 3), (x) => x.toExponential(12));
  const nodes = upTo(nodeCount(mesh)).map((node) => `${node + 1},${position(node)}`);
  const cells = bodyBlocks(mesh).flatMap(({ type, firstCell, count }) => {
    const element = ELEMENTS[type];
    if (!element) throw new Error(`No CalculiX element is listed for ${type}.`);
    const lines = upTo(count, firstCell).map((cell) => {
      const entries = [cell + 1, ...element.order.map((a) => cellNodes(mesh, cell)[a] + 1)];
      // A line holds 16 entries at most.
      return entries.length > 16 ? `${entries.slice(0, 16)},\n${entries.slice(16)}` : `${entries}`;
    });
    return [`*ELEMENT,TYPE=${element.name},ELSET=BODY`, ...lines];
  });
  const sets = groups.flatMap((name) => [
    `*NSET,NSET=${name}`,
    ...Array.from(groupNodes(mesh, name), (node) => `${node + 1}`),
  ]);
  return ['*NODE', ...nodes, ...cells, ...sets];
}

/** Runs a deck that prints `RF` with `TOTALS=ONLY`, and reads the last total force. */
export function runCalculix(cards: readonly string[], folder: string): ProcessRun & { force: number[] } {
  writeFileSync(join(folder, 'peer.inp'), `${cards.join('\n')}\n`);
  const run = runProcess([CALCULIX, '-i', 'peer'], folder, { OMP_NUM_THREADS: `${THREADS}` });
  const last = [...readFileSync(join(folder, 'peer.dat'), 'utf8').matchAll(/total force.*\s+(.+)/g)].at(-1);
  if (!last || run.stdout.includes('*ERROR')) throw new Error(`CalculiX did not finish: ${run.stdout.slice(-1000)}`);
  return { ...run, force: last[1].trim().split(/\s+/).map(Number) };
}
