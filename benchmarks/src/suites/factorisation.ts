import { bodyBlocks, boxMesh, cellNodes, groupNodes, nodeCount } from '@asterion/mesh';
import { DenseProduct, DirectSolver, SparseMatrix, SparsePattern } from '@asterion/sparse';
import { createPool } from '@asterion/sparse/node';
import { METIS, metisFill } from '../metis.ts';
import { isInstalled } from '../processes.ts';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

/** The dense kernel's rate is its best on square products of these sizes. */
const DENSE_SIZES = [48, 72, 120];

/** The free nodes of the sheared cube: how many unknowns each has, and those of each cell. */
function cubeNodes(n: number): { sizes: Int32Array; cells: number[][] } {
  const mesh = boxMesh({ cell: 'HEXA20', size: [1, 1, 1], divisions: [n, n, n] });
  const [clamped, driven] = ['zmin', 'zmax'].map((group) => new Set(groupNodes(mesh, group)));
  const free = [...Array(nodeCount(mesh)).keys()].filter((node) => !clamped.has(node));
  const placeOf = new Map(free.map((node, place) => [node, place]));
  const [{ firstCell, count }] = bodyBlocks(mesh);
  return {
    sizes: Int32Array.from(free, (node) => (driven.has(node) ? 2 : 3)),
    cells: Array.from({ length: count }, (_, i) =>
      [...cellNodes(mesh, firstCell + i)].flatMap((node) => placeOf.get(node) ?? []),
    ),
  };
}

/** The work depends on the pattern alone, so each cell adds equal springs between all its unknowns. */
function springMatrix({ sizes, cells }: ReturnType<typeof cubeNodes>): SparseMatrix {
  let next = 0;
  const unknownsOf = Array.from(sizes, (size) => Array.from({ length: size }, () => next++));
  const cliques = cells.map((nodes) => Int32Array.from(nodes.flatMap((node) => unknownsOf[node])));
  const matrix = new SparseMatrix(new SparsePattern({ blockSizes: sizes, cliques }), { symmetric: true });
  for (const unknowns of cliques) {
    const dense = new Float64Array(unknowns.length ** 2).fill(-1);
    for (let i = 0; i < dense.length; i += unknowns.length + 1) dense[i] += 60;
    matrix.add(unknowns, dense);
  }
  return matrix;
}

async function denseRate(): Promise<number> {
  const rates: number[] = [];
  for (const n of DENSE_SIZES) {
    const product = new DenseProduct(n, n, n);
    product.a.fill(1);
    product.b.fill(1);
    rates.push((2 * n ** 3) / (await medianSeconds({ product: () => product.run() })).product);
  }
  return Math.max(...rates);
}

function timeFactorisation(matrix: SparseMatrix, threads: number) {
  const pool = createPool(threads);
  const solver = new DirectSolver(matrix.pattern, { symmetric: true, pool });
  const start = performance.now();
  solver.factorize(matrix);
  const seconds = (performance.now() - start) / 1000;
  pool.close();
  return { seconds, ...solver.statistics };
}

export function factorisationSuite(divisions: number): Suite {
  return {
    name: 'factorisation',
    description: `the direct factorisation on the pattern of elastic-${divisions}`,
    async run({ folder, ratio, note }) {
      const nodes = cubeNodes(divisions);
      const matrix = springMatrix(nodes);
      const dense = await denseRate();
      const [one, two] = [1, 2].map((threads) => timeFactorisation(matrix, threads));
      note(`${matrix.pattern.size} equations, ${one.operations.toExponential(2)} operations`);
      const rate = one.operations / one.seconds;
      ratio({
        name: 'rate, against the dense kernel',
        value: rate / 1e9,
        baseline: dense / 1e9,
        unit: 'GFLOP/s',
        atLeast: 0.7,
      });
      ratio({
        name: 'time on one thread, against two',
        value: one.seconds,
        baseline: two.seconds,
        unit: 's',
        atLeast: 1.7,
      });
      if (!isInstalled(METIS))
        return note('METIS is not installed, so the fill is not compared. On Debian: apt install metis.');

      const neighbours = Array.from(nodes.sizes, () => new Set<number>());
      for (const cell of nodes.cells) for (const a of cell) for (const b of cell) if (a !== b) neighbours[a].add(b);
      ratio({
        name: 'fill, against METIS',
        value: one.factorEntries / 1e6,
        baseline: metisFill(neighbours, nodes.sizes, folder) / 1e6,
        unit: 'million entries',
        atMost: 1.15,
      });
    },
  };
}

export const suites: Suite[] = [factorisationSuite(20)];
