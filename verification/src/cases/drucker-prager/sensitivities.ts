import type { FieldView, Position } from '@asterion/fem';
import { druckerPrager } from '@asterion/laws-drucker-prager';
import { mappedMesh } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { ramp } from '../../values.ts';
import { CONFINEMENT, PARABOLIC, pointValues } from './materials.ts';

const SOURCE =
  "An independent direct differentiation, confirmed by central differences; Code_Aster's tests publish no figures";

function cavityValues(view: FieldView): Record<string, number> {
  const { values, positions } = view.pointField('p');
  const distances = Array.from(values, (_, i) => Math.hypot(positions[3 * i] - 3, positions[3 * i + 1]));
  return {
    dx_a: view.probe({ value: 'ux', at: [3, 0] }),
    dy_b: view.probe({ value: 'uy', at: [0, 3] }),
    v1_g: values[distances.indexOf(Math.min(...distances))],
  };
}

/** The outward unit normal of the quadratic edges that stand for a circle cut in six, at one of their points. */
function meshedNormal([x, y]: Position): [number, number] {
  const span = Math.PI / 12;
  const middle = (Math.min(Math.floor(Math.atan2(y, x) / span), 5) + 0.5) * span;
  const [c, s] = [Math.cos(middle), Math.sin(middle)];
  const [radial, along] = [c * x + s * y, c * y - s * x];
  // On the unit circle an edge is (1 − sag ξ², half ξ); the ratio of the two gives ξ whatever the radius.
  const [sag, half] = [1 - Math.cos(span / 2), Math.sin(span / 2)];
  const ratio = along / radial;
  const xi = (2 * ratio) / (half + Math.sqrt(half * half + 4 * ratio * ratio * sag));
  const angle = middle + Math.atan2(2 * sag * xi, half);
  return [Math.cos(angle), Math.sin(angle)];
}

