import { type StaticProblem, solveStatic } from '@asterion/fem';
import { drivePoint, type PointProblem } from '@asterion/material-point';
import { boxMesh } from '@asterion/mesh';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { druckerPrager, druckerPragerNonAssociated, laws } from '../src/index.ts';

const STEP = 1e-6;
const ELASTIC = { E: 6000, NU: 0.27, thermalExpansion: 1e-5 };
const SETS: Record<string, number>[] = [
  { ...ELASTIC, ALPHA: 0.3, SY: 3, SY_ULTM: 7, P_ULTM: 0.0041, DILAT: 0.2 },
  { ...ELASTIC, frictionAngle: 25, cohesion: 1.3, H: 410, P_ULTM: 0.0031, dilatancyAngle: 15 },
];

const pulled = (value: number) => [[0, 0] as const, [3, value] as const];
const APEX_PATH = { xx: pulled(1.3e-3), yy: pulled(1.25e-3), zz: pulled(1.2e-3), xy: pulled(1e-5) };

test("a point's derivatives agree with central differences, on the cone, the plateau and the apex", () => {
  const history = fc
    .array(fc.integer({ min: -2000, max: 4000 }), { minLength: 3, maxLength: 3 })
    .map((values) => [[0, 0] as const, ...values.map((value, i) => [i + 1, (value + 0.3) * 1e-6] as const)]);
  const regimes = new Set<number>();
  const property = fc.property(
    fc.constantFrom(...laws),
    fc.constantFrom(...SETS),
    fc.record({ xx: history, yy: history, zz: history, xy: history }, { requiredKeys: ['xx', 'yy', 'zz'] }),
    (definition, set, strain) => {
      const run = (changes: Record<string, number>, more: Partial<PointProblem> = {}) =>
        drivePoint({
          law: definition.create({ ...set, ...changes, referenceTemperature: 20 }),
          times: [{ to: 3, steps: 6 }],
          strain: { xz: 0, yz: 0, ...strain },
          temperature: [
            [0, 30],
            [3, 70],
          ],
          newton: { maxCuts: 0 },
          ...more,
        });
      const exact = run({}, { sensitivities: Object.keys(set) });
      fc.pre(exact.status === 'done');
      for (const regime of exact.column('plastic')) regimes.add(regime);
      for (const [name, value] of Object.entries(set)) {
        const [plus, minus] = [1 + STEP, 1 - STEP].map((factor) => run({ [name]: value * factor }));
        for (const [column, size] of Object.entries({ sig_xx: 10, sig_xy: 10, p: 0.01, plastic_dilation: 0.01 })) {
          const difference = (plus.column(column)[6] - minus.column(column)[6]) / (2 * STEP);
          expect((value * exact.column(`d_${column}_d_${name}`)[6] - difference) / size).toBeCloseTo(0, 6);
        }
      }
    },
  );
  fc.assert(property, { numRuns: 40, examples: laws.map((law) => [law, SETS[0], APEX_PATH]) });
  expect([...regimes].sort()).toEqual([0, 1, 2]);
});

test.each([druckerPrager, druckerPragerNonAssociated])(
  "a structure's derivatives agree with central differences: $name",
  async (definition) => {
    const property = fc.asyncProperty(
      fc.integer({ min: 40, max: 70 }),
      fc.integer({ min: 2, max: 8 }),
      async (pressure, shear) => {
        const set: Record<string, number> = { ...SETS[0], P_ULTM: 0.02, SY_ULTM: 30, top: 1 };
        const run = (changes: Record<string, number>, more: Partial<StaticProblem> = {}) => {
          const { top, ...parameters } = { ...set, ...changes };
          return solveStatic({
            mesh: boxMesh({ cell: 'QUAD8', divisions: [2, 2], size: [1, 1] }),
            model: 'plane-strain',
            materials: [{ law: definition.create(parameters) }],
            supports: [{ group: 'ymin', ux: 0, uy: 0 }],
            loads: [
              {
                name: 'top',
                group: 'ymax',
                pressure: [
                  [0, 0],
                  [2, (top * pressure) / 7],
                  [3, top],
                ],
              },
              { group: 'xmin', pressure: shear / 10 },
            ],
            times: [1, 2, 3],
            probes: [
              { name: 'u', value: 'ux', at: [1, 1] },
              { name: 's', value: 'sig_yy', at: [0.3, 0.2] },
              { name: 'p', value: 'p', take: 'mean' },
              { name: 'r', reaction: 'x', group: 'xmax' },
            ],
            newton: { tolerance: 1e-12 },
            ...more,
          });
        };
        const names = Object.keys(set).filter((name) => name !== 'thermalExpansion');
        const { history } = await run(
          {},
          { sensitivities: names.map((name) => (name === 'top' ? { load: name } : name)) },
        );
        const last = history.rows[2];
        expect(last[3]).toBeGreaterThan(0);
        for (const name of names) {
          const [plus, minus] = [
            await run({ [name]: set[name] * (1 + STEP) }),
            await run({ [name]: set[name] * (1 - STEP) }),
          ];
          for (const k of [1, 2, 3, 4]) {
            const difference = (plus.history.rows[2][k] - minus.history.rows[2][k]) / (2 * STEP);
            const derivative = last[history.columns.indexOf(`d_${history.columns[k]}_d_${name}`)];
            expect(Math.abs(set[name] * derivative - difference)).toBeLessThan(
              1e-4 * (Math.abs(last[k]) + Math.abs(difference)),
            );
          }
        }
      },
    );
    await fc.assert(property, { numRuns: 3 });
  },
);
