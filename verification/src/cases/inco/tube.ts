import { up, upg, upo } from '@asterion/elements-inco';
import type { Position, Support } from '@asterion/fem';
import type { Formulation } from '@asterion/fem/element';
import { logarithmicStrain, simoMiehe } from '@asterion/finite-strain';
import type { Law } from '@asterion/kernel';
import { elastic } from '@asterion/laws-von-mises';
import { readMesh } from '@asterion/mesh-io';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { prefixed } from '../../values.ts';
import { GENERATED, TIGHT, upstream, valuesAt } from './common.ts';
import { meshedSector, meshedWall, sector, type Tube, wall } from './tube-models.ts';

const [E, NU] = [200_000, 0.4999];
/** Code_Aster's τ = 1e-4 h², in MPa and m. */
const subscales = upo({ stabilisation: (1e-4 * E) / (1 + NU) });

const meshOf = async ({ data }: CaseContext, file: string) => (await readMesh(data(file))).mesh;

async function pressed(runs: Record<string, readonly [Formulation, Tube, Support?]>): Promise<Values> {
  const values = {};
  for (const [name, [formulation, { problem, bore, points }, more]] of Object.entries(runs)) {
    const { solution } = await solved({
      ...problem,
      formulation,
      materials: [{ law: elastic.create({ E, NU }) }],
      supports: [...problem.supports, ...(more ? [more] : [])],
      loads: [{ group: bore, pressure: 60 }],
      times: [0],
    });
    Object.assign(values, prefixed(name, valuesAt(solution, points)));
  }
  return values;
}

async function expanded(formulation: Formulation, law: Law, { problem, bore, points }: Tube): Promise<Values> {
  const radial = (k: number) => (position: Position) => (6e-5 * position[k]) / Math.hypot(position[0], position[1]);
  const opening = problem.model === 'axisymmetric' ? { ux: 6e-5 } : { ux: radial(0), uy: radial(1) };
  const supports = [...problem.supports, { group: bore, ...opening }];
  const { solution } = await solved({
    ...problem,
    formulation,
    materials: [{ law }],
    supports,
    times: [0],
    newton: TIGHT,
  });
  return valuesAt(solution, points);
}

const TUBE = "A nearly incompressible tube under 60 MPa in the bore, against Lamé's solution:";
const STRETCHED = 'The bore of the nearly incompressible tube is pushed out by 0.06%, in finite strain:';
const rubber = (nu: number) => elastic.create({ E, NU: nu });

