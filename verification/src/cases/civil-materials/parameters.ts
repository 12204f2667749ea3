import {
  type CivilMaterial,
  CONCRETE_CLASSES,
  cohesiveDamage,
  glrcConcrete,
  keywordOf,
  mazarsConcrete,
  steel,
  uniformResponse,
} from '@asterion/civil-materials';
import { contract, type Parameters, tensor, vonMises } from '@asterion/kernel';
import type { Values, VerificationCase } from '../../case.ts';
import { suffixed } from '../../values.ts';

const PACKAGE = 'civil-materials';
const MANUAL = "Code_Aster's manual of DEFI_MATER_GC";

/** Every quantity of a set, by its keyword in lower case. */
function derived(material: CivilMaterial, data: Parameters): Values {
  const { parameters, properties } = material.derive(data);
  return Object.fromEntries(
    Object.entries({ ...parameters, ...properties }).map(([name, value]) => [
      (keywordOf(name) ?? name).toLowerCase(),
      value,
    ]),
  );
}

function byClass(unit: string): Values {
  const sets = CONCRETE_CLASSES.map((name) => {
    const set = derived(glrcConcrete, { class: name, unit });
    return suffixed(
      { ...set, epsi_cu1: set.epsi_lim, glrc_sum: set.fcj + set.ftj + set.epsi_c },
      name.split('/')[0].toLowerCase(),
    );
  });
  return Object.assign({}, ...sets);
}

/** Stretches a cell of the given volume along a direction until it is damaged, then compresses it. */
function crackAndClose([x, y, z]: readonly number[], volume: number): Values {
  const data = { E: 30000, NU: 0.2, FT: 2.98638725404883, FC: 29.8638725404883, GF: 0.1, P: 5, LARG_BANDE: 100 };
  const set = cohesiveDamage.derive(data);
  const direction = tensor({ xx: x * x, yy: y * y, zz: z * z, xy: x * y, xz: x * z, yz: y * z });
  const [tension, compression] = [2.86e-4, -1.8e-4].map((size) =>
    direction.map((value) => (size * value) / (x * x + y * y + z * z)),
  );
  const { damage, stress } = uniformResponse(set, tension);
  const work = 0.5 * volume * contract(uniformResponse(set, compression, damage).stress, compression);
  return {
    ...derived(cohesiveDamage, data),
    sig_c: set.properties.confinedThreshold,
    damage,
    von_mises: vonMises(stress),
    work,
  };
}

