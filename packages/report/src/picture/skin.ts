import { dot } from '@asterion/kernel/geometry';
import {
  bodyBlocks,
  type CellType,
  cellNodes,
  cellTypeOf,
  type Mesh,
  meshDimension,
  nodeCount,
  outerSides,
  referenceCell,
} from '@asterion/mesh';
import type { Vector } from './camera.ts';
import { normalOf, sample } from './patch.ts';

/** A face or an edge, by its nodes in the mesh. */
export interface Piece {
  readonly type: CellType;
  readonly nodes: Int32Array;
  readonly cell: number;
}

export interface Edge extends Piece {
  /** A border of the surface, or a crease in it. */
  isFeature: boolean;
}

/** What can be seen of a mesh. */
export interface Skin {
  readonly faces: readonly Piece[];
  readonly edges: readonly Edge[];
}

const CREASE_COSINE = Math.cos((35 * Math.PI) / 180);

function sideOf({ type, nodes, cell }: Piece, index: number): Piece {
  const side = referenceCell(type).sides[index];
  return { type: side.type, nodes: Int32Array.from(side.nodes, (a) => nodes[a]), cell };
}

export function skinOf(mesh: Mesh): Skin {
  const pieceOf = (cell: number): Piece => ({ type: cellTypeOf(mesh, cell), nodes: cellNodes(mesh, cell), cell });
  const dimension = meshDimension(mesh);
  if (dimension === 3) {
    const { cell, side } = outerSides(mesh);
    const faces = Array.from(cell, (owner, i) => sideOf(pieceOf(owner), side[i]));
    return { faces, edges: edgesOf(faces, mesh) };
  }
  const cells = bodyBlocks(mesh).flatMap(({ firstCell, count }) =>
    Array.from({ length: count }, (_, i) => pieceOf(firstCell + i)),
  );
  if (dimension === 2) return { faces: cells, edges: edgesOf(cells, mesh) };
  return { faces: [], edges: dimension === 1 ? cells.map((cell) => ({ ...cell, isFeature: true })) : [] };
}

/** Normals are compared at the middle of the edge, so that a coarse but smooth quadratic surface shows no crease. */
function edgesOf(faces: readonly Piece[], mesh: Mesh): Edge[] {
  const found = new Map<number, { edge: Edge; normal: Vector }>();
  const middles = new Map([...new Set(faces.map(({ type }) => type))].map((type) => [type, sideMiddles(type)]));
  for (const face of faces) {
    for (const [index, middle] of (middles.get(face.type) ?? []).entries()) {
      const { type, nodes, cell } = sideOf(face, index);
      const normal = normalOf(middle, face.nodes, mesh.coordinates);
      const key = Math.min(nodes[0], nodes[1]) * nodeCount(mesh) + Math.max(nodes[0], nodes[1]);
      const first = found.get(key);
      if (first) first.edge.isFeature = Math.abs(dot(normal, first.normal)) < CREASE_COSINE;
      else found.set(key, { edge: { type, nodes, cell, isFeature: true }, normal });
    }
  }
  return Array.from(found.values(), ({ edge }) => edge);
}

function sideMiddles(type: CellType) {
  const { sides, nodes } = referenceCell(type);
  return sides.map(({ nodes: [a, b] }) =>
    sample(type, (nodes[3 * a] + nodes[3 * b]) / 2, (nodes[3 * a + 1] + nodes[3 * b + 1]) / 2),
  );
}
