import { checkedNumber, historyFunction, InputError, unknownName, within } from '@asterion/kernel';
import { addScaled } from '@asterion/kernel/vectors';
import { groupCells, meshDimension } from '@asterion/mesh';
import { AXES } from '../elements/contract.ts';
import { type ValueAt, valueFunction } from '../model/distribution.ts';
import { describeNode } from '../model/nodes.ts';
import { cellDimension, type Part } from '../model/regions.ts';
import type { Domain, Structure } from '../model/structure.ts';
import type { Distribution, Load, VectorDistribution } from '../problem.ts';
import { linePoints, nodePoints, onGroup, volumePoints } from './load-points.ts';
import { type LoadPoint, type SurfacePoint, surfacePoints } from './surface.ts';

/** Adds a load's nodal forces at a time. */
export type LoadTerm = (time: number, forces: Float64Array) => void;

const KINDS = [
  'pressure',
  'followerPressure',
  'hydrostatic',
  'traction',
  'totalForce',
  'nodalForce',
  'nodalMoment',
  'lineForce',
  'lineMoment',
  'bodyForce',
  'gravity',
] as const;

/** The terms of the loads of one entry that keep their direction. */
export function deadLoadTerms(structure: Structure, load: Load): LoadTerm[] {
  const { group, pressure, hydrostatic, traction, totalForce, bodyForce, gravity } = load;
  if (KINDS.every((kind) => load[kind] === undefined)) throw new InputError(`Give a load: ${KINDS.join(', ')}.`);
  const surface = () => onGroup(group, (name) => surfacePoints(structure, name));
  const volume = (densityOf?: (part: Part) => number) =>
    within(['group'], () => volumePoints(structure, group, densityOf));
  const vector = (key: keyof Load, points: Iterable<LoadPoint>, components: VectorDistribution) =>
    within([key], () => vectorTerms(structure, points, components, key.endsWith('Moment') ? 'r' : 'u'));
  const pressing = (key: keyof Load, points: SurfacePoint[], value: () => Distribution) =>
    within([key], () => term(structure, points, value(), ({ normal }, k) => -normal[k]));

  const terms: LoadTerm[] = [];
  if (pressure !== undefined) terms.push(pressing('pressure', surface(), () => pressure));
  if (hydrostatic) terms.push(pressing('hydrostatic', surface(), () => liquidPressure(structure, hydrostatic)));
  if (traction) terms.push(...vector('traction', surface(), traction));
  if (totalForce) {
    const points = onGroup(group, (name) =>
      isShellEdge(structure, name) ? linePoints(structure.mesh, name) : surfacePoints(structure, name),
    );
    terms.push(...vector('totalForce', normalised(points), totalForce));
  }
  for (const key of ['nodalForce', 'nodalMoment', 'lineForce', 'lineMoment'] as const) {
    const components = load[key];
    if (!components) continue;
    const points = onGroup(group, (name) => (key.startsWith('line') ? linePoints : nodePoints)(structure.mesh, name));
    terms.push(...vector(key, points, components));
  }
  if (bodyForce) terms.push(...vector('bodyForce', volume(), bodyForce));
  if (gravity) terms.push(...vector('gravity', volume(densityOf), gravity));
  return terms;
}

const isShellEdge = ({ mesh, dimension }: Domain, group: string) =>
  dimension === 3 &&
  meshDimension(mesh) === 2 &&
  groupCells(mesh, group).every((cell) => cellDimension(mesh, cell) === 1);

function liquidPressure({ dimension }: Domain, { level, unitWeight }: NonNullable<Load['hydrostatic']>): ValueAt {
  checkedNumber(unitWeight, 'unitWeight', { above: 0 });
  const height = within(['level'], () => historyFunction(level));
  return (position, time) => unitWeight * Math.max(height.at(time) - position[dimension - 1], 0);
}

function densityOf({ region, material }: Part): number {
  const { density } = region.law.parameters;
  if (typeof density === 'number') return density;
  throw new InputError(`Gravity needs a density: add density (RHO) to material ${material + 1}.`);
}

function normalised(points: readonly LoadPoint[]): LoadPoint[] {
  const area = points.reduce((sum, { weight }) => sum + weight, 0);
  if (!(area > 0)) throw new InputError('The group has no area to spread a force over.', { path: ['group'] });
  return points.map((point) => ({ ...point, weight: point.weight / area }));
}

function vectorTerms(
  domain: Domain,
  points: Iterable<LoadPoint>,
  components: VectorDistribution,
  letter: 'u' | 'r',
): LoadTerm[] {
  const axes: string[] = AXES.slice(0, domain.dimension);
  return Object.entries(components).flatMap(([axis, value]) =>
    within([axis], () => {
      if (value === undefined) return [];
      if (!axes.includes(axis)) throw new InputError(unknownName('axis of this model', axis, axes));
      return term(domain, points, value, (_, k) => (axes[k] === axis ? 1 : 0), letter);
    }),
  );
}

/** f_ak = Σ w N_a · value · direction_k. A value that is uniform in space is integrated once. */
function term<P extends LoadPoint>(
  { mesh, numbering, dimension }: Domain,
  points: Iterable<P>,
  value: Distribution,
  direction: (point: P, k: number) => number,
  letter = 'u',
): LoadTerm {
  const kinds = AXES.slice(0, dimension).map((axis) => numbering.kind(letter + axis));
  const integrate = (valueAt: ValueAt, time: number, forces: Float64Array) => {
    for (const point of points) {
      const amount = point.weight * valueAt(point.position, time);
      point.nodes.forEach((node, a) => {
        if (numbering.unknown(node, kinds[0]) < 0) {
          throw new InputError(`The load acts on ${describeNode(mesh, node)}, which belongs to no cell of the body.`);
        }
        for (let k = 0; k < dimension; k++) {
          forces[numbering.unknown(node, kinds[k])] += amount * point.shape[a] * direction(point, k);
        }
      });
    }
  };
  if (typeof value === 'function') return (time, forces) => integrate(valueFunction(value), time, forces);

  const history = historyFunction(value);
  const unit = new Float64Array(numbering.size);
  integrate(() => 1, 0, unit);
  return (time, forces) => addScaled(forces, history.at(time), unit);
}
