import type { Section } from './section.ts';

/** How a facet carries its forces. */
export type FacetRegime =
  'tension' | 'plain concrete' | 'bending' | 'brittle' | 'compression steel' | 'concrete at its limit';

const TOO_THIN = 'The concrete crushes in bending: thicken the section or use stronger concrete.';
const CRUSHED = 'The concrete crushes under the axial force: thicken the section or use stronger concrete.';
const OVERSTRESSED = 'The concrete exceeds its service stress limit: thicken the section or use stronger concrete.';

/** A rectangular section of unit width under N and M. Each call overwrites the fields, and returns why it fails, if it does. */
export class Facet {
  regime: FacetRegime = 'tension';
  top = 0;
  bottom = 0;
  /** μ = Ms/(d² f) */
  reducedMoment = 0;
  /** The depth of the neutral axis. */
  neutralAxis = 0;
  steelStress = 0;
  concreteStress = 0;
  concreteStrain = 0;
  private isTopStretched = true;
  private depth = 0;
  private readonly section: Section;

  constructor(section: Section) {
    this.section = section;
  }

  ultimate(n: number, m: number, mayAddCompressionSteel: boolean): string | undefined {
    const {
      thickness: h,
      fyd,
      blockStress: f,
      blockDepth: lambda,
      steelModulus,
      steelStrain,
      concreteStrain,
    } = this.section;
    const ms = this.begin(n, m, fyd);
    if (ms <= 0) return undefined;
    if (n < 0 && -n <= f * (h + (2 * Math.abs(m)) / n)) {
      this.regime = 'plain concrete';
      this.concreteStress = -n / (h + (2 * Math.abs(m)) / n);
      return undefined;
    }
    const d = this.depth;
    const mu = ms / (d * d * f);
    this.reducedMoment = mu;
    this.concreteStress = f;
    if (mayAddCompressionSteel && this.addCompressionSteel(n)) return undefined;
    if (!(mu < lambda * (1 - lambda / 2))) return n < 0 && m === 0 ? CRUSHED : TOO_THIN;
    const beta = (2 * mu) / (1 + Math.sqrt(1 - 2 * mu));
    const xi = beta / lambda;
    const tension = beta * d * f + n;
    if (tension <= 0 && n < 0) return CRUSHED;
    const strain = Math.min(steelStrain, (concreteStrain * (1 - xi)) / xi);
    this.concreteStrain = (strain * xi) / (1 - xi);
    this.regime = steelModulus * strain < fyd ? 'brittle' : 'bending';
    this.reinforce(tension, Math.min(fyd, steelModulus * strain), xi);
    return undefined;
  }

  /** The cracked elastic section, with the steel at `limit` at most. */
  service(n: number, m: number, limit: number): string | undefined {
    const { thickness: h, fcd, modularRatio, code } = this.section;
    const ms = this.begin(n, m, limit);
    if (ms <= 0) return undefined;
    const d = this.depth;
    this.reducedMoment = ms / (d * d * fcd);
    const xi = elasticNeutralAxis((modularRatio * ms) / (d * d * limit));
    const stress = (limit * xi) / (modularRatio * (1 - xi));
    const tension = (stress * xi * d) / 2 + n;
    if ((tension > 0 || n >= 0) && stress <= fcd) {
      this.reinforce(tension, limit, xi);
      return this.settle('bending', stress);
    }
    const eccentricity = Math.abs(m / n);
    if (tension <= 0 && eccentricity < h / 2) {
      const plain =
        eccentricity <= h / 6 ? (-n / h) * (1 + (6 * eccentricity) / h) : (-2 * n) / (3 * (h / 2 - eccentricity));
      if (plain <= fcd) return this.settle('plain concrete', plain);
    }
    if (code === 'custom' || !(this.reducedMoment < 1 / 3)) return OVERSTRESSED;
    const deep = (3 - Math.sqrt(9 - 24 * this.reducedMoment)) / 2;
    const force = (fcd * deep * d) / 2 + n;
    if (force <= 0) return OVERSTRESSED;
    this.reinforce(force, Math.min(limit, (modularRatio * fcd * (1 - deep)) / deep), deep);
    return this.settle('concrete at its limit', fcd);
  }

  /** Returns the moment about the tension steel. If it is not positive, the bars share the tension and all is done. */
  private begin(n: number, m: number, stress: number): number {
    const { thickness: h, topCover, bottomCover } = this.section;
    const topArm = h / 2 - topCover;
    const bottomArm = h / 2 - bottomCover;
    this.isTopStretched = m >= 0;
    const arm = m >= 0 ? topArm : bottomArm;
    const ms = Math.abs(m) - n * arm;
    this.depth = h / 2 + arm;
    this.regime = 'tension';
    this.steelStress = ms > 0 ? 0 : stress;
    this.top = ms > 0 ? 0 : (n * bottomArm + m) / ((topArm + bottomArm) * stress);
    this.bottom = ms > 0 ? 0 : (n * topArm - m) / ((topArm + bottomArm) * stress);
    this.reducedMoment = 0;
    this.neutralAxis = 0;
    this.concreteStress = 0;
    this.concreteStrain = 0;
    return ms;
  }

  /** Holds the neutral axis where the tension steel just yields; a couple of bars carries the rest of the moment. */
  private addCompressionSteel(n: number): boolean {
    const { fyd, blockStress: f, blockDepth, steelModulus, concreteStrain, topCover, bottomCover } = this.section;
    const d = this.depth;
    const xi = concreteStrain / (concreteStrain + fyd / steelModulus);
    const beta = blockDepth * xi;
    const cover = this.isTopStretched ? bottomCover : topCover;
    const force = ((this.reducedMoment - beta * (1 - beta / 2)) * d * d * f) / (d - cover);
    if (force <= 0) return false;
    const stress = Math.min(fyd, steelModulus * concreteStrain * (1 - cover / (xi * d)));
    const tension = beta * d * f + force + n;
    if (stress <= 0 || tension <= 0) return false;
    this.top = force / stress;
    this.bottom = force / stress;
    this.reinforce(tension, fyd, xi);
    this.concreteStrain = concreteStrain;
    this.regime = 'compression steel';
    return true;
  }

  private reinforce(tension: number, stress: number, xi: number): void {
    if (this.isTopStretched) this.top = tension / stress;
    else this.bottom = tension / stress;
    this.steelStress = stress;
    this.neutralAxis = xi * this.depth;
  }

  private settle(regime: FacetRegime, stress: number): undefined {
    this.regime = regime;
    this.concreteStress = stress;
    this.concreteStrain = (stress * this.section.modularRatio) / this.section.steelModulus;
    return undefined;
  }
}

/** The root in (0, 1) of ξ²(3 − ξ) = 6k(1 − ξ). The residual is convex, so Newton's method descends to it. */
function elasticNeutralAxis(k: number): number {
  let xi = Math.min(1, Math.sqrt(2 * k));
  for (let step = xi; step > 1e-9 * xi; xi -= step) {
    step = (xi * xi * (3 - xi) - 6 * k * (1 - xi)) / (3 * xi * (2 - xi) + 6 * k);
  }
  return xi;
}
