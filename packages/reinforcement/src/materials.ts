import { eurocodeConcrete } from '@asterion/civil-materials';
import { checkedNumber, InputError, within } from '@asterion/kernel';
import type { DesignParameters } from './parameters.ts';

export const MPA = 1e6;

/** Design values. At the service limit state `fcd` and `fyd` are the stress limits. */
export interface DesignValues {
  readonly fcd: number;
  readonly fyd: number;
  /** The stress block: its stress η fcd, and its depth λ over that of the neutral axis. */
  readonly blockStress: number;
  readonly blockDepth: number;
  /** Pivots A and B. */
  readonly steelStrain: number;
  readonly concreteStrain: number;
  readonly steelModulus: number;
  readonly modularRatio: number;
  /** The code `custom` may lack these; they are then estimated on the high side, for the strength of struts alone. */
  readonly fck: number;
  readonly fyk: number;
  readonly fctm: number;
  /** Ecm */
  readonly concreteModulus: number;
  readonly gammaC: number;
  readonly gammaS: number;
}

/** A value that this code and limit state need, from `atLeast` to `atMost`. */
export function bounded(
  value: number | undefined,
  path: readonly string[],
  atLeast: number,
  atMost: number,
  unit = '',
): number {
  if (value === undefined) throw new InputError(`This code and limit state need ${path.join('.')}: add it.`, { path });
  return within(path.slice(0, -1), () => checkedNumber(value, path[path.length - 1], { atLeast, atMost }, unit));
}

const UNIFORM_ELONGATION = { A: 0.025, B: 0.05, C: 0.075 };

export function designValuesOf(parameters: DesignParameters): DesignValues {
  const { code, limitState, concrete, steel, situation } = parameters;
  refuseUnused(parameters);
  const [isCustom, isUltimate] = [code === 'custom', limitState === 'uls'];
  const ofConcrete = (key: string, value?: number) => bounded(value, ['concrete', key], MPA, 90 * MPA, 'Pa');
  const ofSteel = (key: string, value?: number) => bounded(value, ['steel', key], 20 * MPA, 2000 * MPA, 'Pa');
  const typed = isUltimate ? 'designStress' : 'stressLimit';
  const fck =
    isCustom && concrete.fck === undefined
      ? Math.min(ofConcrete(typed, concrete[typed]) * (isUltimate ? 1.5 / 0.85 : 1 / 0.6), 90 * MPA)
      : ofConcrete('fck', concrete.fck);
  const fyk =
    steel.fyk === undefined && (isCustom || (!isUltimate && steel.stressLimit !== undefined))
      ? ofSteel(typed, steel[typed])
      : ofSteel('fyk', steel.fyk);

  const isAccidental = situation === 'accidental';
  const usualGammaC = isAccidental ? (code === 'ec2' ? 1.2 : 1.15) : 1.5;
  const gammaC = bounded(concrete.partialFactor ?? usualGammaC, ['concrete', 'partialFactor'], 1, 3);
  const gammaS = bounded(steel.partialFactor ?? (isAccidental ? 1 : 1.15), ['steel', 'partialFactor'], 1, 3);
  const alphaCc = bounded(concrete.alphaCc ?? (code === 'ec2' ? 1 : 0.85), ['concrete', 'alphaCc'], 0.5, 1);
  const byCode = isUltimate
    ? { fcd: (alphaCc * fck) / gammaC, fyd: fyk / gammaS }
    : { fcd: 0.6 * fck, fyd: code === 'ec2' ? 0.8 * fyk : harmfulCrackingLimit(fck, fyk) };
  const fcd = ofConcrete(typed, concrete[typed] ?? (isCustom ? undefined : byCode.fcd));
  const fyd = ofSteel(typed, steel[typed] ?? (isCustom ? undefined : byCode.fyd));

  const excess = code === 'ec2' ? Math.max(0, fck / MPA - 50) : 0;
  const unlessTyped = (value: number) => (isCustom && isUltimate ? undefined : value);
  const pivotA = code === 'ec2' ? 0.9 * UNIFORM_ELONGATION[steel.ductility ?? 'B'] : 0.01;
  const pivotB = excess > 0 ? Math.min(0.0035, 0.0026 + 0.035 * ((40 - excess) / 100) ** 4) : 0.0035;
  const steelModulus = bounded(steel.youngModulus ?? unlessTyped(200e9), ['steel', 'youngModulus'], 2e10, 3e11, 'Pa');
  const mean = eurocodeConcrete(fck / MPA);
  return {
    fcd,
    fyd,
    blockStress: (1 - excess / 200) * fcd,
    blockDepth: 0.8 - excess / 400,
    steelStrain: bounded(
      steel.ultimateStrain ?? unlessTyped(pivotA),
      ['steel', 'ultimateStrain'],
      fyd / steelModulus,
      0.2,
    ),
    concreteStrain: bounded(
      concrete.ultimateStrain ?? unlessTyped(pivotB),
      ['concrete', 'ultimateStrain'],
      0.001,
      0.02,
    ),
    steelModulus,
    modularRatio: bounded(
      parameters.modularRatio ?? (isCustom && !isUltimate ? undefined : 15),
      ['modularRatio'],
      1,
      100,
    ),
    fck,
    fyk,
    fctm: MPA * mean.tensileStrength,
    concreteModulus: MPA * mean.youngModulus,
    gammaC,
    gammaS,
  };
}

/** BAEL 91's steel stress where cracking is harmful, for ribbed bars (η = 1.6). */
function harmfulCrackingLimit(fck: number, fyk: number): number {
  const tensileStrength = 0.6 + (0.06 * fck) / MPA;
  return Math.min((2 * fyk) / 3, Math.max(fyk / 2, 110 * MPA * Math.sqrt(1.6 * tensileStrength)));
}

/** A key that would be ignored lets its author believe in a safety that is not there. */
function refuseUnused(parameters: DesignParameters): void {
  const isCustom = parameters.code === 'custom';
  const keys = isCustom ? ['partialFactor', 'alphaCc', 'ductility'] : ['designStress', 'ultimateStrain'];
  for (const material of ['concrete', 'steel'] as const) {
    for (const [key, value] of Object.entries(parameters[material])) {
      if (value === undefined || !keys.includes(key)) continue;
      throw new InputError(`The code ${parameters.code} does not use ${key}: remove it, or choose another code.`, {
        path: [material, key],
      });
    }
  }
}
