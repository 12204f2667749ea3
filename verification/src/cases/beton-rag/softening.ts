import type { Component, Parameters } from '@asterion/kernel';
import { softeningOf } from '@asterion/laws-beton-rag';
import type { VerificationCase } from '../../case.ts';
import { plotLoop, stepsTo } from '../../point.ts';
import { ramp } from '../../values.ts';
import { BASE, CLOSED_FORM, PACKAGE, RESTRAINED, run, valuesAt } from './common.ts';

const peak: VerificationCase = {
  name: 'rag_peak',
  package: PACKAGE,
  problem: 'The constants of the damage curves, their peaks, and pure shear.',
  source: CLOSED_FORM,
  caveats: ['Code_Aster 13.2 gives no stress for a pure yz shear.'],
  expected: [
    ['mt', 1.453135165, 1e-8, 'rel', 'derived'],
    ['sut', 6.294136373, 1e-8, 'rel', 'derived'],
    ['mc', 1.947673086, 1e-8, 'rel', 'derived'],
    ['suc', 33.7504172, 1e-8, 'rel', 'derived'],
    ['tension.peak', 3, 1e-6, 'rel', 'derived'],
    ['compression.peak', -38.3, 1e-6, 'rel', 'derived'],
    ['biaxial.peak', -42.31172921, 0.0001, 'rel', 'derived'],
    ['capped.sig', 3, 1e-6, 'rel', 'derived'],
    ['capped.peak', 3.342351875, 0.0001, 'rel', 'derived'],
    ['postpeak.lc2', -24.32455496, 1e-6, 'rel', 'derived'],
    ['shear_xy', 2.468759629, 1e-7, 'rel', 'derived'],
    ['shear_yz', 2.468759629, 1e-7, 'rel', 'derived'],
  ],
  compute(context) {
    const stresses = (strain: number, steps: number, changes: Parameters = {}, axes = ['xx']) =>
      run(
        { ACTIV_FL: 0, ...changes },
        { strain: Object.fromEntries(axes.map((axis) => [axis, ramp(strain)])), times: stepsTo([1, steps]) },
      ).column('sig_xx');
    const shear = (component: Component) =>
      valuesAt(run({ ACTIV_FL: 0 }, { strain: { ...RESTRAINED, [component]: ramp(1e-4) }, times: [1] }))[
        `sig_${component}`
      ];
    const { tension, compression } = softeningOf(BASE);
    for (const strain of [6e-4, -6e-3]) {
      plotLoop(context, run({ ACTIV_FL: 0 }, { strain: { xx: ramp(strain) }, times: stepsTo([1, 60]) }), 'xx');
    }
    const brittle = { EPS_TRAC: 1.1e-4 };
    return {
      mt: tension.exponent,
      sut: tension.scaleStress,
      mc: compression.exponent,
      suc: compression.scaleStress,
      'tension.peak': Math.max(...stresses(3.6e-4, 40)),
      'compression.peak': Math.min(...stresses(-4e-3, 40)),
      'biaxial.peak': Math.min(...stresses(-3e-3, 300, {}, ['xx', 'yy'])),
      'capped.sig': stresses(1.1e-4, 11, brittle)[11],
      'capped.peak': Math.max(...stresses(3e-4, 300, brittle)),
      'postpeak.lc2': stresses(-5e-3, 25, { LC_COMP: 2 })[25],
      shear_xy: shear('xy'),
      shear_yz: shear('yz'),
    };
  },
};

const BAR = { NU: 0, ACTIV_FL: 0 };
const STEPS = 2000;

/** Per volume, by the trapezoidal rule. */
function work(changes: Parameters, strain: number, elementSize?: number): number {
  const stress = run(
    { ...BAR, ...changes },
    { strain: { ...RESTRAINED, xx: ramp(strain) }, times: stepsTo([1, STEPS]), elementSize },
  ).column('sig_xx');
  return ((stress.reduce((sum, value) => sum + value) - stress[STEPS] / 2) * strain) / STEPS;
}

const energy: VerificationCase = {
  name: 'rag_energy',
  package: PACKAGE,
  problem: 'The work to rupture, and its scaling to a fracture energy for two element sizes.',
  source: CLOSED_FORM,
  expected: [
    ['tension.lc1', 0.001059015818, 0.0002, 'rel', 'derived'],
    ['compression.lc1.7', 0.1833346645, 0.0002, 'rel', 'derived'],
    ['lc_trac.l0.02', 6.671228425, 1e-5, 'rel', 'derived'],
    ['gf.l0.02', 0.0001, 0.0002, 'rel', 'derived'],
    ['lc_trac.l0.1', 0.9150739589, 1e-5, 'rel', 'derived'],
    ['gf.l0.1', 0.0001, 0.0002, 'rel', 'derived'],
  ],
  compute() {
    const fracture = { tensileFractureEnergy: 1e-4 };
    const scaled = [0.02, 0.1].flatMap((size) => {
      const { ductility } = softeningOf({ ...BASE, ...BAR, ...fracture }, size).tension;
      return [
        [`lc_trac.l${size}`, ductility],
        [`gf.l${size}`, size * work(fracture, 1.8e-4 * (1 + 10 * ductility), size)],
      ];
    });
    return {
      'tension.lc1': work({}, 2e-3),
      'compression.lc1.7': work({ LC_COMP: 1.7 }, -4e-2),
      ...Object.fromEntries(scaled),
    };
  },
};

export const cases = [peak, energy];
