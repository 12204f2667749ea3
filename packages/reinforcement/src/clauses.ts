/** Closed forms of EN 1992-1-1:2004. Its empirical formulas take megapascals and millimetres. */
import { checkedNumber } from '@asterion/kernel';
import type { Face } from './directions.ts';
import type { Steel } from './forces.ts';
import { MPA } from './materials.ts';
import type { Section } from './section.ts';

export const TOO_MUCH_STEEL = 'The steel exceeds the maximum ratio: thicken the section.';

/** ν, the share of fcd that cracked concrete keeps. */
export const crackedShare = ({ fck, annex }: Section): number => annex.strutFactor * (1 - fck / (250 * MPA));

function checkDepth(depth: number, thickness: number): void {
  // Tested here first, so that the design of a facet allocates no range.
  if (!(depth > 0 && depth <= thickness)) checkedNumber(depth, 'depth', { above: 0, atMost: thickness }, 'm');
}

/** 9.2.1.1(1), in m²/m, for an effective depth. */
export function minimumTensionSteel({ annex, fctm, fyk, thickness }: Section, depth: number): number {
  checkDepth(depth, thickness);
  return Math.max((annex.minSteelFactor * fctm) / fyk, annex.minSteelRatio) * depth;
}

/** 9.2.2(5), in m²/m². */
export const minimumLinks = ({ annex, fck, fyk }: Section): number =>
  (annex.minLinkFactor * Math.sqrt(fck * MPA)) / fyk;

/** V_Rd,c of 6.2.2(1), in N/m. `axialStress` is positive in compression. */
export function shearResistance(
  { annex, fck, fcd, gammaC, thickness }: Section,
  { depth, area, axialStress }: { depth: number; area: number; axialStress: number },
): number {
  checkDepth(depth, thickness);
  const k = Math.min(2, 1 + Math.sqrt(0.2 / depth));
  const reinforced = (annex.shearFactor / gammaC) * k * Math.cbrt((100 * Math.min(area / depth, 0.02) * fck) / MPA);
  const least = annex.minShearFactor * k * Math.sqrt((k * fck) / MPA);
  return (
    Math.max(0, MPA * Math.max(reinforced, least) + annex.shearAxialFactor * Math.min(axialStress, 0.2 * fcd)) * depth
  );
}

/** 9.2.1.1 and 9.3.1.1 on a face in tension; 9.6 on both faces of a wall. */
export function raiseToMinimum(section: Section, face: Face, cover: number): void {
  const { thickness: h, annex } = section;
  const least = minimumTensionSteel(section, h - cover);
  if (face.x > 0) face.x = Math.max(face.x, least);
  if (face.y > 0) face.y = Math.max(face.y, least);
  face.x = Math.max(face.x, 0.2 * face.y);
  face.y = Math.max(face.y, 0.2 * face.x);
  if (!section.isWall) return;
  face.y = Math.max(face.y, (annex.wallVerticalRatio * h) / 2);
  face.x = Math.max(face.x, (annex.wallHorizontalRatio * h) / 2, face.y / 4);
}

/** Both faces count together in each direction. */
export const exceedsMaximum = ({ annex, thickness }: Section, { xBottom, xTop, yBottom, yTop }: Steel): boolean =>
  Math.max(xBottom + xTop, yBottom + yTop) > annex.maxSteelRatio * thickness;
