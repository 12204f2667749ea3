import { type CellType, nodeCount, referenceCell } from '@asterion/mesh';
import type { Solid } from '@asterion/sparse';
import type { Reduction } from '../constraints/reduction.ts';
import { DISPLACEMENTS } from '../elements/contract.ts';
import type { Structure } from '../model/structure.ts';

/** For each node of a cell that is no corner, the corners of the edge, the face or the cell whose middle it is. */
function cornersAroundNodes(type: CellType): number[][] {
  const { nodes, nodeCount, cornerCount, sides } = referenceCell(type);
  const corners = Array.from({ length: cornerCount }, (_, corner) => corner);
  const faces = sides.map((side) => [...side.nodes].filter((node) => node < cornerCount));
  const edges = faces.flatMap((face) => face.map((corner, i) => [corner, face[(i + 1) % face.length]]));
  const surrounds = (node: number) => (set: number[]) =>
    [0, 1, 2].every((k) => Math.abs(set.reduce((sum, a) => sum + nodes[3 * a + k] - nodes[3 * node + k], 0)) < 1e-9);
  return Array.from({ length: nodeCount }, (_, node) =>
    node < cornerCount ? [] : ([...edges, ...faces].find(surrounds(node)) ?? corners),
  );
}

/** The equations as multigrid needs them described, if they are the displacements of a solid and nothing else. */
export function describeSolid({ mesh, model, numbering, parts }: Structure, reduction: Reduction): Solid | undefined {
  const { kinds, nodeOf, kindOf } = numbering;
  if (model !== '3d' || kinds.length !== 3 || kinds.some(({ name }, i) => name !== DISPLACEMENTS[i].name))
    return undefined;

  const meshNodes = [...new Set(reduction.unknownOf.map((unknown) => nodeOf[unknown]))];
  const placeOf = new Int32Array(nodeCount(mesh)).fill(-1);
  const positions = new Float64Array(3 * meshNodes.length);
  meshNodes.forEach((node, place) => {
    placeOf[node] = place;
    for (let k = 0; k < 3; k++) positions[3 * place + k] = mesh.coordinates[3 * node + k];
  });
  const isTied = new Uint8Array(placeOf.length);
  for (let unknown = 0; unknown < numbering.size; unknown++) isTied[nodeOf[unknown]] |= reduction.isTied[unknown];

  // An empty list keeps a node on the coarse level: a corner of any cell, or the neighbour of one that follows others.
  const around: (readonly number[] | undefined)[] = Array(placeOf.length).fill(undefined);
  const kept: readonly number[] = [];
  for (const { region } of parts.filter(({ region }) => referenceCell(region.cellType).dimension === 3)) {
    const local = cornersAroundNodes(region.cellType);
    region.nodes.forEach((node, i) => {
      const a = i % local.length;
      if (local[a].length === 0) around[node] = kept;
      if (around[node]) return;
      const corners = local[a].map((corner) => region.nodes[i - a + corner]);
      around[node] = corners.some((corner) => isTied[corner]) ? kept : corners.map((corner) => placeOf[corner]);
    });
  }
  return {
    axes: Uint8Array.from(reduction.unknownOf, (unknown) => kindOf[unknown]),
    positions,
    cornersAround: (place) => (around[meshNodes[place]] === kept ? undefined : around[meshNodes[place]]),
  };
}
