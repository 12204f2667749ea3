import { crackedShare, shearResistance } from './clauses.ts';
import { COS, FACETS, type Face, moment, normalForce, SIN, shearForce } from './directions.ts';
import type { Forces } from './forces.ts';
import { MPA } from './materials.ts';
import type { Section } from './section.ts';

export const WEB_CRUSHED = 'The concrete struts crush in transverse shear: thicken the section.';

/** Vertical links, as the largest need of the facets. */
export class Links {
  area = 0;
  /** The flattest strut among the facets that carry the largest shear. */
  cotTheta = 1;
  crushes = false;
  private largestShear = 0;
  private readonly section: Section;
  private readonly hasShortArm: boolean;
  private readonly strutShare: number;

  constructor(section: Section) {
    this.section = section;
    this.hasShortArm = section.checks.has('shear-tension');
    // 6.2.3(3), note 2: links stressed below 0.8 fyk leave the struts stronger.
    const isLightlyStressed = !section.isUltimate || (section.code === 'ec2' && section.gammaS > 1.25);
    this.strutShare = isLightlyStressed
      ? Math.min(0.6, Math.max(0.5, 0.9 - section.fck / (200 * MPA)))
      : crackedShare(section);
  }

  design(forces: Forces): void {
    const { thickness: h, topCover, bottomCover, code, isUltimate } = this.section;
    this.area = 0;
    this.cotTheta = 1;
    this.crushes = false;
    this.largestShear = 0;
    const resultant = Math.sqrt(forces.qx * forces.qx + forces.qy * forces.qy);
    if (resultant === 0 || (code !== 'ec2' && !isUltimate)) return;
    for (let i = 0; i < FACETS; i++) {
      const n = normalForce(forces, COS[i], SIN[i]);
      const m = moment(forces, COS[i], SIN[i]);
      const cover = m >= 0 ? topCover : bottomCover;
      const isStretched = n > 0 && Math.abs(m) <= n * (h / 2 - cover);
      let arm = 0.9 * (h - (m === 0 || isStretched ? Math.max(topCover, bottomCover) : cover));
      if (isStretched && this.hasShortArm) arm = Math.min(arm, h - topCover - bottomCover);
      if (code !== 'ec2') this.at45Degrees(resultant, arm);
      else if (isUltimate) this.withInclinedStruts(shearForce(forces, COS[i], SIN[i]), n, arm);
      else this.atService(shearForce(forces, COS[i], SIN[i]), n, arm);
    }
  }

  private at45Degrees(v: number, arm: number): void {
    const { code, fck, fcd, fyd, gammaC } = this.section;
    const limit = code === 'bael91' ? Math.min((0.2 * fck) / gammaC, 5 * MPA) / 0.9 : (this.strutShare * fcd) / 2;
    this.crushes ||= v > limit * arm;
    this.area = Math.max(this.area, v / (arm * fyd));
  }

  /** 6.2.3 */
  private withInclinedStruts(v: number, n: number, arm: number): void {
    if (v === 0) return;
    const { fyd, annex } = this.section;
    const x = v / this.strutCapacity(n, arm);
    this.crushes ||= !(x <= 0.5);
    if (this.crushes) return;
    const cotTheta = Math.min(annex.maxCotTheta, (1 + Math.sqrt(1 - 4 * x * x)) / (2 * x));
    this.area = Math.max(this.area, v / (arm * fyd * cotTheta));
    if (v <= this.largestShear) return;
    this.largestShear = v;
    this.cotTheta = cotTheta;
  }

  /** Code_Aster's own rule; Eurocode 2 has none. */
  private atService(v: number, n: number, arm: number): void {
    if (v === 0) return;
    const { fcd, fyd, fctm } = this.section;
    const stress = this.axialStress(n);
    const t = stress >= 0 ? 1.2 + (0.2 * stress) / fctm : Math.max(1, 1.2 + (0.9 * stress) / fctm);
    this.crushes ||= v > (this.strutCapacity(n, arm) * t) / (1 + t * t);
    const concrete = 0.068 * arm * fcd * (stress > 0 ? 1 - t / 4 : 1 - 0.36 / t);
    this.area = Math.max(this.area, (v - concrete) / (fyd * arm * t));
  }

  private axialStress(n: number): number {
    return this.section.axialForceInShear ? -n / this.section.thickness : 0;
  }

  /** αcw ν1 fcd z */
  private strutCapacity(n: number, arm: number): number {
    const r = this.axialStress(n) / this.section.fcd;
    const alpha = r <= 0 ? 1 : Math.max(0, Math.min(1 + r, 1.25, 2.5 * (1 - r)));
    return alpha * this.strutShare * this.section.fcd * arm;
  }
}

/** 6.2.2, on every facet and along the resultant, with the bars that the faces have. */
export function needsLinks(section: Section, forces: Forces, top: Face, bottom: Face): boolean {
  const { thickness: h, topCover, bottomCover } = section;
  const resultant = Math.sqrt(forces.qx * forces.qx + forces.qy * forces.qy);
  if (resultant === 0) return false;
  const depth = h - Math.max(topCover, bottomCover);
  const largestTension = Math.max(forces.nxx, forces.nyy) + Math.abs(forces.nxy);
  if (resultant <= shearResistance(section, { depth, area: 0, axialStress: -largestTension / h })) return false;
  for (let i = -1; i < FACETS; i++) {
    const c = i < 0 ? forces.qx / resultant : COS[i];
    const s = i < 0 ? forces.qy / resultant : SIN[i];
    const m = moment(forces, c, s);
    const area = Math.min(m >= 0 ? top.provided(c, s) : Infinity, m <= 0 ? bottom.provided(c, s) : Infinity);
    const d = m === 0 ? depth : h - (m > 0 ? topCover : bottomCover);
    const axialStress = -normalForce(forces, c, s) / h;
    if (shearForce(forces, c, s) > shearResistance(section, { depth: d, area, axialStress })) return true;
  }
  return false;
}
