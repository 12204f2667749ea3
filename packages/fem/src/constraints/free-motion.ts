import { InputError } from '@asterion/kernel';
import { meshDimension, nodeCount, referenceCell } from '@asterion/mesh';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { AXES } from '../elements/contract.ts';
import { describeNode, extentOf } from '../model/nodes.ts';
import { describePosition, nodePosition } from '../model/positions.ts';
import type { Structure } from '../model/structure.ts';
import type { Relation } from './relations.ts';

/** The rigid motions of each model, among translations along x, y, z (0 to 2) and rotations about them (3 to 5). */
const motionsOf = ({ model, dimension }: Structure) =>
  model === 'axisymmetric' ? [1] : dimension === 2 ? [0, 1, 5] : [0, 1, 2, 3, 4, 5];

const UNRESTRAINED = 1e-13;

/** Throws if a connected piece of the body can move rigidly. Other mechanisms show later, as a singular matrix. */
export function checkRestrained(
  structure: Structure,
  relations: readonly Pick<Relation, 'unknowns' | 'factors'>[],
): void {
  const { mesh, numbering } = structure;
  // A straight line of bars has no rotation about itself to restrain.
  if (meshDimension(mesh) === 1) return;
  const pieceOf = connectedPieces(structure, relations);
  const motions = motionsOf(structure);
  const { size } = extentOf(mesh);

  // G = Σ (C r)(C r)ᵀ over the relations C and rigid motions r: its null vectors are the motions left free.
  const grams = new Map<number, Matrix>();
  for (const node of numbering.nodeOf) {
    if (!grams.has(pieceOf(node))) grams.set(pieceOf(node), Matrix.zeros(motions.length, motions.length));
  }
  for (const { unknowns, factors } of relations) {
    const piece = pieceOf(numbering.nodeOf[unknowns[0]]);
    const norm = Math.hypot(...factors);
    const work = motions.map((motion) =>
      unknowns.reduce(
        (sum, unknown, i) => sum + (factors[i] / norm) * rigid(structure, { piece, size, motion }, unknown),
        0,
      ),
    );
    grams.get(piece)?.add(Matrix.columnVector(work).mmul(Matrix.rowVector(work)));
  }

  for (const [piece, gram] of grams) {
    const free = freeMotion(gram, motions);
    if (!free) continue;
    const subject = grams.size === 1 ? 'The model' : `The piece of the mesh that holds ${describeNode(mesh, piece)}`;
    throw new InputError(`${subject} is free to ${free}. Add a support that prevents it.`, { path: ['supports'] });
  }
}

/** An unknown's value in a rigid motion. Rotations turn by 1/size about the node `piece`, so that all are of order 1. */
function rigid(
  { mesh, numbering }: Structure,
  { piece, size, motion }: { piece: number; size: number; motion: number },
  unknown: number,
): number {
  const { field, component } = numbering.kinds[numbering.kindOf[unknown]];
  const [axis, k] = [motion % 3, (AXES as readonly string[]).indexOf(component)];
  if (field === 'rotation') return motion >= 3 && axis === k ? 1 : 0;
  if (field !== 'displacement') return 0;
  if (motion < 3) return axis === k ? 1 : 0;
  if (axis === k) return 0;
  const third = 3 - axis - k;
  const arm = nodePosition(mesh, numbering.nodeOf[unknown])[third] - nodePosition(mesh, piece)[third];
  return ((third === (axis + 1) % 3 ? 1 : -1) * arm) / size;
}

function freeMotion(gram: Matrix, motions: readonly number[]): string | undefined {
  const floor = UNRESTRAINED * gram.trace();
  const slides = motions.filter((motion, i) => motion < 3 && gram.get(i, i) <= floor);
  if (slides.length > 0) return `translate along ${slides.map((motion) => AXES[motion]).join(' and ')}`;

  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(gram, { assumeSymmetric: true });
  const least = realEigenvalues.indexOf(Math.min(...realEigenvalues));
  if (realEigenvalues[least] > floor) return undefined;
  const part = (first: number) =>
    [0, 1, 2].map((k) => (motions.includes(first + k) ? eigenvectorMatrix.get(motions.indexOf(first + k), least) : 0));
  return Math.hypot(...part(3)) > 1e-6
    ? `rotate about an axis along ${describeDirection(part(3))}`
    : `translate along ${describeDirection(part(0))}`;
}

function describeDirection(vector: readonly number[]): string {
  const unit = vector.map((value) => Math.round((1000 * value) / Math.hypot(...vector)) / 1000);
  return AXES.find((_, k) => Math.abs(unit[k]) === 1) ?? describePosition(unit);
}

/** Maps each node to one node of its piece: of the nodes that cells or relations join. */
function connectedPieces({ mesh, parts, numbering }: Structure, relations: readonly Pick<Relation, 'unknowns'>[]) {
  const parent = Int32Array.from({ length: nodeCount(mesh) }, (_, node) => node);
  const root = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const join = (a: number, b: number) => {
    parent[root(a)] = root(b);
  };
  for (const { region } of parts) {
    const perCell = referenceCell(region.cellType).nodeCount;
    for (let i = 0; i < region.nodes.length; i++) join(region.nodes[i], region.nodes[i - (i % perCell)]);
  }
  for (const { unknowns } of relations) {
    for (const unknown of unknowns) join(numbering.nodeOf[unknown], numbering.nodeOf[unknowns[0]]);
  }
  return root;
}
