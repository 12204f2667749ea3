import { ALONG_X, COS, FACETS, type Face, moment, normalForce, SIN } from './directions.ts';
import type { Facet } from './facet.ts';
import type { Forces } from './forces.ts';
import type { Section } from './section.ts';

/** w_k of 7.3.4, for ribbed bars no farther apart than five times their axis distance. */
function crackWidth(section: Section, facet: Facet, side: 'top' | 'bottom'): number {
  const { thickness: h, crack, annex, fctm, steelModulus, concreteModulus } = section;
  const { regime, neutralAxis, steelStress } = facet;
  const cover = side === 'top' ? section.topCover : section.bottomCover;
  const isTension = regime === 'tension';
  const ratio = facet[side] / Math.min(2.5 * cover, isTension ? h / 2 : (h - neutralAxis) / 3);
  const spacing =
    annex.crackCoverFactor * (cover - crack.barDiameter / 2) +
    (annex.crackBarFactor * 0.8 * (isTension ? 1 : 0.5) * crack.barDiameter) / ratio;
  const stiffening = ((crack.isLongTerm ? 0.4 : 0.6) * fctm * (1 + (ratio * steelModulus) / concreteModulus)) / ratio;
  return (spacing * Math.max(steelStress - stiffening, 0.6 * steelStress)) / steelModulus;
}

/**
 * Lowers the steel stress until the cracks are narrow enough: across each set of bars, and where the need of the face
 * peaks, which is across its principal tension. Returns false if no stress will do.
 */
export function limitCracks(
  section: Section,
  forces: Forces,
  facet: Facet,
  face: Face,
  side: 'top' | 'bottom',
): boolean {
  const { need } = face;
  let peak = 0;
  for (let i = 1; i < FACETS; i++) if (need[i] > need[peak]) peak = i;
  for (const i of new Set([0, ALONG_X, peak, (peak + ALONG_X) % FACETS])) {
    if (need[i] === 0) continue;
    const n = normalForce(forces, COS[i], SIN[i]);
    const m = moment(forces, COS[i], SIN[i]);
    for (let stress = section.fyd, tries = 0; ; tries++) {
      if (tries === 100 || facet.service(n, m, stress)) return false;
      const excess = facet[side] > 0 ? crackWidth(section, facet, side) / section.crack.width : 0;
      if (excess <= 1) break;
      // The width falls about as the square of the stress.
      stress = (0.999 * facet.steelStress) / excess ** 0.45;
    }
    face.require(i, facet[side]);
  }
  return true;
}
