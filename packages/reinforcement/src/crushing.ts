import { crackedShare } from './clauses.ts';
import { checkForces, type Forces } from './forces.ts';
import type { Section } from './section.ts';

function isUncracked({ nxx, nyy, nxy }: Forces): boolean {
  const largest = (nxx + nyy) / 2 + Math.sqrt(((nxx - nyy) / 2) ** 2 + nxy * nxy);
  return largest <= 1e-9 * Math.abs(nxx + nyy);
}

/**
 * The stress of the inclined struts over its limit, by Annex F. Twisting adds its share as the shear of two layers,
 * each of half the thickness.
 */
export function strutRatio(section: Section, forces: Forces): number {
  checkForces(forces);
  const { thickness: h, fcd } = section;
  const { nxx, nyy, nxy, mxy } = forces;
  const cracked = crackedShare(section) * fcd;
  const twisting = (8 * Math.abs(mxy)) / (h * h * cracked);
  if (isUncracked(forces))
    return twisting + (Math.sqrt(((nxx - nyy) / 2) ** 2 + nxy * nxy) - (nxx + nyy) / 2) / (h * fcd);
  const compression = -Math.min(nxx, nyy);
  const strut = compression > Math.abs(nxy) ? compression + (nxy * nxy) / compression : 2 * Math.abs(nxy);
  return twisting + strut / (h * cracked);
}

/**
 * Twisting struts are cracked and lie on both faces, so their lever arm can be shorter than the facets assume.
 * This is the factor on Mxy that makes up for it, given that the struts do not crush.
 */
export function twistFactor(section: Section, forces: Forces): number {
  const { thickness: h, fcd, blockStress, topCover, bottomCover } = section;
  const f = crackedShare(section) * fcd;
  const m = Math.abs(forces.mxy);
  const n = isUncracked(forces) ? 0 : Math.abs(forces.nxy);
  // The layers' thickness t solves f t = n + 2m/(h − t).
  const layer = (f * h + n - Math.sqrt(Math.max(0, (f * h - n) ** 2 - 8 * f * m))) / (2 * f);
  const d = h - Math.min(topCover, bottomCover);
  const facetArm = (d * (1 + Math.sqrt(Math.max(0, 1 - (2 * m) / (d * d * blockStress))))) / 2;
  return Math.max(1, facetArm / (h - layer));
}
