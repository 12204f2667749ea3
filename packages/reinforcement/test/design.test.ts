import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  chooseBars,
  congestion,
  Designer,
  type DesignParameters,
  Envelope,
  type Forces,
  LAYERS,
  LoadCases,
  type Steel,
  shearResistance,
} from '../src/index.ts';

const FULL: DesignParameters = {
  code: 'ec2',
  limitState: 'uls',
  thickness: 0.2,
  cover: { top: 0.04, bottom: 0.04 },
  concrete: { fck: 35e6 },
  steel: { fyk: 500e6 },
};
const NONE: Forces = { nxx: 0, nyy: 0, nxy: 0, mxx: 0, myy: 0, mxy: 0, qx: 0, qy: 0 };
const FYD = 500e6 / 1.15;
const design = (forces: Partial<Forces>, changes: Partial<DesignParameters> = {}) =>
  new Designer({ ...FULL, ...changes }).design({ ...NONE, ...forces });
function steelOf(...args: Parameters<typeof design>): Steel {
  const { steel, reason } = design(...args);
  if (!steel) throw new Error(reason);
  return steel;
}

const upTo = (kilo: number) => fc.oneof(fc.constant(0), fc.integer({ min: -1000 * kilo, max: 1000 * kilo }));
const anyForces = fc.record({
  nxx: upTo(1500),
  nyy: upTo(1500),
  nxy: upTo(600),
  mxx: upTo(200),
  myy: upTo(200),
  mxy: upTo(50),
  qx: upTo(400),
  qy: upTo(400),
});
const SEEDED = { seed: 1, numRuns: 400 };

test.each(['uls', 'sls'] as const)(
  'at the %s, the bars cover every facet, and mirror with the forces',
  (limitState) => {
    const designer = new Designer({ ...FULL, limitState });
    const property = fc.property(anyForces, (f) => {
      const { design, facets } = designer.explain(f);
      const mirrored = designer.design({
        nxx: f.nyy,
        nyy: f.nxx,
        nxy: f.nxy,
        mxx: -f.myy,
        myy: -f.mxx,
        mxy: -f.mxy,
        qx: f.qy,
        qy: f.qx,
      });
      expect(mirrored.status).toBe(design.status);
      if (!design.steel) return;
      const { xBottom, xTop, yBottom, yTop } = design.steel;
      expect(Object.values(design.steel).every((value) => value >= 0 && value < Infinity)).toBe(true);
      if (limitState === 'uls') expect(mirrored.steel?.yTop).toBeCloseTo(xBottom, 9);
      for (const { angle, result } of facets) {
        const c2 = Math.cos((angle * Math.PI) / 180) ** 2;
        expect(xTop * c2 + yTop * (1 - c2) + 1e-12).toBeGreaterThanOrEqual(result?.top ?? Infinity);
        expect(xBottom * c2 + yBottom * (1 - c2) + 1e-12).toBeGreaterThanOrEqual(result?.bottom ?? Infinity);
      }
    });
    fc.assert(property, SEEDED);
  },
);

test.each([
  [{ nxy: 2000e3 }, /cracked concrete crushes/],
  [{ mxy: 70e3 }, /twisting/],
  [{ nxx: 4000e3 }, /maximum/],
  [{ qx: 900e3 }, /transverse shear/],
  [{ nxx: -4000e3 }, /crushes/],
])('%o fails without numbers', (forces, reason) => {
  expect(design(forces)).toEqual({ status: 'failed', reason: expect.stringMatching(reason) });
});

test('the bare method warns of what it leaves unsafe', () => {
  expect(design({ nxy: 2000e3 }, { checks: [] }).status).toBe('warning');
  expect(design({ mxx: 260e3 }, { checks: [] }).reason).toMatch(/brittle/);
  expect(design({ qx: 800e3 }, { checks: [], code: 'bael91' }).status).toBe('warning');
  expect(design({ qx: 800e3 }, { code: 'bael91' }).status).toBe('failed');
});

test('minimum steel, in slabs and walls', () => {
  const { xBottom, yBottom, xTop } = steelOf({ mxx: -1e3 });
  expect([xBottom, 5 * yBottom, xTop]).toEqual([expect.closeTo(2.6707e-4, 7), expect.closeTo(2.6707e-4, 7), 0]);
  expect(steelOf({ nyy: -1e5 }, { member: 'wall' })).toMatchObject({ yTop: 2e-4, xBottom: 1e-4 });
  expect(steelOf({ mxx: -1e3 }, { annex: { minSteelRatio: 0.002 } }).xBottom).toBeCloseTo(3.2e-4, 9);
});

