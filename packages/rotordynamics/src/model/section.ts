import { checkedChoice, checkedNumber, TabulatedFunction } from '@asterion/kernel';
import { NOT_NEGATIVE, POSITIVE } from '../checks.ts';
import type { RotorMaterial, ShearFactor } from '../description.ts';

/** A cross-section, as it bends in one plane. */
export interface Section {
  readonly area: number;
  readonly inertia: number;
  /** 1/κ; 0 for an Euler beam. */
  readonly shearCompliance: number;
}

/** 1/κ against the ratio of the diameters. */
// biome-ignore format: a table
const CODE_ASTER = new TabulatedFunction([
  [0, 1.16667], [0.05, 1.17442], [0.1, 1.19877], [0.2, 1.28947], [0.3, 1.41882], [0.4, 1.56277], [0.5, 1.69984],
  [0.6, 1.81536], [0.7, 1.90233], [0.8, 1.95983], [0.9, 1.99081], [0.95, 1.99781], [0.99, 1.99992], [1, 2],
], { variable: 'ratio of the diameters', outside: 'constant' });

export function checkMaterial(material: RotorMaterial): RotorMaterial {
  checkedNumber(material?.youngModulus, 'youngModulus', POSITIVE);
  checkedNumber(material.poissonRatio, 'poissonRatio', { above: -1, below: 0.5 });
  checkedNumber(material.density, 'density', NOT_NEGATIVE);
  return material;
}

export function checkShearFactor(factor: ShearFactor): ShearFactor {
  return typeof factor === 'number'
    ? checkedNumber(factor, 'shearFactor', { above: 0, atMost: 1 })
    : checkedChoice(factor, 'shearFactor', ['cowper', 'code-aster']);
}

export const shearModulus = ({ youngModulus, poissonRatio }: RotorMaterial): number =>
  youngModulus / (2 + 2 * poissonRatio);

/** Without a shear factor, the section of an Euler beam. */
export function tube(outer: number, inner: number, { poissonRatio: nu }: RotorMaterial, factor?: ShearFactor): Section {
  const b = inner / outer;
  let shearCompliance = typeof factor === 'number' ? 1 / factor : 0;
  if (factor === 'code-aster') shearCompliance = CODE_ASTER.at(b);
  if (factor === 'cowper') shearCompliance = (7 + 6 * nu + (20 + 12 * nu) * (b / (1 + b * b)) ** 2) / (6 + 6 * nu);
  return {
    area: (Math.PI * (outer ** 2 - inner ** 2)) / 4,
    inertia: (Math.PI * (outer ** 4 - inner ** 4)) / 64,
    shearCompliance,
  };
}