const PLOTS: readonly StepPlot[] = [
  { title: 'Stress', xLabel: 'time', yLabel: 'stress (Pa)', y: ['sig_xx', 'sig_zz'] },
  { title: 'Cumulated plastic strain', xLabel: 'time', yLabel: 'p', y: ['v1'] },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    name: 'sensm12a',
    package: 'material-point',
    problem: 'Oedometric tension with parabolic hardening: derivatives with respect to the load.',
    source: SOURCE,
    caveats: ['The original mesh is not available; its width was chosen so that the stress is half the force.'],
    expected: [
      ['sig_xx.t1', 31277493.76, 1e-6, 'rel', 'derived'],
      ['dsig_xx.f.t0.2', 0.0705794942, 1e-6, 'rel', 'derived'],
      ['dsig_xx.f.t1', 0.2782921148, 1e-6, 'rel', 'derived'],
      ['v1.t1', 0.006992135532, 1e-6, 'rel', 'derived'],
      ['dv1.f.t0.2', 1.968118249e-11, 1e-6, 'rel', 'derived'],
      ['dv1.f.t1', 4.544064944e-11, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const force = 1e8;
      const law = druckerPrager.create({ ...PARABOLIC, SY_ULTM: 1e8 });
      const values = pointValues(
        {
          law,
          times: [{ to: 1, steps: 5 }],
          strain: { xx: 0, zz: 0 },
          stress: { yy: ramp(force / 2) },
          sensitivities: [{ load: 'yy', name: 'f' }],
        },
        0,
      );
      return Object.fromEntries(
        Object.entries(values).map(([name, value]) => [name, name.includes('.f.') ? value / force : value]),
      );
    },
  },
  {
    name: 'sensm13a',
    package: 'material-point',
    problem: 'A triaxial test with parabolic softening: derivatives with respect to six parameters.',
    source: SOURCE,
    expected: [
      ['sig_zz.t1.34', -6687390.308, 1e-6, 'rel', 'derived'],
      ['dsig_zz.e.t1.34', 7.141562393e-5, 1e-6, 'rel', 'derived'],
      ['dsig_zz.nu.t1.34', 301936.3272, 1e-6, 'rel', 'derived'],
      ['dsig_zz.alpha.t1.34', -14441059.15, 1e-6, 'rel', 'derived'],
      ['dsig_zz.p_ultm.t1.34', -181860852.1, 1e-6, 'rel', 'derived'],
      ['dsig_zz.sy.t1.34', -0.4099168677, 1e-6, 'rel', 'derived'],
      ['dsig_zz.sy_ultm.t1.34', -1.420054508, 1e-6, 'rel', 'derived'],
      ['v1.t1.34', 0.006199848094, 1e-6, 'rel', 'derived'],
      ['dv1.e.t1.34', 2.618418428e-13, 1e-6, 'rel', 'derived'],
      ['dv1.nu.t1.34', 0.001107034567, 1e-6, 'rel', 'derived'],
      ['dv1.alpha.t1.34', 0.005537328819, 1e-6, 'rel', 'derived'],
      ['dv1.p_ultm.t1.34', -0.04679898406, 1e-6, 'rel', 'derived'],
      ['dv1.sy.t1.34', -1.054855553e-10, 1e-6, 'rel', 'derived'],
      ['dv1.sy_ultm.t1.34', -3.654283344e-10, 1e-6, 'rel', 'derived'],
      ['dsig_zz.sy_ultm.t2', -1.492537313, 1e-6, 'rel', 'derived'],
      ['dsig_zz.sy.t2', 0, 1e-6, 'abs', 'derived'],
      ['dv1.alpha.t2', 0.02787966743, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const lateral = ramp(CONFINEMENT, 0.01);
      return pointValues({
        law: druckerPrager.create(PARABOLIC),
        times: [{ to: 1, steps: 100 }],
        stress: { xx: lateral, yy: lateral },
        strain: { zz: ramp(-0.015) },
        sensitivities: ['E', 'NU', 'ALPHA', 'P_ULTM', 'SY', 'SY_ULTM'],
      });
    },
  },
  {
    name: 'dp-cavity',
    package: 'fem',
    problem:
      'A tunnel is excavated in rock under unequal stresses: derivatives of the convergence and the plastic strain with respect to five parameters.',
    source: SOURCE,
    caveats: ['It stands in for sensm14a, whose mesh is not available.'],
    expected: [
      ['dx_a', -0.008724197674, 1e-6, 'rel', 'derived'],
      ['v1_g', 0.0006330061455, 1e-6, 'rel', 'derived'],
      ['ddx_a.e', 1.429265778e-12, 1e-5, 'rel', 'derived'],
      ['ddy_b.nu', 0.01221823483, 1e-5, 'rel', 'derived'],
      ['ddx_a.alpha', 0.003286486574, 1e-5, 'rel', 'derived'],
      ['dv1_g.sy', -5.344180287e-11, 1e-5, 'rel', 'derived'],
      ['dv1_g.h', -3.321446188e-14, 1e-5, 'rel', 'derived'],
    ],
    async compute() {
      const traction = (share: (time: number) => number) => ({
        x: (position: Position, time: number) => -11e6 * share(time) * meshedNormal(position)[0],
        y: (position: Position, time: number) => -15.4e6 * share(time) * meshedNormal(position)[1],
      });
      const { solution } = await solved({
        mesh: mappedMesh({
          cell: 'QUAD8',
          divisions: [8, 6],
          map: (u, v) => [Math.cos((Math.PI / 2) * v), Math.sin((Math.PI / 2) * v)].map((x) => 3 * 10 ** u * x),
        }),
        model: 'plane-strain',
        materials: [
          { law: druckerPrager.create({ E: 5.8e9, NU: 0.3, ALPHA: 0.328, SY: 2.11e6, P_ULTM: 0.01225, H: 1.7e10 }) },
        ],
        supports: [
          { group: 'v0', uy: 0 },
          { group: 'v1', ux: 0 },
        ],
        loads: [
          { group: 'u1', traction: traction(() => 1) },
          { group: 'u0', traction: traction((time) => time / 2 - 1) },
        ],
        times: [0, 1, 2],
        sensitivities: ['E', 'NU', 'ALPHA', 'SY', 'H'],
        newton: { tolerance: 1e-10 },
      });
      const derivatives = [...solution.derivatives].flatMap(([parameter, view]) =>
        Object.entries(cavityValues(view)).map(([name, value]) => [`d${name}.${parameter.toLowerCase()}`, value]),
      );
      return { ...cavityValues(solution), ...Object.fromEntries(derivatives) };
    },
  },
]);