export const cases: VerificationCase[] = [
  {
    ...upstream('sslv130a'),
    problem: `${TUBE} bricks.`,
    expected: [
      ['upg.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['upg.dx.f', -2.1213203e-5, 0.001, 'rel', 'analytic'],
      ['upg.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['upg.siyy.a', -60, 0.005, 'rel', 'analytic'],
      ['upg.sizz.a', 20, 0.005, 'rel', 'analytic'],
      ['upo.dy.a', 6e-5, 0.0015, 'rel', 'analytic'],
      ['upo.sixx.a', 100, 0.015, 'rel', 'analytic'],
      ['upo.dy.a.nr', 5.99421244e-5, 1e-5, 'rel', 'code_aster'],
      ['upo.siyy.a.nr', -55.475461669, 1e-5, 'rel', 'code_aster'],
    ],
    compute: () =>
      pressed({ upg: [upg(), sector('HEXA20', [12, 10, 2])], upo: [subscales, sector('HEXA8', [12, 10, 2])] }),
  },
  {
    ...upstream('sslv130b-gen'),
    problem: `${TUBE} tetrahedra, quadratic or with a bubble.`,
    caveats: [GENERATED],
    expected: [
      ['up.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['up.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['mini.dy.a', 6e-5, 0.005, 'rel', 'analytic'],
      ['mini.sixx.a', 100, 0.03, 'rel', 'analytic'],
    ],
    compute: () => pressed({ up: [up(), sector('TETRA10', [12, 10, 1])], mini: [up(), sector('TETRA4', [24, 20, 2])] }),
  },
  {
    ...upstream('sslv130c'),
    problem: `${TUBE} plane strain, every formulation.`,
    caveats: [
      "Code_Aster's bubble doubles its shear stiffness; its value is informative, and ours differs on purpose.",
    ],
    dataFiles: ['sslv130c.mmed', 'sslv130c.21', 'sslv130c.22'],
    expected: [
      ['upg.dy.a', 6e-5, 0.005, 'rel', 'analytic'],
      ['upg.dx.f', -2.1213203e-5, 0.005, 'rel', 'analytic'],
      ['upg.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['upg.siyy.a', -60, 0.005, 'rel', 'analytic'],
      ['upg.sizz.a', 20, 0.005, 'rel', 'analytic'],
      ['upg.sixy.f', 20, 0.005, 'rel', 'analytic'],
      ['upg.dy.a.nr', 5.99352122e-5, 1e-6, 'rel', 'code_aster'],
      ['upg.sixx.a.nr', 99.92944217, 1e-6, 'rel', 'code_aster'],
      ['g0.dx.f.nr', -2.11906855e-5, 1e-6, 'rel', 'code_aster'],
      ['g0.sizz.a.nr', 20.09801433, 1e-6, 'rel', 'code_aster'],
      ['up.dy.a.nr', 5.99352122e-5, 1e-6, 'rel', 'code_aster'],
      ['mini.dy.a', 6e-5, 0.005, 'rel', 'analytic'],
      ['mini.sixx.a', 100, 0.006, 'rel', 'analytic'],
      ['mini.siyy.a', -60, 0.025, 'rel', 'analytic'],
      ['mini.sixx.a.nr', 100.5267270564, 1e-6, 'rel', 'code_aster', 'informative'],
      ['mini.sizz.a', 20.7354062, 1e-5, 'rel', 'derived'],
      ['upo.dy.a', 6e-5, 0.005, 'rel', 'analytic'],
      ['upo.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['upo.siyy.a', -60, 0.021, 'rel', 'analytic'],
      ['upo.dy.a.nr', 6.00048398e-5, 1e-6, 'rel', 'code_aster'],
      ['upo.sizz.a.nr', 20.101875996, 1e-6, 'rel', 'code_aster'],
    ],
    async compute(context) {
      const [quadratic, triangles, mixed] = await Promise.all(
        ['mmed', '21', '22'].map(async (end) => meshedSector(await meshOf(context, `sslv130c.${end}`))),
      );
      return pressed({
        upg: [upg(), quadratic],
        g0: [upg(), quadratic, { group: 'VOLUME', swelling: 0 }],
        up: [up(), quadratic],
        mini: [up(), triangles],
        upo: [subscales, mixed],
      });
    },
  },
  {
    ...upstream('sslv130c-gen'),
    problem: `${TUBE} plane strain.`,
    caveats: [GENERATED],
    expected: [
      ['quad8.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['quad8.dx.f', -2.1213203e-5, 0.001, 'rel', 'analytic'],
      ['quad8.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['quad8.pres.a', 20, 0.001, 'rel', 'analytic'],
      ['tria6.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['tria6.siyy.a', -60, 0.01, 'rel', 'analytic'],
      ['mini.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['mini.sixx.a', 100, 0.015, 'rel', 'analytic'],
      ['upo.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['upo.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['quad8.gonf.a', 6e-8, 0.001, 'rel', 'derived'],
    ],
    compute: () =>
      pressed({
        quad8: [upg(), sector('QUAD8', [10, 10])],
        tria6: [up(), sector('TRIA6', [10, 10])],
        mini: [up(), sector('TRIA3', [50, 50])],
        upo: [subscales, sector('QUAD4', [50, 50])],
      }),
  },
  {
    ...upstream('sslv130d'),
    problem: `${TUBE} axisymmetry.`,
    caveats: ["Code_Aster's sub-grid scale value is an unconverged iterate; it is informative."],
    dataFiles: ['sslv130d.mmed', 'sslv130d.21', 'sslv130d.22'],
    expected: [
      ['upg.dx.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['upg.dx.f', 3e-5, 0.001, 'rel', 'analytic'],
      ['upg.sixx.a', -60, 0.005, 'rel', 'analytic'],
      ['upg.sizz.a', 100, 0.005, 'rel', 'analytic'],
      ['upg.dx.a.nr', 5.99989621e-5, 1e-6, 'rel', 'code_aster'],
      ['upg.sizz.a.nr', 99.913809276, 1e-6, 'rel', 'code_aster'],
      ['mini.dx.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['mini.sizz.a', 100, 0.005, 'rel', 'analytic'],
      ['upo.dx.a', 6e-5, 0.01, 'rel', 'analytic'],
      ['upo.dx.f', 3e-5, 0.02, 'rel', 'analytic'],
      ['upo.dx.f.nr', 2.94101104e-5, 1e-6, 'rel', 'code_aster', 'informative'],
      ['upo.sizz.a', 99.8964607, 1e-5, 'rel', 'derived'],
    ],
    async compute(context) {
      const [quadratic, triangles, mixed] = await Promise.all(
        ['mmed', '21', '22'].map(async (end) => meshedWall(await meshOf(context, `sslv130d.${end}`))),
      );
      return pressed({ upg: [upg(), quadratic], mini: [up(), triangles], upo: [subscales, mixed] });
    },
  },
  {
    ...upstream('sslv130d-gen'),
    problem: `${TUBE} axisymmetry.`,
    caveats: [GENERATED],
    expected: [
      ['quad8.dx.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['quad8.sizz.a', 100, 0.005, 'rel', 'analytic'],
      ['tria6.dx.f', 3e-5, 0.001, 'rel', 'analytic'],
      ['mini.dx.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['upo.dx.f', 3e-5, 0.001, 'rel', 'analytic'],
      ['upo.sizz.a', 100, 0.005, 'rel', 'analytic'],
    ],
    compute: () =>
      pressed({
        quad8: [upg(), wall('QUAD8', [16, 2])],
        tria6: [up(), wall('TRIA6', [16, 2])],
        mini: [up(), wall('TRIA3', [32, 16])],
        upo: [subscales, wall('QUAD4', [32, 16])],
      }),
  },
  {
    ...upstream('sslv130e'),
    problem: `${TUBE} wedges.`,
    caveats: ["The triangulation is not Code_Aster's, hence 1% on the linear cells."],
    expected: [
      ['upg.dy.a', 6e-5, 0.001, 'rel', 'analytic'],
      ['upg.sixx.a', 100, 0.005, 'rel', 'analytic'],
      ['upg.siyy.a', -60, 0.005, 'rel', 'analytic'],
      ['upo.dy.a', 6e-5, 0.01, 'rel', 'analytic'],
    ],
    compute: () =>
      pressed({ upg: [upg(), sector('PENTA15', [12, 10, 2])], upo: [subscales, sector('PENTA6', [12, 10, 2])] }),
  },
  {
    ...upstream('ssnv112a'),
    problem: `${STRETCHED} three fields, Simo-Miehe, 3D.`,
    expected: [
      ['dx.f', -2.1217941e-5, 0.001, 'rel', 'analytic'],
      ['sixx.a', 99.9566, 0.01, 'rel', 'analytic'],
      ['siyy.a', -59.9955, 0.02, 'rel', 'analytic'],
      ['sizz.a', 19.9326, 0.035, 'rel', 'analytic'],
    ],
    compute: () => expanded(upg(), simoMiehe(rubber(0.49999)), sector('HEXA20', [12, 10, 2])),
  },
  {
    ...upstream('ssnv112k'),
    problem: `${STRETCHED} two fields, logarithmic strain, 3D.`,
    expected: [
      ['dx.f', -2.1217941e-5, 5e-5, 'rel', 'analytic'],
      ['sixx.a', 99.9566, 0.001, 'rel', 'analytic'],
      ['siyy.a', -59.9955, 0.003, 'rel', 'analytic'],
      ['sizz.a', 19.9326, 0.005, 'rel', 'analytic'],
    ],
    compute: () => expanded(up(), logarithmicStrain(rubber(0.49999)), sector('HEXA20', [12, 10, 2])),
  },
  {
    ...upstream('ssnv112d'),
    problem: `${STRETCHED} three fields, Simo-Miehe, axisymmetry.`,
    dataFiles: ['sslv130d.mmed'],
    expected: [
      ['dx.f', 3e-5, 0.001, 'rel', 'analytic'],
      ['sizz.a', 99.9566, 0.005, 'rel', 'analytic'],
      ['dx.f.nr', 3.0011319811218e-5, 1e-6, 'rel', 'code_aster'],
      ['siyy.a.nr', 19.970735419254, 1e-6, 'rel', 'code_aster'],
    ],
    compute: async (context) =>
      expanded(upg(), simoMiehe(rubber(NU)), meshedWall(await meshOf(context, 'sslv130d.mmed'))),
  },
  {
    ...upstream('ssnv112i'),
    problem: `${STRETCHED} three fields, logarithmic strain, axisymmetry.`,
    dataFiles: ['sslv130d.mmed'],
    expected: [
      ['dx.f', 3e-5, 0.0005, 'rel', 'analytic'],
      ['sizz.a', 99.9566, 0.0005, 'rel', 'analytic'],
      ['dx.f.nr', 3.0011320684654e-5, 1e-6, 'rel', 'code_aster'],
      ['siyy.a.nr', 20.018509758844, 1e-6, 'rel', 'code_aster'],
    ],
    compute: async (context) =>
      expanded(upg(), logarithmicStrain(rubber(NU)), meshedWall(await meshOf(context, 'sslv130d.mmed'))),
  },
];
