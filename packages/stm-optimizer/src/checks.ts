import { dot, minus, moved, norm, unit } from '@asterion/kernel/geometry';
import type { Concrete } from './concrete.ts';
import { type EurocodeLimits, strutEndWidth } from './eurocode.ts';
import { cross, type Point } from './geometry.ts';
import { strutFit, tieCover } from './room.ts';
import { type Bar, largestLoad, type SizedTruss, segmentOf } from './truss.ts';

/** What the checks need to know of the member. */
export interface Detailing {
  readonly thickness: number;
  /** From a face to the axis of a tie. */
  readonly cover: number;
  readonly nodes: EurocodeLimits['nodes'];
}

/** The plate of a load or a support. Its force goes straight to `innerNode`, which may be its own. */
export interface BearingPlate {
  readonly node: number;
  readonly innerNode: number;
  readonly length: number;
}

/** Such a bar is a part of the plate's node, and the bearing check covers it. */
export const isBehindPlate = (bar: Bar, plates: readonly BearingPlate[]): boolean =>
  plates.some(({ node, innerNode }) => node !== innerNode && bar.includes(node));

/** A demand against its capacity, at one member or node. */
export interface TrussCheck {
  readonly kind: 'strut width' | 'tie cover' | 'bearing' | 'node' | 'angle';
  /** A position among the members for the first two kinds, and among the nodes for the others. */
  readonly index: number;
  readonly nodeType?: keyof EurocodeLimits['nodes'];
  /** Lengths for the members, stresses for bearings and nodes, degrees for an angle. */
  readonly demand: number;
  readonly capacity: number;
  readonly status: 'ok' | 'warning' | 'failed';
}

/** A bar as one of its nodes sees it. */
interface Arm {
  readonly direction: Point;
  readonly force: number;
}

/** Below this angle, in degrees, a strut and a tie cannot both reach their strains (ACI 318). */
const LEAST_ANGLE = 25;
/** Of the largest load: a lighter bar does not set the type of a node or its angles. */
const LIGHT = 1e-3;

const judged = (check: Omit<TrussCheck, 'status'>, otherwise: TrussCheck['status'] = 'failed'): TrussCheck => ({
  ...check,
  status: check.demand <= check.capacity * (1 + 1e-6) ? 'ok' : otherwise,
});

/** Ties are sized at their design stress, so what remains is whether the concrete can hold the truss. */
export function checksOf(
  model: SizedTruss,
  concrete: Concrete,
  detailing: Detailing,
  plates: readonly BearingPlate[],
): TrussCheck[] {
  const { truss, members } = model;
  const { thickness, cover } = detailing;
  const platePoints = plates.map(({ node }) => truss.nodes[node]);
  const struts = members
    .filter(({ bar, force }) => force < 0 && !isBehindPlate(bar, plates))
    .map(({ bar, area }) => ({ segment: segmentOf(truss, bar), width: area / thickness }));
  const ofMembers = members.flatMap(({ bar, force, area }, index): TrussCheck[] => {
    const segment = segmentOf(truss, bar);
    if (force > 0)
      return [
        judged({ kind: 'tie cover', index, demand: cover, capacity: tieCover(concrete, segment, cover, platePoints) }),
      ];
    if (isBehindPlate(bar, plates)) return [];
    return [
      judged({ kind: 'strut width', index, ...strutFit(concrete, { segment, width: area / thickness }, struts) }),
    ];
  });
  const ofNodes = [...new Set([...truss.bars.flat(), ...plates.map(({ innerNode }) => innerNode)])]
    .filter((index) => !plates.some(({ node, innerNode }) => node === index && innerNode !== index))
    .flatMap((index) =>
      checkNode(
        model,
        concrete,
        detailing,
        index,
        plates.find(({ innerNode }) => innerNode === index),
      ),
    );
  return [...ofMembers, ...ofNodes];
}

function checkNode(
  { truss, members }: SizedTruss,
  concrete: Concrete,
  detailing: Detailing,
  index: number,
  plate: BearingPlate | undefined,
): TrussCheck[] {
  const at = truss.nodes[index];
  const arms = members
    .filter(({ bar }) => bar.includes(index) && (!plate || plate.node === index || !bar.includes(plate.node)))
    .map(({ bar, force }): Arm => ({ direction: unit(minus(truss.nodes[bar[0] + bar[1] - index], at)), force }));
  const light = LIGHT * largestLoad(truss);
  const [ties, struts] = [arms.filter(({ force }) => force > light), arms.filter(({ force }) => force < 0)];
  const external = arms.reduce<Point>((sum, { direction, force }) => moved(sum, direction, -force), [0, 0]);
  const pulled =
    plate && plate.node !== index && dot(external, minus(truss.nodes[plate.node], at)) > 0 ? [unit(external)] : [];
  const pulls = [...ties.map(({ direction }) => direction), ...pulled];
  const nodeType =
    pulls.length === 0 ? 'CCC' : pulls.every((pull) => Math.abs(cross(pull, pulls[0])) < 1e-3) ? 'CCT' : 'CTT';
  const onNode = { index, nodeType, capacity: detailing.nodes[nodeType] } as const;

  const height = Math.max(2 * concrete.depth(at), concrete.tolerance);
  const isOnPlate = plate && norm(external) > light;
  const flow = isOnPlate ? plateFlow(struts, unit(external), plate.length, height) : freeFlow(struts, height);
  const checks = struts.length > 0 ? [judged({ ...onNode, kind: 'node', demand: flow / detailing.thickness })] : [];
  if (plate) {
    // A load may stand on a support, and go through the plate without entering a bar.
    const direct = truss.loads
      .filter(({ node }) => node === plate.node)
      .reduce<Point>((sum, { force }) => moved(sum, force, 1), [0, 0]);
    const force = Math.max(norm(external), norm(direct), norm(minus(external, direct)));
    checks.push(judged({ ...onNode, kind: 'bearing', demand: force / (plate.length * detailing.thickness) }));
  }
  const cosines = struts
    .filter(({ force }) => force < -light)
    .flatMap((strut) => ties.map((tie) => dot(strut.direction, tie.direction)));
  const angle = (Math.acos(Math.min(1, Math.max(-1, ...cosines))) * 180) / Math.PI;
  if (cosines.length > 0)
    checks.push(judged({ kind: 'angle', index, demand: LEAST_ANGLE, capacity: angle }, 'warning'));
  return checks;
}

/** The largest force per width across a node: struts that come from the same side share its room. */
const freeFlow = (struts: readonly Arm[], width: number): number =>
  Math.max(
    0,
    ...struts.map((one) =>
      struts.reduce((sum, { force, direction }) => sum - force * Math.max(0, dot(direction, one.direction)), 0),
    ),
  ) / width;

/** The same at a plate, whose length and whose node's height the struts share by the force that each brings. */
function plateFlow(struts: readonly Arm[], normal: Point, length: number, height: number): number {
  const parts = struts.map(({ force, direction }) => ({
    across: -force * Math.abs(dot(direction, normal)),
    along: -force * cross(normal, direction),
  }));
  const total = parts.reduce((sum, { across }) => sum + across, 0);
  const flows = parts.map(({ across, along }) => {
    const onThisSide = parts.reduce((sum, other) => sum + (other.along * along > 0 ? other.along : 0), 0);
    const angle = Math.atan2(across, Math.abs(along));
    return (
      Math.hypot(across, along) /
      strutEndWidth({ bearing: (length * across) / (total || 1), height: (height * along) / (onThisSide || 1), angle })
    );
  });
  return Math.max(0, ...flows);
}
