import type { Law } from '@asterion/kernel';
import { betonRag } from '@asterion/laws-beton-rag';
import { laws as chabocheLaws, chabocheVariant } from '@asterion/laws-chaboche';
import { brittleDamage, concreteDamage, mazars } from '@asterion/laws-damage';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { elastic, isotropicLinear, isotropicTabulated, kinematicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { planeStress } from '@asterion/plane-stress-deborst';

const ELASTICITY = { E: 200_000, NU: 0.3 };
const STEEL = {
  ...ELASTICITY,
  R_0: 150,
  R_I: 250,
  B: 20,
  K: 0.6,
  W: 15,
  A_I: 0.7,
  C1_I: 60_000,
  G1_0: 800,
  C2_I: 8000,
  G2_0: 60,
};
const OTHER_PARTS = {
  C_I: 60_000,
  G_0: 800,
  MU: 40,
  Q_0: 30,
  Q_M: 300,
  N: 6,
  UN_SUR_K: 1 / 400,
  DELTA1: 0.2,
  DELTA2: 0.6,
};
const BILINEAR = { ...ELASTICITY, SY: 200, D_SIGM_EPSI: 2000 };
const CONE = { ...ELASTICITY, ALPHA: 0.02, SY: 200, H: 500, DILAT: 0.01, P_ULTM: 10 };

export const twoBackStresses = () => chabocheVariant('VMIS_CIN2_CHAB').create(STEEL);

export const reactiveConcrete = () =>
  betonRag.create({
    E: 32000,
    NU: 0.2,
    F_T: 3,
    EPS_TRAC: 1.8e-4,
    F_C: 38.3,
    EPS_COMP: 2e-3,
    LC_TRAC: 1.5,
    LC_COMP: 1.7,
    EPS_0: 0.0035,
    TAU_0: 5,
    K_RS: 89000,
    K_IS: 22000,
    ETA_RS: 156000,
    ETA_IS: 410000,
    K_RD: 42000,
    K_ID: 22000,
    ETA_RD: 117000,
    ETA_ID: 840000,
    BIOT_GEL: 0.3,
    MODU_GEL: 27700,
    VOL_GEL: 0.003,
    AVANC_LI: 0.06,
    PARA_CIN: 0.1,
    SEUIL_SR: 0.2,
    ENR_AC_G: 47000,
    VALE_REF: 20,
    W_EAU_0: 1,
    A_VAN_GE: 18,
  });

export function everyLaw(): [string, Law][] {
  const solids = [
    elastic.create(ELASTICITY),
    isotropicLinear.create(BILINEAR),
    kinematicLinear.create(BILINEAR),
    isotropicTabulated.create({
      NU: 0.3,
      SIGM: [
        [0.001, 200],
        [0.02, 330],
        [1, 450],
      ],
    }),
    nortonHoff.create({ SY: 200 }),
    druckerPrager.create(CONE),
    druckerPragerNonAssociated.create(CONE),
    reactiveConcrete(),
    mazars.create({ E: 32000, NU: 0.2, EPSD0: 1e-4, AT: 0.7, BT: 1e4, AC: 1.2, BC: 1500, K: 0.7 }),
    brittleDamage.create({ E: 32000, NU: 0.2, SY: 3, D_SIGM_EPSI: -3 }),
    concreteDamage.create({ E: 32000, NU: 0.2, SYT: 3, D_SIGM_EPSI: -3 }),
    ...chabocheLaws.filter(({ keyword }) => keyword).map((law) => law.create({ ...STEEL, ...OTHER_PARTS })),
  ];
  return [
    ...solids.map((law): [string, Law] => [law.definition.name, law]),
    ['chaboche-2 in plane stress', planeStress(twoBackStresses())],
  ];
}
