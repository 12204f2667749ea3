import { checkedNumber, InputError } from '@asterion/kernel';
import { longitudinalSteel, type Steel } from './forces.ts';
import type { Section } from './section.ts';

/** Code_Aster's references and weights stand for those that are omitted. */
export interface CongestionOptions {
  /** Of steel, in kg/m³. */
  readonly density: number;
  readonly criticalMass?: number;
  readonly criticalLinks?: number;
  readonly criticalLength?: number;
  readonly weights?: readonly [mass: number, links: number, linkLength: number];
}

/** The steel per volume of concrete (DNSVOL), and an index of how hard it is to place (CONSTRUC). */
export function congestion(
  section: Section,
  steel: Steel,
  options: CongestionOptions,
): { mass: number; index: number } {
  const {
    density,
    criticalMass = 150,
    criticalLinks = 0.006,
    criticalLength = 1,
    weights: [a, b, c] = [1, 1, 1],
  } = options;
  for (const [key, value] of Object.entries({ density, criticalMass, criticalLinks, criticalLength }))
    checkedNumber(value, key, { above: 0 });
  for (const weight of [a, b, c]) checkedNumber(weight, 'weights', { atLeast: 0 });
  if (a + b + c === 0) throw new InputError('Give one weight above 0 at least.', { path: ['weights'] });
  const { thickness, topCover, bottomCover } = section;
  const { shear = 0 } = steel;
  const mass = density * (longitudinalSteel(steel) / thickness + shear);
  const length = (thickness - topCover - bottomCover) / criticalLength;
  return { mass, index: ((a * mass) / criticalMass + ((b + c * length) * shear) / criticalLinks) / (a + b + c) };
}
