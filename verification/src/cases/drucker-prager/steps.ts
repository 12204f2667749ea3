import { componentsOf, createResponse, createStep, tensor } from '@asterion/kernel';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import type { VerificationCase } from '../../case.ts';
import { DILATANT, LINEAR, PARABOLIC } from './materials.ts';

export const cases: VerificationCase[] = [
  {
    name: 'dp-return',
    package: 'laws-drucker-prager',
    problem:
      'Single steps from zero stress, onto the cone and the apex, below and across the end of softening, with their tangents.',
    source: 'An independent evaluation of the closed-form return, its tangents confirmed by finite differences',
    expected: [
      ['sig_xx.cone_lin', -7330159.039, 1e-8, 'rel', 'derived'],
      ['sig_xy.cone_lin', 3638892.021, 1e-8, 'rel', 'derived'],
      ['v1.cone_lin', 0.002967350902, 1e-8, 'rel', 'derived'],
      ['d_xxxy.cone_lin', -917237325.1, 1e-8, 'rel', 'derived'],
      ['v1.cone_par', 0.002980753573, 1e-8, 'rel', 'derived'],
      ['d_xxyy.cone_par', 2749623414, 1e-8, 'rel', 'derived'],
      ['v1.cone_cross', 0.01059041272, 1e-8, 'rel', 'derived'],
      ['d_xxyy.cone_cross', 2772889881, 1e-8, 'rel', 'derived'],
      ['sig_xx.na', -6002749.183, 1e-8, 'rel', 'derived'],
      ['v2.na', 0.0005258773859, 1e-8, 'rel', 'derived'],
      ['d_xxyy.na', 2946308968, 1e-8, 'rel', 'derived'],
      ['d_yyxx.na', 5324745377, 1e-8, 'rel', 'derived'],
      ['v1.na_cross', 0.01136226136, 1e-8, 'rel', 'derived'],
      ['d_xxyy.na_cross', 3147593596, 1e-8, 'rel', 'derived'],
      ['sig_xx.apex_lin', 1713289.179, 1e-8, 'rel', 'derived'],
      ['sig_xy.apex_lin', 0, 0.001, 'abs', 'derived'],
      ['v1.apex_lin', 0.004369218562, 1e-8, 'rel', 'derived'],
      ['d_xxyy.apex_lin', -213055919.8, 1e-8, 'rel', 'derived'],
      ['sig_xx.apex_par', 1526286.699, 1e-8, 'rel', 'derived'],
      ['d_xxyy.apex_par', -222541822.7, 1e-8, 'rel', 'derived'],
      ['sig_xx.apex_cross', 575757.5758, 1e-8, 'rel', 'derived'],
      ['v1.apex_cross', 0.01160694722, 1e-8, 'rel', 'derived'],
      ['v1.apex_plateau', 0.02260694722, 1e-8, 'rel', 'derived'],
    ],
    compute() {
      const [linear, parabolic] = [LINEAR, PARABOLIC].map((parameters) => druckerPrager.create(parameters));
      const dilatant = druckerPragerNonAssociated.create(DILATANT);
      const shear = tensor({ xx: 1e-3, yy: -3e-3, zz: 0.5e-3, xy: 1.2e-3, xz: -0.4e-3, yz: 0.7e-3 });
      const pull = tensor({ xx: 1e-3, yy: 0.8e-3, zz: 0.9e-3, xy: 0.05e-3 });
      const steps = [
        ['cone_lin', linear, 0.002, shear],
        ['cone_par', parabolic, 0.002, shear],
        ['cone_cross', parabolic, 0.0095, shear],
        ['na', dilatant, 0.002, shear],
        ['na_cross', dilatant, 0.0095, shear],
        ['apex_lin', linear, 0.002, pull],
        ['apex_par', parabolic, 0.002, pull],
        ['apex_cross', linear, 0.009, pull],
        ['apex_plateau', parabolic, 0.02, pull],
      ] as const;
      const entries = steps.flatMap(([name, law, p, increment]) => {
        const [step, response] = [createStep(law), createResponse(law)];
        step.state[0] = p;
        step.strainIncrement.set(increment);
        law.integrate(step, response);
        const { xx, xy } = componentsOf(response.stress);
        const { state, tangent: D } = response;
        const values = {
          sig_xx: xx,
          sig_xy: xy,
          v1: state[0],
          v2: state[1],
          d_xxyy: D[1],
          d_yyxx: D[6],
          d_xxxy: D[3] / Math.SQRT2,
        };
        return Object.entries(values).map(([quantity, value]) => [`${quantity}.${name}`, value]);
      });
      return Object.fromEntries(entries);
    },
  },
];
