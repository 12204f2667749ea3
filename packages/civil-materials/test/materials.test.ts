import { tensor } from '@asterion/kernel';
import { expect, test } from 'vitest';
import {
  CONCRETE_CLASSES,
  cohesiveDamage,
  glrcConcrete,
  mazarsConcrete,
  steel,
  uniformResponse,
} from '../src/index.ts';

const COHESIVE = { E: 30000, NU: 0.2, FT: 3, FC: 30, GF: 0.1, P: 5, LARG_BANDE: 100 };

test.each(CONCRETE_CLASSES)('the compression curve of %s peaks at its mean strength, in either unit', (name) => {
  const { parameters: p, properties, warnings } = mazarsConcrete.derive({ class: name, unit: 'MPa' });
  const stress = (strain: number) => {
    const Y = Math.SQRT2 * p.poissonRatio * strain;
    const A = p.compressionShape;
    return (
      p.youngModulus *
      strain *
      (((1 - A) * p.thresholdStrain) / Y + A * Math.exp(-p.compressionDecay * (Y - p.thresholdStrain)))
    );
  };
  const [before, peak, after] = [0.999, 1, 1.001].map((share) => stress(share * properties.peakStrain));
  expect(peak).toBeCloseTo(Number(name.slice(1, 3)) + 8, 10);
  expect(Math.max(before, after)).toBeLessThan(peak);
  expect(warnings).toEqual([]);
  const inPascals = mazarsConcrete.derive({ CLASSE: name, UNITE_CONTRAINTE: 'Pa' }).parameters;
  expect(inPascals.youngModulus / p.youngModulus).toBeCloseTo(1e6, 6);
  expect(inPascals.compressionShape).toBeCloseTo(p.compressionShape, 12);
});

test('passes density, expansion and damping through', () => {
  const { parameters, properties } = steel.derive({ E: 2e5, SY: 500, RHO: 7.85e-9, ALPHA: 1e-5, AMOR_HYST: 0.04 });
  expect(parameters).toMatchObject({ density: 7.85e-9, thermalExpansion: 1e-5 });
  expect(properties.hystereticDamping).toBe(0.04);
});

test.each([
  [mazarsConcrete, { FCJ: 40, unit: 'Pa' }],
  [mazarsConcrete, { FCJ: 40e6, unit: 'MPa' }],
  [glrcConcrete, { FCJ: 40, FTJ: 3, EIJ: 3e10, EPSI_C: 2e-3 }],
  [steel, { E: 2e11, SY: 500 }],
])('doubts mixed units: $1', (material, data) => expect(material.derive(data).warnings[0]).toMatch(/implausible/));

test.each([
  [mazarsConcrete, { class: 'C33/40', unit: 'MPa' }, /C12\/15.*C90\/105/],
  [mazarsConcrete, { class: 'C35/45' }, /needs unit/],
  [mazarsConcrete, { class: 'C35/45', unit: 'MPa', NU: 0 }, /above 0/],
  [mazarsConcrete, { class: 'C35/45', unit: 'MPa', FCJ: 35 }, /class sets the strength/],
  [mazarsConcrete, { FCJ: 35, EIJ: 3e4 }, /needs tensileStrength/],
  [cohesiveDamage, { ...COHESIVE, FC: 15 }, /at least 5.83/],
  [cohesiveDamage, { ...COHESIVE, LARG_BANDE: 500 }, /largest width allowed is 157/],
  [cohesiveDamage, { ...COHESIVE, G_INIT: 0.02 }, /keep one/],
  [cohesiveDamage, { ...COHESIVE, Q: 9 }, /Q must be at most/],
])('refuses $1', (material, data, message) => expect(() => material.derive(data)).toThrow(message));

test.each([3, -18, -30, -90])('cohesive damage starts at the uniaxial threshold %f', (stress) => {
  const set = cohesiveDamage.derive({ ...COHESIVE, FC: stress < 0 ? -stress : 30 });
  const damageAt = (xx: number) => uniformResponse(set, tensor({ xx, yy: -0.2 * xx, zz: -0.2 * xx })).damage;
  expect(damageAt((0.999 * stress) / 30000)).toBe(0);
  expect(damageAt((1.001 * stress) / 30000)).toBeGreaterThan(0);
});

test('a uniform response is refused where it would not be a number', () => {
  const [set, strain] = [cohesiveDamage.derive(COHESIVE), tensor({ xx: 1e-4 })];
  expect(() => uniformResponse(steel.derive({ E: 2e5, SY: 500 }), strain)).toThrow(/from cohesiveDamage/);
  expect(() => uniformResponse(set, strain, 2)).toThrow(/damage must be/);
  expect(() => uniformResponse(set, tensor({ xx: Number.NaN }))).toThrow(/strain must be/);
});
