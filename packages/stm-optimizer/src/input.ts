import { checkedChoice, checkedNumber, InputError, within } from '@asterion/kernel';
import type { Detailing } from './checks.ts';
import type { Point } from './geometry.ts';
import { lengthOf, type PointSupport, type Strengths, type Truss } from './truss.ts';

/** Each of the values, under its key. */
export function checkPositive(values: Readonly<Record<string, number>>): void {
  for (const [key, value] of Object.entries(values)) checkedNumber(value, key, { above: 0 });
}

export function checkStrengths({ strutStress, tieStress, concreteModulus, steelModulus }: Strengths): void {
  checkPositive({ strutStress, tieStress, concreteModulus, steelModulus });
}

export function checkDetailing({ thickness, cover, nodes }: Detailing): void {
  checkPositive({ thickness, cover });
  within(['nodes'], () => checkPositive({ CCC: nodes?.CCC, CCT: nodes?.CCT, CTT: nodes?.CTT }));
}

export function checkLoading({
  supports,
  loads,
}: {
  readonly supports: readonly Pick<PointSupport, 'fix'>[];
  readonly loads: readonly { readonly force: Point }[];
}): void {
  for (const [i, { fix }] of supports.entries())
    within(['supports', i], () => checkedChoice(fix, 'fix', ['x', 'y', 'xy']));
  const components = loads.flatMap(({ force: [x, y] }) => [x, y]);
  if (!components.every(Number.isFinite) || !components.some(Boolean)) {
    throw new InputError('Give finite loads, not all zero.', { path: ['loads'] });
  }
}

export function checkNodes(nodes: readonly Point[]): void {
  const bad = nodes.findIndex(([x, y]) => !(Number.isFinite(x) && Number.isFinite(y)));
  if (bad >= 0) throw new InputError('A node needs two finite coordinates.', { path: ['nodes', bad] });
}

/** Of a truss that a user drew. */
export function checkTrussInput(truss: Truss, strengths: Strengths): void {
  const { nodes, bars, supports, loads } = truss;
  checkStrengths(strengths);
  checkNodes(nodes);
  checkLoading(truss);
  const named = { bars, supports: supports.map(({ node }) => [node]), loads: loads.map(({ node }) => [node]) };
  for (const [key, items] of Object.entries(named)) {
    const bad = items.findIndex((item) => item.some((node) => !(Number.isInteger(node) && node in nodes)));
    if (bad < 0) continue;
    throw new InputError(`Nodes are counted from 0 to ${nodes.length - 1}; got ${items[bad].join(' and ')}.`, {
      path: [key, bad],
    });
  }
  const empty = bars.findIndex((bar) => lengthOf(truss, bar) === 0);
  if (empty >= 0) throw new InputError('This bar has no length: remove it.', { path: ['bars', empty] });
}
