import { InputError } from '@asterion/kernel';
import { expect } from 'vitest';
import type { RotorDescription } from '../src/index.ts';

export const STEEL = { youngModulus: 2e11, poissonRatio: 0.3, density: 7800 };
export const FILM = { model: 'short', diameter: 0.08, length: 0.03, clearance: 7e-5, viscosity: 0.02 } as const;

/** Jeffcott's rotor: 10 kg at the middle of a massless shaft on pins. */
export const JEFFCOTT: RotorDescription = {
  material: { ...STEEL, density: 0 },
  theory: 'euler',
  motions: ['bending'],
  shaft: [{ length: 1, outerDiameter: 0.03, elements: 2 }],
  disks: [{ z: 0.5, mass: 10, polarInertia: 0, diametralInertia: 0 }],
  restraints: [0, 1].map((z) => ({ z, hold: ['ux', 'uy'] })),
};
export const STIFFNESS = (48 * 2e11 * Math.PI * 0.03 ** 4) / 64;
export const OMEGA = Math.sqrt(STIFFNESS / 10);
export const CRITICAL_RPM = (OMEGA * 30) / Math.PI;

export const twoDisks = (bearing: object, elements = 12): RotorDescription => ({
  material: STEEL,
  shaft: [{ length: 1.2, outerDiameter: 0.08, elements }],
  disks: [0.3, 0.8].map((z) => ({ z, outerDiameter: 0.4, width: 0.05 })),
  bearings: [0, 1.2].map((z) => ({ z, ...bearing })),
  unbalances: [{ z: 0.8, amount: 1e-4, phaseDeg: 30 }],
});

export function expectClose(value: number | null | undefined, reference: number, tolerance = 1e-7): void {
  expect(Math.abs((value ?? Number.NaN) / reference - 1), `${value} against ${reference}`).toBeLessThan(tolerance);
}

export function refusalOf(act: () => unknown): string {
  try {
    act();
  } catch (error) {
    if (error instanceof InputError) return `${error.path.join('.')}: ${error.message}`;
    throw error;
  }
  return 'accepted';
}
