import { exceedsMaximum, minimumLinks, raiseToMinimum, TOO_MUCH_STEEL } from './clauses.ts';
import { limitCracks } from './cracks.ts';
import { strutRatio, twistFactor } from './crushing.ts';
import { angleOf, COS, FACETS, Face, moment, normalForce, SIN, shearForce } from './directions.ts';
import { Facet, type FacetRegime } from './facet.ts';
import { checkForces, type Design, type Forces, failed, type Steel } from './forces.ts';
import type { DesignParameters } from './parameters.ts';
import { type Section, sectionOf } from './section.ts';
import { Links, needsLinks, WEB_CRUSHED } from './shear.ts';

const STRUTS_CRUSHED = 'The cracked concrete crushes under membrane forces or twisting: thicken the section.';
const BRITTLE = 'The steel does not yield, so the section is brittle: thicken it or add compression steel.';
const TOO_THIN_FOR_LINKS = 'Shear needs links, which a section under 200 mm cannot anchor: thicken it.';
const CRACKED = 'No amount of steel keeps the cracks narrow enough: use thinner bars or less cover.';
/** Compression steel is valid for bending along the bars: twisting may be this share of it at most. */
const MOST_SKEW = 0.1;

/** A facet under the forces as given, before any check adds to it. */
export interface FacetCalculation {
  /** Of its normal, in degrees from x. */
  readonly angle: number;
  readonly normalForce: number;
  readonly moment: number;
  readonly shearForce: number;
  /** Undefined if the facet fails. */
  readonly result?: { readonly regime: FacetRegime } & Readonly<
    Record<'reducedMoment' | 'neutralAxis' | 'steelStress' | 'top' | 'bottom', number>
  >;
}

/** A design, with the working of each facet. */
export interface Calculation {
  readonly design: Design;
  readonly facets: readonly FacetCalculation[];
}

/** The Capra-Maury method for one section: make it once, and design any number of points. */
export class Designer {
  readonly section: Section;
  private readonly facet: Facet;
  private readonly links: Links;
  private readonly top = new Face();
  private readonly bottom = new Face();
  private isBrittle = false;
  private concreteStress = 0;
  private concreteStrain = 0;

  constructor(parameters: DesignParameters) {
    this.section = sectionOf(parameters);
    this.facet = new Facet(this.section);
    this.links = new Links(this.section);
  }

  design(forces: Forces): Design {
    const { section, links, top, bottom } = this;
    const { checks, isUltimate, code } = section;
    checkForces(forces);
    const strutsCrush = isUltimate && strutRatio(section, forces) > 1;
    const checksStruts = checks.has('membrane-crushing');
    links.design(forces);
    const factor = checksStruts && !strutsCrush ? twistFactor(section, forces) : 1;
    const failure = this.designFaces(forces, factor);
    if (failure) return failed(failure);
    if (strutsCrush && checksStruts) return failed(STRUTS_CRUSHED);
    if (links.crushes && (code === 'ec2' || checks.size > 0)) return failed(WEB_CRUSHED);

    let shear = links.area;
    if (checks.has('shear-without-links')) {
      if (!needsLinks(section, forces, top, bottom)) shear = 0;
      else if (section.thickness < 0.2) return failed(TOO_THIN_FOR_LINKS);
    }
    if (shear > 0 && checks.has('minimum-steel')) shear = Math.max(shear, minimumLinks(section));
    const steel: Steel = {
      xBottom: bottom.x,
      xTop: top.x,
      yBottom: bottom.y,
      yTop: top.y,
      shear: isUltimate || code === 'ec2' ? shear : undefined,
      concreteStress: this.concreteStress,
      concreteStrain: this.concreteStrain,
    };
    const isCongested = exceedsMaximum(section, steel);
    if (isCongested && checks.has('maximum-steel')) return failed(TOO_MUCH_STEEL);
    const reason =
      (strutsCrush && STRUTS_CRUSHED) ||
      (links.crushes && WEB_CRUSHED) ||
      (this.isBrittle && BRITTLE) ||
      (isCongested && TOO_MUCH_STEEL);
    return reason ? { status: 'warning', reason, steel } : { status: 'ok', reason: undefined, steel };
  }

