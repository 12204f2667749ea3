import type { StaticProblem } from '@asterion/fem';
import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { type CellType, mappedMesh } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { ramp } from '../../values.ts';

const STEEL = { youngModulus: 210_000, poissonRatio: 0.3 };
const [BORE, OUTSIDE, HEIGHT] = [100, 200, 10];

function ring(cell: CellType) {
  const solid = cell === 'HEXA20';
  const map = (u: number, v: number, w: number) => {
    const [r, angle] = [BORE + (OUTSIDE - BORE) * u, (Math.PI / 2) * v];
    return [r * Math.cos(angle), r * Math.sin(angle), HEIGHT * w];
  };
  return {
    mesh: mappedMesh({ cell, divisions: solid ? [16, 12, 1] : [16, 12], map }),
    model: solid ? '3d' : 'plane-strain',
    supports: [
      { group: 'v0', uy: 0 },
      { group: 'v1', ux: 0 },
      ...(solid ? ['w0', 'w1'] : []).map((group) => ({ group, uz: 0 })),
    ],
  } satisfies Partial<StaticProblem>;
}

const strip = (cells: number) =>
  ({
    mesh: mappedMesh({
      cell: 'QUAD8',
      divisions: [cells, 1],
      map: (u, v) => [BORE + (OUTSIDE - BORE) * u, HEIGHT * v],
    }),
    model: 'axisymmetric',
    supports: [
      { group: 'v0', uy: 0 },
      { group: 'v1', uy: 0 },
    ],
  }) satisfies Partial<StaticProblem>;

export const cases: VerificationCase[] = [
  {
    name: 'cylinder-elastic',
    package: 'fem',
    problem:
      'A steel tube of radii 100 and 200 mm, with no axial strain, under 100 MPa in the bore: in plane strain (QUAD8, TRIA6), in axisymmetry and in 3D.',
    source: "Lamé's solution",
    expected: [
      ['plane.u.a', 0.0907936508, 0.0001, 'rel', 'analytic'],
      ['plane.hoop.a', 166.666667, 0.005, 'rel', 'analytic'],
      ['tria.u.a', 0.0907936508, 0.0001, 'rel', 'analytic'],
      ['tria.hoop.a', 166.666667, 0.005, 'rel', 'analytic'],
      ['axis.u.a', 0.0907936508, 0.0001, 'rel', 'analytic'],
      ['axis.hoop.a', 166.666667, 0.005, 'rel', 'analytic'],
      ['solid.u.a', 0.0907936508, 0.0001, 'rel', 'analytic'],
      ['solid.hoop.a', 166.666667, 0.005, 'rel', 'analytic'],
      ['plane.u.b', 0.0577777778, 0.0001, 'rel', 'analytic'],
      ['plane.hoop.b', 66.6666667, 0.005, 'rel', 'analytic'],
    ],
    async compute() {
      const models = { plane: ring('QUAD8'), tria: ring('TRIA6'), axis: strip(16), solid: ring('HEXA20') };
      const values: Record<string, number> = {};
      for (const [name, model] of Object.entries(models)) {
        const { solution } = await solved({
          ...model,
          materials: [{ law: elastic.create(STEEL) }],
          loads: [{ group: 'u0', pressure: 100 }],
          times: [1],
        });
        for (const [point, radius] of Object.entries({ a: BORE, b: OUTSIDE })) {
          values[`${name}.u.${point}`] = solution.probe({ value: 'ux', at: [radius, 0] });
          values[`${name}.hoop.${point}`] = solution.probe({
            value: name === 'axis' ? 'sig_zz' : 'sig_yy',
            at: [radius, 0],
          });
        }
      }
      return values;
    },
  },
  {
    name: 'cylinder-plastic',
    package: 'fem',
    problem:
      'The same tube, perfectly plastic at 240 MPa, on 20 QUAD8 with 2 × 2 points: under pressure up to 180 MPa, and with the bore pushed out by 2 mm to find the limit pressure.',
    source:
      "Lamé's solution; the limit pressure (2σy/√3) ln(b/a); between them, a computation on a five times finer mesh",
    caveats: [
      'The bore displacement is imposed from the virgin state; the limit pressure does not depend on the path.',
    ],
    expected: [
      ['u.b.p100', 0.0577777778, 0.0001, 'rel', 'analytic'],
      ['u.b.p140', 0.087287, 0.001, 'rel', 'derived'],
      ['u.b.p180', 0.15402, 0.001, 'rel', 'derived'],
      ['limit', 192.090581, 0.0001, 'rel', 'analytic'],
    ],
    async compute({ plot }) {
      const tube = {
        ...strip(20),
        quadrature: 'reduced',
        materials: [{ law: isotropicLinear.create({ ...STEEL, yieldStress: 240, tangentModulus: 0 }) }],
      } as const;
      const probes = [
        { name: 'u', value: 'ux', at: [OUTSIDE, 0] },
        { name: 'force', reaction: 'x', group: 'u0' },
      ] as const;
      const pressed = await solved({
        ...tube,
        loads: [{ group: 'u0', pressure: ramp(180, 180) }],
        times: [100, { to: 180, steps: 8 }],
        probes,
      });
      const pushed = await solved({
        ...tube,
        supports: [...tube.supports, { group: 'u0', ux: ramp(2) }],
        times: [{ to: 1, steps: 20 }],
        probes,
      });
      const pressures = pushed.history.rows.map(([, , force]) => force / (BORE * HEIGHT));
      plot({
        title: 'Expansion of the tube',
        xLabel: 'outer displacement (mm)',
        yLabel: 'bore pressure (MPa)',
        series: [{ name: 'computed', x: pushed.history.rows.map(([, u]) => u), y: pressures }],
      });
      return {
        ...Object.fromEntries(pressed.history.rows.map(([pressure, u]) => [`u.b.p${pressure}`, u])),
        limit: pressures[19],
      };
    },
  },
];
