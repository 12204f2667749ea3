import { InputError, rounded } from '@asterion/kernel';
import { CellMap } from './cell-map.ts';
import { bodyBlocks, type CellBlock, cellCentroid, cellLabel, cellTypeOf, type Mesh, meshDimension } from './mesh.ts';
import { quadrature } from './quadrature.ts';
import { mirrorOrder } from './reference-cell.ts';

/** A det J below this share of the cell's size, raised to its dimension, is rounding noise. */
const NO_VOLUME = 1e-13;
/** det J is zero at the tip of a quarter-point cell; a file's rounding may take it below, by this share of its mean. */
const NODAL_SLACK = 0.02;
/** A mesh is plane if z varies by less than this share of its extent. */
const FLATNESS = 1e-9;

/**
 * Mirrors the inverted cells of the highest dimension: solids, or plane cells if they lie in z = const.
 * Throws for a degenerate cell. The mesh passed in is left as it is.
 */
export function orient(mesh: Mesh): { mesh: Mesh; reoriented: number } {
  if (meshDimension(mesh) === 0) return { mesh, reoriented: 0 };
  const body = bodyBlocks(mesh);
  const flat = liesFlat(mesh.coordinates, body);
  let reoriented = 0;
  const blocks = mesh.blocks.map((block) => {
    const inverted = body.includes(block) ? invertedCells(mesh, block, flat) : [];
    reoriented += inverted.length;
    return inverted.length > 0 ? mirrored(block, inverted) : block;
  });
  return { mesh: reoriented > 0 ? { ...mesh, blocks } : mesh, reoriented };
}

function liesFlat(coordinates: Float64Array, blocks: readonly CellBlock[]): boolean {
  const origin = 3 * blocks[0].nodes[0];
  const reach = [0, 0, 0];
  for (const { nodes } of blocks) {
    for (const node of nodes) {
      for (let i = 0; i < 3; i++)
        reach[i] = Math.max(reach[i], Math.abs(coordinates[3 * node + i] - coordinates[origin + i]));
    }
  }
  return reach[2] <= FLATNESS * Math.max(reach[0], reach[1]);
}

/** Samples det J at the quadrature points, where it must keep clear of zero, and at the nodes, where it may touch it. */
function invertedCells(mesh: Mesh, { type, firstCell, count, nodes }: CellBlock, flat: boolean): number[] {
  const map = new CellMap(type, mesh.coordinates);
  const { reference } = map;
  const affine = reference.nodeCount === reference.dimension + 1;
  const rules = new Set(affine ? [quadrature(type, 1)] : [quadrature(type, 'full'), quadrature(type, 'mass')]);
  const inside = [...rules].flatMap(({ points }) => map.gradientsAt(points));
  const atNodes = affine ? [] : map.gradientsAt(reference.nodes);
  const inverted: number[] = [];
  for (let cell = 0; cell < count; cell++) {
    map.load(nodes, cell * reference.nodeCount);
    let least = Infinity;
    let greatest = -Infinity;
    let mean = 0;
    for (const gradient of inside) {
      const jacobian = map.jacobian(gradient, flat);
      least = Math.min(least, jacobian);
      greatest = Math.max(greatest, jacobian);
      mean += jacobian / inside.length;
    }
    const noise = NO_VOLUME * map.size ** reference.dimension;
    if (Math.max(greatest, -least) <= noise) {
      throw degenerate(mesh, firstCell + cell, `it has no ${['length', 'area', 'volume'][reference.dimension - 1]}`);
    }
    let folded = least <= noise && greatest >= -noise;
    for (const gradient of atNodes) folded ||= map.jacobian(gradient, flat) / mean < -NODAL_SLACK;
    if (folded) throw degenerate(mesh, firstCell + cell, 'it folds over itself (det J changes sign)');
    if (mean < 0) inverted.push(cell);
  }
  return inverted;
}

function degenerate(mesh: Mesh, cell: number, cause: string): InputError {
  const place = cellCentroid(mesh, cell).map((x) => rounded(x));
  return new InputError(
    `Cell ${cellLabel(mesh, cell)} (${cellTypeOf(mesh, cell)} near ${place.join(', ')}) is degenerate: ${cause}. ` +
      'Check its node order, or remesh there.',
  );
}

function mirrored(block: CellBlock, cells: readonly number[]): CellBlock {
  const order = mirrorOrder(block.type);
  const nodes = block.nodes.slice();
  for (const cell of cells) {
    const start = cell * order.length;
    for (let a = 0; a < order.length; a++) nodes[start + a] = block.nodes[start + order[a]];
  }
  return { ...block, nodes };
}
