import {
  defineLaw,
  ELASTIC_PARAMETERS,
  Elasticity,
  InputError,
  type Points,
  rounded,
  TabulatedFunction,
} from '@asterion/kernel';
import { IsotropicPlasticity } from './isotropic.ts';
import { YieldRadius } from './yield-radius.ts';

const MODULUS_AGREEMENT = 1e-3;

/** von Mises plasticity whose yield radius follows a tensile curve. */
export const isotropicTabulated = defineLaw(
  {
    name: 'von-mises-isotropic-tabulated',
    keyword: 'VMIS_ISOT_TRAC',
    summary: 'von Mises plasticity with isotropic hardening from a tensile curve',
    parameters: {
      ...ELASTIC_PARAMETERS,
      youngModulus: {
        ...ELASTIC_PARAMETERS.youngModulus,
        meaning: "Young's modulus, only compared with the one that the yield point gives",
        optional: true,
      },
      tensileCurve: {
        kind: 'curve',
        keyword: 'SIGM',
        meaning: 'tensile curve, as [total strain, stress] points from the yield point on',
        variable: 'strain',
        dimensions: [{}, { stress: 1 }],
        typical: [
          [0.001, 200],
          [0.004, 260],
          [0.02, 330],
          [0.2, 450],
        ],
      },
      beyondCurve: {
        kind: 'choice',
        keyword: 'PROL_DROITE',
        meaning: 'hardening after the last point: none, or that of the last segment',
        options: { constant: 'CONSTANT', linear: 'LINEAIRE' },
        default: 'constant',
      },
    },
  },
  (parameters) => {
    const { tensileCurve, beyondCurve, youngModulus: given } = parameters;
    const { E, radius } = readTensileCurve(tensileCurve);
    const last = radius.slopes.length - 1;
    if (beyondCurve === 'linear' && last > 0) radius.slopes[last] = radius.slopes[last - 1];

    const elasticity = new Elasticity({ ...parameters, youngModulus: TabulatedFunction.constant(E) });
    const differing = given?.values.find((value) => Math.abs(value / E - 1) > MODULUS_AGREEMENT);
    const warnings = differing
      ? [`The yield point of the tensile curve gives E = ${rounded(E)}, used in place of ${differing}.`]
      : [];
    return Object.assign(new IsotropicPlasticity(elasticity, () => radius), { warnings });
  },
);

/** The yield point gives E; R then passes through (ε − σ/E, σ). */
function readTensileCurve(curve: Points): { E: number; radius: YieldRadius } {
  const first = curve.length > 1 && curve[0][0] === 0 && curve[0][1] === 0 ? 1 : 0;
  const refuse = (k: number, message: string) => new InputError(message, { path: ['tensileCurve', first + k] });
  const points = curve.slice(first);
  const [yieldStrain, yieldStress] = points[0];
  if (!(yieldStrain > 0 && yieldStress > 0)) {
    throw refuse(0, 'The tensile curve must start at the yield point [σy/E, σy], in total strain, not plastic strain.');
  }

  const E = yieldStress / yieldStrain;
  const radius = new YieldRadius(points.length);
  const { starts, radii, slopes } = radius;
  radii[0] = yieldStress;
  for (let k = 1; k < points.length; k++) {
    const [strain, stress] = points[k];
    starts[k] = strain - stress / E;
    radii[k] = stress;
    if (stress < 0) throw refuse(k, `The stresses of the tensile curve must be ≥ 0; got ${stress}.`);
    if (starts[k] <= starts[k - 1]) {
      throw refuse(
        k,
        `The tensile curve is as steep as E = ${E} before the strain ${strain}. Start it at the yield point.`,
      );
    }
    slopes[k - 1] = (radii[k] - radii[k - 1]) / (starts[k] - starts[k - 1]);
  }
  return { E, radius };
}
