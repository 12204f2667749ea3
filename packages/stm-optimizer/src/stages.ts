// The stages of `designStrutAndTie` one by one, for a truss that is drawn by hand. Each checks what it is given.
import type { Solution } from '@asterion/fem';
import { checkedChoice, checkedNumber, within } from '@asterion/kernel';
import { type BearingPlate, checksOf, type Detailing, type TrussCheck } from './checks.ts';
import { Concrete, type Outline } from './concrete.ts';
import { type Extremum, findExtrema, type SearchGrid } from './extrema.ts';
import type { Point } from './geometry.ts';
import { barsWithin } from './ground.ts';
import { checkDetailing, checkNodes, checkPositive, checkTrussInput } from './input.ts';
import { optimalLayout } from './optimum.ts';
import { principalStresses } from './principal.ts';
import { fullyStressed, type Sizing, type SizingOptions } from './sizing.ts';
import { equilibrate, noTruss } from './statics.ts';
import { type Bar, type SizedTruss, type Strengths, sized, type Truss } from './truss.ts';

/** The peaks and valleys of the principal stresses of a plane result, strongest first. */
export const stressExtrema = (solution: Solution, shape: Outline, grid: SearchGrid): Extremum[] =>
  findExtrema(principalStresses(solution), new Concrete(shape), grid);

/** Every pair of nodes whose whole segment lies in the concrete, and is no longer than `maxLength`. */
export function groundStructure(shape: Outline, nodes: readonly Point[], maxLength?: number): Bar[] {
  checkNodes(nodes);
  if (maxLength !== undefined) checkPositive({ maxLength });
  return barsWithin(new Concrete(shape), nodes, maxLength);
}

/** A statically determinate truss, sized for its forces. Any other takes the forces of equal bars. */
export function solveTruss(truss: Truss, strengths: Strengths): SizedTruss {
  checkTrussInput(truss, strengths);
  const forces = equilibrate(
    truss,
    truss.bars.map(() => 1),
  );
  if (!forces) throw noTruss();
  return sized(truss, forces, strengths);
}

/** Code_Aster's fully stressed sizing. The scheme `topo` also removes idle bars. */
export function sizeTruss(
  truss: Truss,
  strengths: Strengths,
  options: SizingOptions & { readonly scheme?: 'section' | 'topo' } = {},
): Sizing {
  checkTrussInput(truss, strengths);
  const scheme = checkedChoice(options.scheme ?? 'section', 'scheme', ['section', 'topo']);
  return fullyStressed(truss, strengths, { ...options, scheme });
}

/** The truss of least strain energy among the given bars, by linear programming. Idle bars are left out. */
export async function optimalTruss(truss: Truss, strengths: Strengths): Promise<SizedTruss> {
  checkTrussInput(truss, strengths);
  const layout = await optimalLayout(truss, strengths);
  return sized(layout.truss, layout.forces, strengths);
}

/** Whether the concrete can hold a sized truss: its struts, the cover of its ties, its nodes and its plates. */
export function checkTruss(
  model: SizedTruss,
  shape: Outline,
  detailing: Detailing,
  plates: readonly BearingPlate[],
): TrussCheck[] {
  checkDetailing(detailing);
  for (const [i, { node, innerNode, length }] of plates.entries()) {
    within(['plates', i], () => {
      checkPositive({ length });
      for (const [key, index] of Object.entries({ node, innerNode }))
        checkedNumber(index, key, { atLeast: 0, below: model.truss.nodes.length });
    });
  }
  return checksOf(model, new Concrete(shape), detailing, plates);
}