test('links only above V_Rd,c, and tension from shear', () => {
  expect(steelOf({ mxx: 100e3, qx: 100e3 }).shear).toBe(0);
  expect(steelOf({ mxx: 100e3, qx: 145e3 }).shear).toBeCloseTo(9.4657e-4, 7);
  expect(steelOf({ mxx: 100e3, qx: 200e3 }).xTop).toBeGreaterThanOrEqual(steelOf({ mxx: 100e3 }).xTop + 249e3 / FYD);
  expect(design({ qx: 200e3 }, { thickness: 0.18 }).reason).toMatch(/200 mm/);
});

test('the steel for crack control gives the width asked for', () => {
  const { xBottom: area } = steelOf({ mxx: -50e3 }, { limitState: 'sls', crack: { width: 2e-4 } });
  const x = 15 * area * (Math.sqrt(1 + 0.32 / (15 * area)) - 1);
  const stress = 50e3 / (area * (0.16 - x / 3));
  const ratio = area / ((0.2 - x) / 3);
  const strain = Math.max(stress - (0.4 * 3.21e6 * (1 + (ratio * 200) / 34.08)) / ratio, 0.6 * stress) / 200e9;
  const width = (3.4 * 0.032 + (0.17 * 0.016) / ratio) * strain;
  expect(width).toBeLessThanOrEqual(2e-4);
  expect(width).toBeGreaterThan(1.8e-4);
});

test('one failure fails the envelope, as do faces that are only together too heavy', () => {
  const enveloped = (...list: Partial<Forces>[]) => {
    const envelope = new Envelope();
    for (const [i, forces] of list.entries()) envelope.add(`c${i}`, { ...NONE, ...forces }, new Designer(FULL));
    return envelope.result();
  };
  expect(enveloped({ mxx: 1e4 }, { qx: 9e5 }, { mxx: 2e4 })).toMatchObject({
    design: { status: 'failed' },
    governing: { combination: 'c1' },
  });
  expect(enveloped({ mxx: 230e3 }, { mxx: -230e3 }).design.status).toBe('failed');
  const { combinations } = enveloped({ mxx: 5e4, myy: 5e4 }, { mxx: -5e4, myy: -5e4 });
  expect(LAYERS.map((layer) => combinations[layer])).toEqual(['c1', 'c0', 'c1', 'c0']);
});

test('suggested bars give the area', () => {
  expect(chooseBars(7.5e-4, { maxSpacing: 0.25, maxDiameter: 0.02 })).toMatchObject({ diameter: 0.016, spacing: 0.25 });
  expect(chooseBars(0.01, { maxSpacing: 0.25, maxDiameter: 0.02 })).toBeUndefined();
});

test('bad input is named', () => {
  expect(() => design({}, { cover: { top: 0.1, bottom: 0.04 } })).toThrow(/top cover.*half the thickness/);
  expect(() => design({}, { concrete: { fck: 35 } })).toThrow(/fck must be .* Pa; got 35/);
  expect(() => design({ myy: Number.NaN })).toThrow(/myy is NaN/);
  expect(() => design({ nxx: '500' as never })).toThrow(/nxx is the text "500"/);
  expect(() => design({}, { thickness: '0.2' as never })).toThrow(/thickness must be/);
  expect(() => design({}, { crack: { barDiameter: 0 } })).toThrow(/barDiameter must be > 0/);
  expect(() => congestion(new Designer(FULL).section, steelOf({}), {} as never)).toThrow(/Missing "density"/);
  expect(() => chooseBars(1e-4, {} as never)).toThrow(/Missing "maxSpacing"/);
  expect(() => shearResistance(new Designer(FULL).section, { depth: 160, area: 0, axialStress: 0 })).toThrow(/≤ 0.2 m/);
});

test('a combination never stands for no load', () => {
  const cases = new LoadCases();
  cases.add('G', { ...NONE, mxx: 2 });
  expect(cases.combine({ name: 'ultimate', factors: { G: 1.5 } }).mxx).toBe(3);
  expect(() => cases.combine({ name: 'empty', factors: {} })).toThrow(/one load case at least/);
  expect(() => cases.combine({ name: 'blank', factors: { G: null as never } })).toThrow(/G must be/);
});
