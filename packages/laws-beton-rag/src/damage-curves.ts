import { InputError, rounded } from '@asterion/kernel';
import { type RuptureWork, ruptureWork } from './fracture-energy.ts';
import type { RagParameters } from './parameters.ts';

const LARGEST_TENSILE_EXPONENT = 2.5;

/** The damage at a threshold s is 1 − exp(−β), with β = (s/σ_u)ᵐ / m. */
export class DamageCurve {
  /** m */
  readonly exponent: number;
  /** σ_u */
  readonly scaleStress: number;
  /** Infinite without a fracture energy. */
  readonly largestElementSize: number = Infinity;
  /** L, the stretch of the curve past σ_u, for the element last set. */
  ductility = Number.NaN;
  private readonly fracture: (RuptureWork & { readonly energy: number }) | undefined;

  constructor(shape: Pick<DamageCurve, 'exponent' | 'scaleStress' | 'ductility'>, fracture: DamageCurve['fracture']) {
    this.exponent = shape.exponent;
    this.scaleStress = shape.scaleStress;
    this.ductility = shape.ductility;
    this.fracture = fracture;
    if (fracture) this.largestElementSize = fracture.energy / fracture.fixed;
  }

  /** So that the element dissipates the fracture energy: G_f = l (g₀ + L g₁). */
  setElement({ elementSize }: { readonly elementSize: number }): void {
    const { fracture } = this;
    if (fracture) this.ductility = (fracture.energy / elementSize - fracture.fixed) / fracture.stretched;
  }
}

type Side = 'tensile' | 'compressive';

/** The secant modulus at the peak over Young's. */
function peakRatio(p: RagParameters, side: Side): number {
  const elastic = p[`${side}Strength`] / p.youngModulus;
  if (p[`${side}PeakStrain`] > elastic) return elastic / p[`${side}PeakStrain`];
  throw new InputError(
    `The strain at the ${side} peak must exceed the strength over Young's modulus, ${rounded(elastic, 4)}. ` +
      'Raise it, or check the units of the two.',
    { path: [`${side}PeakStrain`] },
  );
}

function curveOf(p: RagParameters, side: Side, shape: Pick<DamageCurve, 'exponent' | 'scaleStress'>): DamageCurve {
  const ductility = p[`${side}Ductility`];
  const energy = p[`${side}FractureEnergy`];
  if (energy === undefined)
    return new DamageCurve({ ...shape, ductility: p.stretching === 'on' ? (ductility ?? 1) : 1 }, undefined);
  if (ductility !== undefined || p.stretching === 'off') {
    const other = ductility === undefined ? '"stretching: off"' : `${side}Ductility`;
    throw new InputError(`A fracture energy sets the stretch of the curve: remove it, or ${other}.`, {
      path: [`${side}FractureEnergy`],
    });
  }
  // In uniaxial compression the damage is isotropic: the curve is that of a bar with no Poisson effect.
  const bar =
    side === 'tensile'
      ? { ...p, ...shape }
      : { ...p, ...shape, poissonRatio: 0, scaleStress: p.youngModulus * p.compressivePeakStrain };
  return new DamageCurve({ ...shape, ductility: Number.NaN }, { ...ruptureWork(bar), energy });
}

/** δ of the Drucker-Prager stress √J₂ + δ I₁/3. */
export const frictionOf = ({ criterionAngle }: RagParameters): number => (criterionAngle * Math.PI) / 180;

/** The constants with which, without creep, the uniaxial curves peak at the given strengths and strains. */
export function damageCurves(p: RagParameters): { tension: DamageCurve; compression: DamageCurve } {
  const { youngModulus: E, poissonRatio: nu } = p;
  const r = peakRatio(p, 'tensile');
  const index = -Math.log(r);
  const q = 1 - nu - 2 * nu * nu * r;
  const m = Math.min(q / ((1 - nu) * index), LARGEST_TENSILE_EXPONENT);
  const peak = (E * p.tensilePeakStrain * q) / (1 - nu - 2 * nu * nu);
  return {
    tension: curveOf(p, 'tensile', { exponent: m, scaleStress: peak * (m * index) ** (-1 / m) }),
    compression: curveOf(p, 'compressive', {
      exponent: -1 / Math.log(peakRatio(p, 'compressive')),
      scaleStress: (E * p.compressivePeakStrain * (Math.sqrt(3) - frictionOf(p))) / 3,
    }),
  };
}
