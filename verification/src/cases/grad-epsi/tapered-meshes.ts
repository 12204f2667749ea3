import type { Model, StaticProblem } from '@asterion/fem';
import {
  bodyBlocks,
  type CellType,
  cellNodes,
  cellTypeOf,
  createMesh,
  type Mesh,
  mappedMesh,
  outerSides,
  referenceCell,
  withNodeGroup,
} from '@asterion/mesh';

/** A bar of length 100 whose half-width falls from 10 to 1, with its supports, its load and the probe of its tip. */
export interface TaperedBar {
  readonly problem: Omit<StaticProblem, 'materials' | 'times'>;
  /** Near the Gauss point whose damage is read. */
  readonly gaussPoint: readonly number[];
}

const halfWidth = (u: number) => 10 ** (1 - u);
const abscissa = (u: number) => (10 - halfWidth(u)) / 0.09;

/** Puts every mid-side node in the middle of its edge. */
function straightened(mesh: Mesh): Mesh {
  const coordinates = mesh.coordinates.slice();
  for (const { type, nodes } of bodyBlocks(mesh)) {
    const { nodeCount, cornerCount, linear, nodes: reference } = referenceCell(type);
    const N = new Float64Array(cornerCount);
    nodes.forEach((node, i) => {
      const a = i % nodeCount;
      referenceCell(linear).shape(reference.subarray(3 * a, 3 * a + 3), N);
      for (let k = 0; k < 3; k++)
        coordinates[3 * node + k] = N.reduce(
          (sum, value, b) => sum + value * mesh.coordinates[3 * nodes[i - a + b] + k],
          0,
        );
    });
  }
  return { ...mesh, coordinates };
}

export const planeBar = (cell: CellType, model: Model): TaperedBar => ({
  problem: {
    mesh: straightened(mappedMesh({ cell, divisions: [25, 1], map: (u, v) => [v * halfWidth(u), abscissa(u)] })),
    model,
    supports: [
      { group: 'u0', uy: 0 },
      { group: 'v0', ux: 0 },
    ],
    loads: [{ group: 'u1', traction: { y: 1 }, controlled: true }],
    probes: [{ name: 'u', value: 'uy', at: [0, 100] }],
  },
  gaussPoint: cell === 'TRIA6' ? [1 / 6, 99.821] : [1 / 3, 99.643],
});

function solidBar(mesh: Mesh, cell: CellType, end: string): TaperedBar {
  const groups = {
    wide: (x: number) => x < 1e-6,
    side: (_: number, y: number) => y < 1e-6,
    origin: (...position: number[]) => Math.hypot(...position) < 1e-6,
  };
  return {
    problem: {
      mesh: Object.entries(groups).reduce((named, [name, holds]) => withNodeGroup(named, name, holds), mesh),
      model: '3d',
      supports: [
        { group: 'wide', ux: 0 },
        { group: 'side', uy: 0 },
        { group: 'origin', uz: 0 },
      ],
      loads: [{ group: end, traction: { x: 1 }, controlled: true }],
      probes: [{ name: 'u', value: 'ux', at: [100, 0, 0] }],
    },
    gaussPoint: cell === 'TETRA10' ? [99.9259, 0.20729, 0.20729] : [99.86596, 0.375, 0.375],
  };
}

export const generatedBar = (cell: CellType): TaperedBar =>
  solidBar(
    straightened(mappedMesh({ cell, divisions: [25, 1, 1], map: (u, v, w) => [abscissa(u), v * halfWidth(u), w] })),
    cell,
    'u1',
  );

/** From Code_Aster's TETRA10 mesh, or from its vertices alone. */
export function fileBar(file: Mesh, cell: CellType): TaperedBar {
  const { nodeCount } = referenceCell(cell);
  const body = { type: cell, nodes: bodyBlocks(file)[0].nodes.filter((_, i) => i % 10 < nodeCount) };
  const bare = createMesh({ coordinates: file.coordinates, blocks: [body] });
  const skin = outerSides(bare);
  const faces = Array.from(skin.cell, (owner, i) =>
    referenceCell(cellTypeOf(bare, owner)).sides[skin.side[i]].nodes.map((a) => cellNodes(bare, owner)[a]),
  );
  const end = faces.filter((nodes) => nodes.every((node) => file.coordinates[3 * node] > 100 - 1e-6));
  const first = body.nodes.length / nodeCount;
  const blocks = [body, { type: referenceCell(cell).sides[0].type, nodes: end.flat() }];
  return solidBar(
    createMesh({ coordinates: file.coordinates, blocks, cellGroups: { end: end.map((_, i) => first + i) } }),
    cell,
    'end',
  );
}
