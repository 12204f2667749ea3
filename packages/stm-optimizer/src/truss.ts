import { distance, minus, moved, unit } from '@asterion/kernel/geometry';
import type { Point, Segment } from './geometry.ts';

/** Two positions among the nodes. */
export type Bar = readonly [number, number];

/** A point that is held in one direction or both. */
export interface PointSupport {
  readonly at: Point;
  readonly fix: 'x' | 'y' | 'xy';
  /** The length of its plate, for the checks. */
  readonly bearing?: number;
}

/** A force at a point. */
export interface PointLoad {
  readonly at: Point;
  readonly force: Point;
  /** The length of its plate, for the checks. */
  readonly bearing?: number;
}

/** A plane, pin-jointed truss, with its supports and loads. */
export interface Truss {
  readonly nodes: readonly Point[];
  readonly bars: readonly Bar[];
  readonly supports: readonly { readonly node: number; readonly fix: PointSupport['fix'] }[];
  readonly loads: readonly { readonly node: number; readonly force: Point }[];
}

/** Design stresses, and Young's moduli. */
export interface Strengths {
  readonly strutStress: number;
  readonly tieStress: number;
  readonly concreteModulus: number;
  readonly steelModulus: number;
}

/** A bar, with its force and the area that this needs. */
export interface Member {
  readonly bar: Bar;
  /** Positive in a tie. */
  readonly force: number;
  readonly area: number;
  readonly length: number;
}

/** A truss with its forces and areas. */
export interface SizedTruss {
  readonly truss: Truss;
  readonly members: readonly Member[];
  /** One for each support. */
  readonly reactions: readonly Point[];
  /** Schlaich's measure W = Σ ε |N| L, twice the strain energy. */
  readonly energy: number;
  readonly steelVolume: number;
  /** The largest unbalanced force, over the largest load. */
  readonly residual: number;
}

export const segmentOf = ({ nodes }: Pick<Truss, 'nodes'>, [a, b]: Bar): Segment => [nodes[a], nodes[b]];
export const lengthOf = ({ nodes }: Truss, [a, b]: Bar): number => distance(nodes[a], nodes[b]);
export const directionOf = ({ nodes }: Truss, [a, b]: Bar): Point => unit(minus(nodes[b], nodes[a]));
export const largestLoad = ({ loads }: Truss): number => Math.max(...loads.map(({ force }) => Math.hypot(...force)));

/** Two entries per node. */
export function heldDirections({ nodes, supports }: Truss): Uint8Array {
  const held = new Uint8Array(2 * nodes.length);
  for (const { node, fix } of supports) for (const k of [0, 1]) held[2 * node + k] ||= Number(fix.includes('xy'[k]));
  return held;
}

/** The loads plus the pull of the bars, two entries per node. */
export function nodalSums(truss: Truss, forces: ArrayLike<number>): Float64Array {
  const { nodes, bars, loads } = truss;
  const sums = new Float64Array(2 * nodes.length);
  for (const { node, force } of loads) sums.set(moved([sums[2 * node], sums[2 * node + 1]], force, 1), 2 * node);
  for (let i = 0; i < forces.length; i++) {
    const direction = directionOf(truss, bars[i]);
    for (let k = 0; k < 2; k++) {
      sums[2 * bars[i][0] + k] += forces[i] * direction[k];
      sums[2 * bars[i][1] + k] -= forces[i] * direction[k];
    }
  }
  return sums;
}

export const stressFor = (force: number, { tieStress, strutStress }: Strengths): number =>
  force > 0 ? tieStress : strutStress;

export const strainFor = (force: number, strengths: Strengths): number =>
  stressFor(force, strengths) / (force > 0 ? strengths.steelModulus : strengths.concreteModulus);

/** Gives each bar the area that its force needs. */
export function sized(truss: Truss, forces: ArrayLike<number>, strengths: Strengths, minArea = 0): SizedTruss {
  const members = truss.bars.map((bar, i): Member => {
    const force = forces[i];
    return {
      bar,
      force,
      area: Math.max(Math.abs(force) / stressFor(force, strengths), minArea),
      length: lengthOf(truss, bar),
    };
  });
  const [sums, held] = [nodalSums(truss, forces), heldDirections(truss)];
  const total = (weight: (force: number) => number) =>
    members.reduce((sum, { force, length }) => sum + weight(force) * length, 0);
  return {
    truss,
    members,
    reactions: truss.supports.map(({ node, fix }) => [
      fix === 'y' ? 0 : -sums[2 * node],
      fix === 'x' ? 0 : -sums[2 * node + 1],
    ]),
    energy: total((force) => Math.abs(force) * strainFor(force, strengths)),
    steelVolume: total((force) => Math.max(force, 0) / strengths.tieStress),
    residual: sums.reduce((most, sum, i) => (held[i] ? most : Math.max(most, Math.abs(sum))), 0) / largestLoad(truss),
  };
}
