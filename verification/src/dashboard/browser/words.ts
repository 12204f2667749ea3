import { rounded } from '@asterion/kernel';
import type { Basis } from '../../case.ts';
import type { Origin } from '../../counts.ts';
import type { Check } from '../../judge.ts';

export const ORIGINS: Record<Origin, { name: string; meaning: string }> = {
  published: { name: 'Published references', meaning: "Closed forms, books, experiments and other codes' results" },
  derived: { name: 'Derived references', meaning: 'Independent computations that are not published' },
  property: { name: 'Law properties', meaning: 'What any law must obey, on random paths' },
};

export const BASES: Record<Basis | 'property', string> = {
  analytic: 'analytic',
  external: 'external',
  code_aster: 'Code_Aster',
  derived: 'derived',
  property: 'property',
};

export const basisOf = (check: Check) => (check.property ? 'property' : check.basis);

export const whole = (count: number): string => count.toLocaleString('en');

export function number(value: number | null | undefined, digits = 7): string {
  if (value === null || value === undefined) return '–';
  const short = rounded(value, digits);
  const isExtreme = short !== 0 && (Math.abs(short) < 1e-3 || Math.abs(short) >= 1e6);
  return (isExtreme ? short.toExponential().replace('e+', 'e') : String(short)).replaceAll('-', '−');
}

/** Never rounds a share across the limit. */
export function percent(share: number): string {
  if (share >= 10) return `${number(share, 2)}×`;
  if (share > 0 && share < 0.01) return '<1%';
  const nearest = Math.round(100 * share);
  return `${nearest === 100 ? 100 + Math.sign(share - 1) : nearest}%`;
}

export function toleranceOf({ tolerance, mode, status }: Check): string {
  if (tolerance === 0) return status === 'informative' ? 'none' : 'exact';
  if (mode === 'abs') return `±${number(tolerance, 3)}`;
  return tolerance < 1e-5 ? `${number(tolerance, 3)} rel.` : `${number(100 * tolerance, 3)}%`;
}
