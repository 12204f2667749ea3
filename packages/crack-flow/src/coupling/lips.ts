import { InputError, rounded, within } from '@asterion/kernel';
import { distance, dot, minus } from '@asterion/kernel/geometry';
import { cellCentroid, cellNodes, groupCells, groupNodes, type Mesh, nodeLabel, sideOwners } from '@asterion/mesh';
import type { MeshedCrack } from './problem.ts';

type Vector = readonly [number, number];

/** Facing nodes may be offset by this share of the shorter edge beside them. */
const PAIRING_SLACK = 0.05;
/** The middle line may stray from a straight one by this share of its length. */
const STRAIGHTNESS = 0.02;

const mean = (points: readonly Vector[]): Vector => [
  points.reduce((sum, [x]) => sum + x, 0) / points.length,
  points.reduce((sum, [, y]) => sum + y, 0) / points.length,
];
const inPlane = (values: Float64Array, node: number): Vector => [values[3 * node], values[3 * node + 1]];

/** The corner nodes of the two lips of a crack, in pairs from its inlet to its outlet. */
export class Lips {
  readonly abscissas: readonly number[];
  readonly length: number;
  /** Of the flow to the y axis, in degrees. */
  readonly angle: number;
  private readonly pairs: readonly (readonly [number, number])[];
  private readonly coordinates: Float64Array;
  private readonly origin: Vector;
  private readonly tangent: Vector;
  /** From the first lip to the second. */
  private readonly normal: Vector;

  constructor(mesh: Mesh, { lips, from }: MeshedCrack) {
    const at = (node: number) => inPlane(mesh.coordinates, node);
    const location = { path: ['lips'] };
    const [first, second] = lips.map((name, i) => within(['lips', i], () => chainOf(mesh, name)));
    if (lips[0] === lips[1]) throw new InputError('Name two different lips.', location);
    if (first.length !== second.length) {
      const counts = `"${lips[0]}" has ${first.length - 1} edges and "${lips[1]}" ${second.length - 1}`;
      throw new InputError(`The lips do not pair up: ${counts}. Mesh them alike.`, location);
    }
    const inlet = within(['from'], () => inletOf(mesh, from));
    for (const chain of [first, second]) {
      const [near, far] = [chain[0], chain[chain.length - 1]].map((node) => distance(at(node), inlet));
      if (Math.abs(near - far) < 0.1 * (near + far))
        throw new InputError('This is at neither end of the crack.', { path: ['from'] });
      if (near > far) chain.reverse();
    }
    this.coordinates = mesh.coordinates;
    this.pairs = first.map((node, i) => [node, second[i]]);
    const middles = this.pairs.map((pair) => mean(pair.map(at)));
    this.origin = middles[0];
    const span = minus(middles[middles.length - 1], this.origin);
    const [tx, ty] = span.map((value) => value / Math.hypot(...span));
    this.tangent = [tx, ty];
    this.angle = (Math.atan2(Math.abs(tx), ty) * 180) / Math.PI;
    this.abscissas = middles.map((middle) => dot(minus(middle, this.origin), this.tangent));
    this.length = this.abscissas[middles.length - 1];
    const [side, otherSide] = lips.map((name) => Math.sign(dot(outwardOf(mesh, name), [-ty, tx])));
    this.normal = [-ty * side, tx * side];

    this.pairs.forEach(([a, b], i) => {
      const z = this.abscissas;
      const edge = Math.min(z[i] - (z[i - 1] ?? -Infinity), (z[i + 1] ?? Infinity) - z[i]);
      const node = `node ${nodeLabel(mesh, a)} of "${lips[0]}"`;
      if (!(edge > 0) || Math.abs(dot(minus(middles[i], this.origin), this.normal)) > STRAIGHTNESS * this.length) {
        throw new InputError(`The crack bends at ${node}. Mesh it straight, and give it a tortuosity.`, location);
      }
      const offset = Math.abs(dot(minus(at(b), at(a)), this.tangent));
      if (offset > PAIRING_SLACK * edge) {
        throw new InputError(
          `The lips do not pair up: ${node} is ${rounded(offset)} m out of step with the other lip. Mesh them alike.`,
          location,
        );
      }
    });
    if (side === otherSide || Math.min(...this.gaps(new Float64Array(mesh.coordinates.length))) < -1e-6 * this.length) {
      throw new InputError('The lips do not face each other across a gap.', location);
    }
  }

  /** Signed, so that lips that overlap do not count as open. */
  gaps(displacement: Float64Array): number[] {
    const across = (values: Float64Array, [a, b]: readonly [number, number]) =>
      dot(minus(inPlane(values, b), inPlane(values, a)), this.normal);
    return this.pairs.map((pair) => across(this.coordinates, pair) + across(displacement, pair));
  }

  /** Of a nodal field, over each pair. */
  means(values: Float64Array): number[] {
    return this.pairs.map(([a, b]) => (values[a] + values[b]) / 2);
  }

  /** The pair of edges abreast of a position. */
  cellAt([x, y]: readonly number[]): number {
    const z = dot(minus([x, y], this.origin), this.tangent);
    let low = 0;
    for (let high = this.abscissas.length - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.abscissas[middle] <= z) low = middle;
      else high = middle;
    }
    return low;
  }
}

/** The corner nodes of a line of edges, from one end to the other. */
function chainOf(mesh: Mesh, name: string): number[] {
  const cells = groupCells(mesh, name);
  if (sideOwners(mesh, cells).cell.includes(-1))
    throw new InputError(`The lip "${name}" must be a group of edges of the solid.`);
  const neighbours = new Map<number, number[]>();
  for (const cell of cells) {
    const [a, b] = cellNodes(mesh, cell);
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]).set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const chain: number[] = [];
  let node = [...neighbours].find(([, next]) => next.length === 1)?.[0];
  while (node !== undefined && chain.length <= cells.length) {
    chain.push(node);
    node = neighbours.get(node)?.find((next) => next !== chain.at(-2));
  }
  if (chain.length === cells.length + 1 && chain.length === neighbours.size) return chain;
  throw new InputError(`The lip "${name}" must be one unbroken line with two ends.`);
}

function inletOf(mesh: Mesh, from: MeshedCrack['from']): Vector {
  if (typeof from === 'string')
    return mean(Array.from(groupNodes(mesh, from), (node) => inPlane(mesh.coordinates, node)));
  if (from.length >= 2 && from.every(Number.isFinite)) return [from[0], from[1]];
  throw new InputError('Give a group, or a position [x, y].');
}

/** The normal of a lip's first edge, away from the solid. */
function outwardOf(mesh: Mesh, name: string): Vector {
  const edge = groupCells(mesh, name).slice(0, 1);
  const [a, b] = Array.from(cellNodes(mesh, edge[0]), (node) => inPlane(mesh.coordinates, node));
  const [x, y] = cellCentroid(mesh, sideOwners(mesh, edge).cell[0]);
  const normal: Vector = [a[1] - b[1], b[0] - a[0]];
  return dot(normal, minus(a, [x, y])) > 0 ? normal : [-normal[0], -normal[1]];
}
