import { checkedNumber, historyFunction, InputError, within } from '@asterion/kernel';
import { dot, minus, moved } from '@asterion/kernel/geometry';
import { groupNodes } from '@asterion/mesh';
import { nodalNormals } from '../constraints/normals.ts';
import type { Relation } from '../constraints/relations.ts';
import { AXES } from '../elements/contract.ts';
import { valueFunction } from '../model/distribution.ts';
import { describeNode, displacementKinds, extentOf, isInBody } from '../model/nodes.ts';
import { checkDirection, checkPosition, nodePosition } from '../model/positions.ts';
import type { Domain } from '../model/structure.ts';
import type { Contact, Position } from '../problem.ts';

/** Σ factors · unknowns ≤ value(time): the approach of `nodes` may not exceed their gap. */
export interface Limit extends Relation {
  readonly nodes: readonly number[];
}

/** A node, or a pair, that may move by `gap` along a unit direction. */
interface Approach {
  readonly nodes: readonly number[];
  readonly direction: readonly number[];
  readonly gap: (time: number) => number;
}

const KINDS = ['stop', 'plane', 'round', 'opposite'] as const;
/** Facing nodes may be offset along the lips by this share of the size of the mesh. */
const PAIRING_SLACK = 1e-5;

export function contactLimits(domain: Domain, contacts: readonly Contact[]): Limit[] {
  const { mesh, numbering } = domain;
  return contacts.flatMap((contact, i) =>
    within(['contacts', i], () => {
      const kinds = displacementKinds(domain);
      const { except } = contact;
      const skipped = new Set(except === undefined ? [] : within(['except'], () => groupNodes(mesh, except)));
      const isKept = ({ nodes }: Approach) => nodes.every((node) => !skipped.has(node) && isInBody(domain, node));
      const approaches = approachesOf(domain, contact).filter(isKept);
      if (approaches.length === 0) {
        throw new InputError(
          'No node of the body is left to come into contact: check "group", "opposite" and "except".',
        );
      }
      return approaches.map(({ nodes, direction, gap }) => ({
        nodes,
        unknowns: nodes.flatMap((node) => kinds.map((kind) => numbering.unknown(node, kind))),
        factors: nodes.flatMap((_, side) => kinds.map((_, k) => (side === 0 ? direction[k] : -direction[k]))),
        value: gap,
        path: ['contacts', i],
      }));
    }),
  );
}

function approachesOf(domain: Domain, contact: Contact): Approach[] {
  const { group, stop, opposite, displacement } = contact;
  if (KINDS.filter((kind) => contact[kind] !== undefined).length !== 1 || (displacement && (stop || opposite))) {
    throw new InputError(
      `A contact takes exactly one of ${KINDS.join(', ')}; only a plane or a round has a displacement.`,
    );
  }
  const nodes = Array.from(within(['group'], () => groupNodes(domain.mesh, group)));
  if (opposite !== undefined) return within(['opposite'], () => facingPairs(domain, group, opposite));
  if (stop) {
    const direction = within(['stop', 'direction'], () => checkDirection(stop.direction, domain.dimension));
    const gapAt = within(['stop', 'gap'], () => valueFunction(stop.gap));
    return nodes.map((node) => ({
      nodes: [node],
      direction,
      gap: (time) => gapAt(nodePosition(domain.mesh, node), time),
    }));
  }
  const nearest = obstacleOf(contact, domain.dimension);
  const motion = AXES.map((axis) => within(['displacement', axis], () => historyFunction(displacement?.[axis] ?? 0)));
  return nodes.map((node) => {
    const { direction, distance } = nearest(nodePosition(domain.mesh, node));
    return {
      nodes: [node],
      direction,
      gap: (time) =>
        distance +
        dot(
          direction,
          motion.map((history) => history.at(time)),
        ),
    };
  });
}

/** The way from a position to the surface of the obstacle. */
function obstacleOf(
  { plane, round }: Contact,
  dimension: number,
): (position: Position) => { direction: number[]; distance: number } {
  if (plane) {
    const point = within(['plane', 'point'], () => checkPosition(plane.point));
    const normal = within(['plane', 'normal'], () => checkDirection(plane.normal, dimension));
    return (position) => ({ direction: normal.map((value) => -value), distance: dot(minus(position, point), normal) });
  }
  return within(['round'], () => {
    const radius = checkedNumber(round?.radius, 'radius', { above: 0 });
    const centre = within(['centre'], () => checkPosition(round?.centre ?? []));
    const axis = within(['axis'], () => (round?.axis ? checkDirection(round.axis, 3) : [0, 0, 0]));
    return (position) => {
      const offset = minus(centre, position);
      const inward = moved(offset, axis, -dot(offset, axis));
      const length = Math.hypot(...inward);
      if (length === 0) throw new InputError('A node lies at the centre of the round obstacle: move it.');
      return { direction: inward.map((value) => value / length), distance: length - radius };
    };
  });
}

function facingPairs(domain: Domain, group: string, opposite: string): Approach[] {
  const { mesh } = domain;
  const normals = nodalNormals(domain, group);
  const others = new Set(groupNodes(mesh, opposite));
  const slack = PAIRING_SLACK * extentOf(mesh).size;
  if (others.size !== normals.size) {
    throw new InputError(
      `The lips do not pair up: "${group}" has ${normals.size} nodes and "${opposite}" ${others.size}. Mesh them alike.`,
    );
  }
  return [...normals].flatMap(([node, [direction]]) => {
    // The tip of a crack belongs to both lips.
    if (others.has(node)) return [];
    const facing = { node: -1, gap: Infinity };
    for (const other of others) {
      const offset = minus(nodePosition(mesh, other), nodePosition(mesh, node));
      const gap = dot(offset, direction);
      const isAbreast = Math.hypot(...moved(offset, direction, -gap)) <= slack + 0.1 * Math.abs(gap);
      if (isAbreast && !normals.has(other) && Math.hypot(...offset) < Math.abs(facing.gap))
        Object.assign(facing, { node: other, gap });
    }
    if (facing.node < 0) {
      throw new InputError(
        `The lips do not pair up: no node of "${opposite}" faces ${describeNode(mesh, node)}. Mesh them alike.`,
      );
    }
    return [{ nodes: [node, facing.node], direction, gap: () => facing.gap }];
  });
}
