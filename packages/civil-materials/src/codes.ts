import { checkedNumber } from '@asterion/kernel';

/** What a design code says of a concrete, in MPa. */
export interface ConcreteValues {
  readonly compressiveStrength: number;
  readonly tensileStrength: number;
  readonly youngModulus: number;
  readonly peakStrain: number;
  readonly ultimateStrain: number;
}

export const ULTIMATE_STRAIN = 3.5e-3;

/** The strength classes of Eurocode 2. */
export const CONCRETE_CLASSES: readonly string[] = [
  'C12/15',
  'C16/20',
  'C20/25',
  'C25/30',
  'C30/37',
  'C35/45',
  'C40/50',
  'C45/55',
  'C50/60',
  'C55/67',
  'C60/75',
  'C70/85',
  'C80/95',
  'C90/105',
];

/** The mean values of EN 1992-1-1, table 3.1, from its formulas. The characteristic strength and the results are in MPa. */
export function eurocodeConcrete(fck: number): ConcreteValues {
  const fcm = checkedNumber(fck, 'fck', { above: 0, atMost: 90 }, 'MPa') + 8;
  const isOrdinary = fck <= 50;
  return {
    compressiveStrength: fcm,
    tensileStrength: isOrdinary ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + fcm / 10),
    youngModulus: 22_000 * (fcm / 10) ** 0.3,
    peakStrain: 1e-3 * Math.min(0.7 * fcm ** 0.31, 2.8),
    ultimateStrain: isOrdinary ? ULTIMATE_STRAIN : 1e-3 * (2.8 + 27 * ((98 - fcm) / 100) ** 4),
  };
}

export const bael91 = (fcj: number): ConcreteValues => ({
  compressiveStrength: fcj,
  tensileStrength: 0.6 + 0.06 * fcj,
  youngModulus: 11_000 * Math.cbrt(fcj),
  peakStrain: 0.62e-3 * Math.cbrt(fcj),
  ultimateStrain: ULTIMATE_STRAIN,
});
