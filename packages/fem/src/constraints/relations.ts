import { historyFunction, InputError, type InputPath, within } from '@asterion/kernel';
import { groupNodes } from '@asterion/mesh';
import { valueFunction } from '../model/distribution.ts';
import { displacementKinds, nodeAt } from '../model/nodes.ts';
import { checkDirection, checkPosition, nodePosition } from '../model/positions.ts';
import type { Domain } from '../model/structure.ts';
import type { Constraint, ConstraintTerm, Distribution, Support } from '../problem.ts';
import { nodalNormals } from './normals.ts';

/** Σ factors · unknowns = value(time) */
export interface Relation {
  readonly unknowns: readonly number[];
  readonly factors: readonly number[];
  readonly value: (time: number) => number;
  /** Whether the load factor multiplies the value. */
  readonly controlled?: boolean;
  /** Whether the value is geometry, which no share of a load scales. */
  readonly isGap?: boolean;
  /** The input that it comes from. */
  readonly path: InputPath;
}

type Unlocated = Omit<Relation, 'path'>;

const located = (path: InputPath, find: () => Unlocated[]): Relation[] =>
  within(path, find).map((relation) => ({ ...relation, path }));

export function supportRelations(domain: Domain, supports: readonly Support[]): Relation[] {
  return supports.flatMap(({ group, controlled, normal, along, ...components }, i) => {
    const nodes = within(['supports', i, 'group'], () => groupNodes(domain.mesh, group));
    const at = (key: string, find: () => Unlocated[]) => located(['supports', i, key], find);
    const named = Object.entries(components).filter(([, value]) => value !== undefined);
    if (named.length === 0 && normal === undefined && !along) {
      throw new InputError('This support imposes nothing: add ux, uy, uz, normal or along.', { path: ['supports', i] });
    }
    return [
      named.flatMap(([name, value]) => at(name, () => imposedRelations(domain, nodes, name, value))),
      normal === undefined ? [] : at('normal', () => directed(domain, nodalNormals(domain, group), normal)),
      along ? at('along', () => alongDirection(domain, nodes, along)) : [],
    ]
      .flat()
      .map((relation) => ({ ...relation, controlled }));
  });
}

/** One named unknown, imposed on those of `nodes` that have it. */
export function imposedRelations(domain: Domain, nodes: Int32Array, name: string, value: Distribution): Unlocated[] {
  const { mesh, numbering } = domain;
  const valueAt = valueFunction(value);
  return unknownsAt(domain, nodes, name).map((unknown) => {
    const position = nodePosition(mesh, numbering.nodeOf[unknown]);
    return { unknowns: [unknown], factors: [1], value: (time) => valueAt(position, time) };
  });
}

function unknownsAt({ numbering }: Domain, nodes: Iterable<number>, name: string): number[] {
  const kind = numbering.kind(name);
  const unknowns = Array.from(nodes, (node) => numbering.unknown(node, kind)).filter((unknown) => unknown >= 0);
  if (unknowns.length === 0) throw new InputError(`No node of this group has ${name}: name a group on the body.`);
  return unknowns;
}

function alongDirection(domain: Domain, nodes: Int32Array, along: NonNullable<Support['along']>): Unlocated[] {
  const unit = within(['direction'], () => checkDirection(along.direction, domain.dimension));
  const held = unknownsAt(domain, nodes, 'ux').map((unknown) => domain.numbering.nodeOf[unknown]);
  return directed(domain, new Map(held.map((node) => [node, [unit]])), along.displacement);
}

function directed(domain: Domain, directions: Map<number, number[][]>, displacement: Distribution): Unlocated[] {
  const { mesh, numbering, dimension } = domain;
  const kinds = displacementKinds(domain);
  const valueAt = valueFunction(displacement);
  return [...directions].flatMap(([node, vectors]) =>
    vectors.map((vector) => ({
      unknowns: kinds.map((kind) => numbering.unknown(node, kind)),
      factors: vector.slice(0, dimension),
      value: (time: number) => valueAt(nodePosition(mesh, node), time),
    })),
  );
}

export function constraintRelations(domain: Domain, constraints: readonly Constraint[]): Relation[] {
  return constraints.flatMap((constraint, i) =>
    located(['constraints', i], () => {
      if ('uniform' in constraint) {
        const nodes = within(['group'], () => groupNodes(domain.mesh, constraint.group));
        const [first, ...others] = within(['uniform'], () => unknownsAt(domain, nodes, constraint.uniform));
        return others.map((unknown) => ({ unknowns: [unknown, first], factors: [1, -1], value: () => 0 }));
      }
      const history = within(['equals'], () => historyFunction(constraint.equals ?? 0));
      return [{ ...linearForm(domain, constraint.terms), value: (time) => history.at(time) }];
    }),
  );
}

export function linearForm(domain: Domain, terms: readonly ConstraintTerm[]): Pick<Relation, 'unknowns' | 'factors'> {
  const factors = terms.map(({ factor }) => factor);
  if (!factors.every(Number.isFinite) || factors.every((factor) => factor === 0)) {
    throw new InputError('Give at least one term, with finite factors that are not all zero.', { path: ['terms'] });
  }
  return { unknowns: terms.map((term, j) => within(['terms', j], () => unknownOf(domain, term))), factors };
}

function unknownOf(domain: Domain, { group, at, unknown: name }: ConstraintTerm): number {
  const { mesh, numbering } = domain;
  const kind = within(['unknown'], () => numbering.kind(name));
  if (at && group === undefined) {
    const node = within(['at'], () => nodeAt(mesh, checkPosition(at), (node) => numbering.unknown(node, kind) >= 0));
    return numbering.unknown(node, kind);
  }
  if (at || group === undefined) throw new InputError('Name the node of this term by either "group" or "at".');
  return within(['group'], () => {
    const unknowns = unknownsAt(domain, groupNodes(mesh, group), name);
    if (unknowns.length === 1) return unknowns[0];
    throw new InputError(`The group "${group}" has ${unknowns.length} nodes, but a term takes one: use "at".`);
  });
}