  /** The design with its working, for a checker to follow. */
  explain(forces: Forces): Calculation {
    const design = this.design(forces);
    const facets = Array.from(COS, (c, i): FacetCalculation => {
      const [n, m] = [normalForce(forces, c, SIN[i]), moment(forces, c, SIN[i])];
      const failure = this.designFacet(n, m, this.mayAddCompressionSteel(forces));
      const { regime, reducedMoment, neutralAxis, steelStress, top, bottom } = this.facet;
      const result = failure ? undefined : { regime, reducedMoment, neutralAxis, steelStress, top, bottom };
      return { angle: angleOf(i), normalForce: n, moment: m, shearForce: shearForce(forces, c, SIN[i]), result };
    });
    return { design, facets };
  }

  private designFaces(forces: Forces, twistFactor: number): string | undefined {
    const { section, facet, top, bottom } = this;
    top.need.fill(0);
    bottom.need.fill(0);
    this.isBrittle = false;
    this.concreteStress = 0;
    this.concreteStrain = 0;
    const failure =
      this.sweep(forces, 0) ?? (twistFactor > 1 ? this.sweep(forces, (twistFactor - 1) * forces.mxy) : undefined);
    if (failure) return failure;
    if (section.checks.has('crack-width')) {
      if (!limitCracks(section, forces, facet, top, 'top') || !limitCracks(section, forces, facet, bottom, 'bottom'))
        return CRACKED;
    }
    top.solve(section.isLeastX);
    bottom.solve(section.isLeastX);
    if (section.checks.has('minimum-steel')) {
      raiseToMinimum(section, top, section.topCover);
      raiseToMinimum(section, bottom, section.bottomCover);
    }
    return undefined;
  }

  /** Raises the needs of the faces to those of every facet. */
  private sweep(forces: Forces, addedTwist: number): string | undefined {
    const { checks, isUltimate, thickness } = this.section;
    const mayCompress = this.mayAddCompressionSteel(forces);
    // 6.1(4)
    const eccentricity = isUltimate && checks.has('minimum-steel') ? Math.max(thickness / 30, 0.02) : 0;
    // 6.2.3(7): the struts push along the resultant Q with |Q| cot Θ, which a facet sees as V² cot Θ/|Q|.
    const resultant = Math.sqrt(forces.qx * forces.qx + forces.qy * forces.qy);
    const thrust = resultant > 0 && checks.has('shear-tension') ? this.links.cotTheta / resultant : 0;
    for (let i = 0; i < FACETS; i++) {
      const n = normalForce(forces, COS[i], SIN[i]);
      const m = moment(forces, COS[i], SIN[i]) + 2 * addedTwist * COS[i] * SIN[i];
      const pull = thrust * shearForce(forces, COS[i], SIN[i]) ** 2;
      let failure = this.require(i, n, m, mayCompress, pull / 2);
      if (pull > 0) failure ??= this.require(i, n + pull, m, mayCompress, 0);
      if (Math.abs(m) < -n * eccentricity) {
        failure ??=
          this.require(i, n, n * eccentricity, mayCompress, 0) ?? this.require(i, n, -n * eccentricity, mayCompress, 0);
      }
      if (failure) return failure;
    }
    return undefined;
  }

  /** `added` is a force for the tension steel, if there is any. */
  private require(i: number, n: number, m: number, mayCompress: boolean, added: number): string | undefined {
    const { facet } = this;
    const failure = this.designFacet(n, m, mayCompress);
    if (failure) return failure;
    const extra = added > 0 && facet.steelStress > 0 ? added / facet.steelStress : 0;
    this.top.require(i, facet.top + (m >= 0 ? extra : 0));
    this.bottom.require(i, facet.bottom + (m < 0 ? extra : 0));
    this.isBrittle ||= facet.regime === 'brittle';
    this.concreteStress = Math.max(this.concreteStress, facet.concreteStress);
    this.concreteStrain = Math.max(this.concreteStrain, facet.concreteStrain);
    return undefined;
  }

  private designFacet(n: number, m: number, mayCompress: boolean): string | undefined {
    return this.section.isUltimate
      ? this.facet.ultimate(n, m, mayCompress)
      : this.facet.service(n, m, this.section.fyd);
  }

  private mayAddCompressionSteel({ nxy, mxx, myy, mxy }: Forces): boolean {
    const skew = Math.abs(mxy) + (Math.abs(nxy) * this.section.thickness) / 2;
    return this.section.checks.has('compression-steel') && skew <= MOST_SKEW * Math.max(Math.abs(mxx), Math.abs(myy));
  }
}
