import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rounded } from '@asterion/kernel';
import { boxMesh, cellNodes, nodeCount } from '@asterion/mesh';
import { runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';

const PYTHON = '/usr/bin/python3';
const HEXA8 = 5;
/** Ten times the cells may cost this many times more. */
const LINEAR = 12;

/** Each reader prints its seconds, without its start-up, and its number of cells. */
const OURS = `
const [{ readFileSync }, { readMesh }] = [await import('node:fs'), await import(process.argv[1])];
const start = performance.now();
const { mesh } = await readMesh(readFileSync('cube.msh'));
console.log((performance.now() - start) / 1000, mesh.blocks[0].count);`;
const MESHIO = `
import meshio, time
start = time.perf_counter()
mesh = meshio.read('cube.msh', 'gmsh')
print(time.perf_counter() - start, len(mesh.cells[0].data))`;

/** Bricks in Gmsh's text format 4.1, which meshio reads fastest, with coordinates of full length. */
function gmshCube(layers: number): string {
  const mesh = boxMesh({ cell: 'HEXA8', divisions: [100, 100, layers], size: [Math.PI, Math.E, Math.SQRT2] });
  const [nodes, { count: cells, firstCell }] = [nodeCount(mesh), mesh.blocks.filter(({ type }) => type === 'HEXA8')[0]];
  const lines = (length: number, line: (i: number) => unknown) => Array.from({ length }, (_, i) => line(i)).join('\n');
  const position = (node: number) =>
    Array.from(mesh.coordinates.subarray(3 * node, 3 * node + 3), (x) => rounded(x, 16));
  return [
    '$MeshFormat\n4.1 0 8\n$EndMeshFormat',
    '$Entities\n0 0 0 1\n1 0 0 0 4 3 2 1 1 0\n$EndEntities',
    `$Nodes\n1 ${nodes} 1 ${nodes}\n3 1 0 ${nodes}`,
    lines(nodes, (node) => node + 1),
    lines(nodes, (node) => position(node).join(' ')),
    `$EndNodes\n$Elements\n1 ${cells} 1 ${cells}\n3 1 ${HEXA8} ${cells}`,
    lines(
      cells,
      (cell) =>
        `${cell + 1} ${cellNodes(mesh, firstCell + cell)
          .map((node) => node + 1)
          .join(' ')}`,
    ),
    '$EndElements\n',
  ].join('\n');
}

export const suites: Suite[] = [
  {
    name: 'mesh-reading',
    description: 'a Gmsh text file of a million HEXA8 beside meshio, and beside a tenth of it; best of three',
    run({ folder, ratio, note }) {
      const best = (command: string[], cells: number) => {
        const runs = [1, 2, 3].map(() => {
          const { stdout, megabytes } = runProcess(command, folder);
          const [seconds, count] = stdout.trim().split(' ').map(Number);
          if (count !== cells) throw new Error(`${command[0]} read ${count} cells, not ${cells}.`);
          return { seconds, megabytes };
        });
        return runs.sort((a, b) => a.seconds - b.seconds)[0];
      };
      const [small, large] = [10, 100].map((layers) => {
        writeFileSync(join(folder, 'cube.msh'), gmshCube(layers));
        return best(
          [process.execPath, '--input-type=module', '-e', OURS, import.meta.resolve('@asterion/mesh-io')],
          1e4 * layers,
        );
      });
      ratio({
        name: 'time, 10⁶ against 10⁵ cells',
        value: large.seconds,
        baseline: small.seconds,
        unit: 's',
        atMost: LINEAR,
      });
      if (large.megabytes && small.megabytes) {
        ratio({
          name: 'peak memory, 10⁶ against 10⁵ cells',
          value: large.megabytes,
          baseline: small.megabytes,
          unit: 'MB',
          atMost: LINEAR,
        });
      }
      if (spawnSync(PYTHON, ['-c', 'import meshio']).status !== 0)
        return note("meshio is absent: install Debian's python3-meshio.");
      const peer = best([PYTHON, '-c', MESHIO], 1e6);
      ratio({ name: 'time, against meshio', value: large.seconds, baseline: peer.seconds, unit: 's', atMost: 1 });
    },
  },
];