export const cases: VerificationCase[] = [
  {
    name: 'manual-bael-example',
    package: PACKAGE,
    problem: 'Mazars parameters from BAEL 91 for 40 MPa, in Pa.',
    source: MANUAL,
    expected: [
      ['e', 37619424600, 5e-6, 'rel', 'code_aster'],
      ['nu', 0.2, 5e-6, 'rel', 'code_aster'],
      ['bt', 12539.8082, 5e-6, 'rel', 'code_aster'],
      ['k', 0.7, 5e-6, 'rel', 'code_aster'],
      ['at', 0.7, 5e-6, 'rel', 'code_aster'],
      ['epsi_lim', 0.0035, 5e-6, 'rel', 'code_aster'],
      ['bc', 1667.41558, 5e-6, 'rel', 'code_aster'],
      ['sigm_lim', 24000000, 5e-6, 'rel', 'code_aster'],
      ['ac', 1.28292129, 5e-6, 'rel', 'code_aster'],
      ['epsd0', 7.97460364e-5, 5e-6, 'rel', 'code_aster'],
      ['ftj', 3000000, 5e-6, 'rel', 'code_aster'],
      ['epsi_c', 0.00212036757, 5e-6, 'rel', 'code_aster'],
    ],
    compute: () => derived(mazarsConcrete, { CODIFICATION: 'BAEL91', UNITE_CONTRAINTE: 'Pa', FCJ: 40e6 }),
  },
  {
    name: 'manual-bael-table',
    package: PACKAGE,
    problem: 'Mazars parameters from BAEL 91 for four strengths.',
    source: MANUAL,
    expected: [
      ['e.fc30', 34180, 0.6, 'abs', 'code_aster'],
      ['epsi_c.fc30', 0.00193, 6e-6, 'abs', 'code_aster'],
      ['bt.fc30', 14241, 0.6, 'abs', 'code_aster'],
      ['bc.fc30', 1835.2, 0.06, 'abs', 'code_aster'],
      ['ac.fc30', 1.128, 0.0006, 'abs', 'code_aster'],
      ['e.fc35', 35982, 0.6, 'abs', 'code_aster'],
      ['epsi_c.fc35', 0.00203, 6e-6, 'abs', 'code_aster'],
      ['bt.fc35', 13327, 0.6, 'abs', 'code_aster'],
      ['bc.fc35', 1743.3, 0.06, 'abs', 'code_aster'],
      ['ac.fc35', 1.209, 0.0006, 'abs', 'code_aster'],
      ['e.fc45', 39126, 0.6, 'abs', 'code_aster'],
      ['epsi_c.fc45', 0.00221, 6e-6, 'abs', 'code_aster'],
      ['bt.fc45', 11856, 0.6, 'abs', 'code_aster'],
      ['bc.fc45', 1603.2, 0.06, 'abs', 'code_aster'],
      ['ac.fc45', 1.351, 0.0006, 'abs', 'code_aster'],
      ['e.fc50', 40524, 0.6, 'abs', 'code_aster'],
      ['epsi_c.fc50', 0.00228, 6e-6, 'abs', 'code_aster'],
      ['bt.fc50', 11257, 0.6, 'abs', 'code_aster'],
      ['bc.fc50', 1547.9, 0.06, 'abs', 'code_aster'],
      ['ac.fc50', 1.415, 0.0006, 'abs', 'code_aster'],
    ],
    compute: () =>
      Object.assign(
        {},
        ...[30, 35, 45, 50].map((FCJ) =>
          suffixed(derived(mazarsConcrete, { code: 'bael91', unit: 'MPa', FCJ }), `fc${FCJ}`),
        ),
      ),
  },
  {
    name: 'manual-acier',
    package: PACKAGE,
    problem: 'The default parameters of a steel.',
    source: MANUAL,
    expected: [
      ['nu', 0.3, 1e-8, 'rel', 'code_aster'],
      ['d_sigm_epsi', 20000000, 1e-8, 'rel', 'code_aster'],
      ['sigm_lim', 363636364, 1e-8, 'rel', 'code_aster'],
      ['epsi_lim', 0.01, 1e-8, 'rel', 'code_aster'],
      ['epsi_elas', 0.002, 1e-8, 'rel', 'code_aster'],
    ],
    compute: () => derived(steel, { E: 2e11, SY: 400e6 }),
  },
  {
    name: 'ec2-table',
    package: PACKAGE,
    problem: 'The strengths, moduli and strains of four classes.',
    source: 'EN 1992-1-1, table 3.1',
    expected: [
      ['ftj.c12', 1.6, 0.05, 'abs', 'external'],
      ['e.c12', 27000, 500, 'abs', 'external'],
      ['epsi_c.c12', 0.0018, 5e-5, 'abs', 'external'],
      ['ftj.c30', 2.9, 0.05, 'abs', 'external'],
      ['e.c30', 33000, 500, 'abs', 'external'],
      ['epsi_c.c30', 0.0022, 5e-5, 'abs', 'external'],
      ['ftj.c55', 4.2, 0.05, 'abs', 'external'],
      ['e.c55', 38000, 500, 'abs', 'external'],
      ['epsi_c.c55', 0.0025, 5e-5, 'abs', 'external'],
      ['epsi_cu1.c55', 0.0032, 5e-5, 'abs', 'external'],
      ['ftj.c90', 5, 0.05, 'abs', 'external'],
      ['e.c90', 44000, 500, 'abs', 'external'],
      ['epsi_c.c90', 0.0028, 5e-5, 'abs', 'external'],
      ['epsi_cu1.c90', 0.0028, 5e-5, 'abs', 'external'],
    ],
    compute: () => byClass('MPa'),
  },
  {
    name: 'zzzz123a',
    package: PACKAGE,
    problem: 'Checksums of the GLRC concrete for seven classes, in Pa.',
    source: 'Code_Aster 15.2, test zzzz123a',
    expected: [
      ['e.c12', 27085177094.78816, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c12', 21572444.83829715, 1e-9, 'rel', 'code_aster'],
      ['e.c25', 31475806211.219345, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c25', 35564963.92208441, 1e-9, 'rel', 'code_aster'],
      ['e.c40', 35220462290.13441, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c40', 51508821.288179696, 1e-9, 'rel', 'code_aster'],
      ['e.c50', 37277869092.81466, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c50', 62071626.42735704, 1e-9, 'rel', 'code_aster'],
      ['e.c55', 38214206462.839, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c55', 67214293.62061588, 1e-9, 'rel', 'code_aster'],
      ['e.c70', 40742817785.74898, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c70', 82610473.65224817, 1e-9, 'rel', 'code_aster'],
      ['e.c90', 43630531501.858055, 1e-9, 'rel', 'code_aster'],
      ['glrc_sum.c90', 103044637.80715597, 1e-9, 'rel', 'code_aster'],
    ],
    compute: () => byClass('Pa'),
  },
  {
    name: 'mazars-sets',
    package: PACKAGE,
    problem: 'Mazars parameters from two classes, and from tests with two parameters given.',
    source: `The formulas of ${MANUAL}`,
    expected: [
      ['epsd0.c30', 8.820861398e-5, 1e-8, 'rel', 'derived'],
      ['bc.c30', 1635.400219, 1e-8, 'rel', 'derived'],
      ['ac.c30', 1.393038229, 1e-8, 'rel', 'derived'],
      ['sigm_lim.c30', 22.8, 1e-8, 'rel', 'derived'],
      ['epsd0.c70', 0.0001131604023, 1e-8, 'rel', 'derived'],
      ['bc.c70', 1308.602181, 1e-8, 'rel', 'derived'],
      ['ac.c70', 2.012502087, 1e-8, 'rel', 'derived'],
      ['bt.essai', 10322.58065, 1e-8, 'rel', 'derived'],
      ['ac.essai', 1.030323508, 1e-8, 'rel', 'derived'],
    ],
    compute: () => ({
      ...suffixed(derived(mazarsConcrete, { class: 'C30/37', unit: 'MPa' }), 'c30'),
      ...suffixed(derived(mazarsConcrete, { class: 'C70/85', unit: 'Pa' }), 'c70'),
      ...suffixed(
        derived(mazarsConcrete, { FCJ: 35, EIJ: 32000, FTJ: 3.1, EPSI_C: 2.2e-3, NU: 0.18, EPSD0: 8e-5, BC: 1500 }),
        'essai',
      ),
    }),
  },
  {
    name: 'ssnv234a',
    package: PACKAGE,
    problem: 'ENDO_FISS_EXP: its parameters, and a uniform strain in a plane.',
    source: 'Code_Aster 15.2, test ssnv234a',
    expected: [
      ['tau', 28.540432560041864, 1e-8, 'rel', 'analytic'],
      ['sig0', 0.9189023780033017, 1e-8, 'rel', 'analytic'],
      ['sig_c', 3, 1e-8, 'rel', 'analytic'],
      ['m', 11.11111111111111, 1e-8, 'rel', 'analytic'],
      ['k', 0.0015, 1e-8, 'rel', 'analytic'],
      ['rest_rigidite', 9534.485089, 1e-8, 'rel', 'derived'],
      ['c_grad_vari', 1.875, 1e-8, 'rel', 'derived'],
      ['damage', 0.2, 0.001, 'rel', 'analytic'],
      ['von_mises', 0.9, 0.001, 'rel', 'analytic'],
      ['work', 0.00163337534095, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () => crackAndClose([1, 2, 0], 4),
  },
  {
    name: 'ssnv234b',
    package: PACKAGE,
    problem: 'ENDO_FISS_EXP under a uniform strain in space.',
    source: 'Code_Aster 15.2, test ssnv234b',
    expected: [
      ['damage', 0.2, 0.001, 'rel', 'analytic'],
      ['von_mises', 0.9, 0.001, 'rel', 'analytic'],
      ['work', 0.0032667506819, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () => crackAndClose([1, 2, 3], 8),
  },
  {
    name: 'endo-fiss-set',
    package: PACKAGE,
    problem: 'ENDO_FISS_EXP from the initial fracture energy, in SI units.',
    source: 'An independent computation',
    expected: [
      ['sig0', 895039.8112, 1e-8, 'rel', 'derived'],
      ['tau', 38.71604489, 1e-8, 'rel', 'derived'],
      ['p', 2.461840949, 1e-8, 'rel', 'derived'],
      ['q', 1.228296079, 1e-8, 'rel', 'derived'],
      ['m', 20.22500745, 1e-8, 'rel', 'derived'],
      ['rest_rigidite', 15596.5806, 1e-8, 'rel', 'derived'],
    ],
    compute: () =>
      derived(cohesiveDamage, {
        E: 32e9,
        NU: 0.18,
        FT: 3.2e6,
        FC: 40e6,
        GF: 120,
        LARG_BANDE: 0.06,
        G_INIT: 30,
        Q_REL: 0.5,
        REST_RIGI_FC: 0.95,
      }),
  },
];
