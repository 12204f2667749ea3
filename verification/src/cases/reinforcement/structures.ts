import { Designer, type DesignParameters, Envelope, type Forces } from '@asterion/reinforcement';
import type { Values, VerificationCase } from '../../case.ts';
import { prefixed } from '../../values.ts';
import {
  coverOf,
  customUltimate,
  designed,
  EC2,
  forcesOf,
  service,
  UPSTREAM_FAULTS,
  valuesOf,
  withAliases,
} from './common.ts';

const GIVEN_FORCES = 'The element forces are input, recomputed independently on the meshes of the original test.';

function enveloped(name: string, combinations: readonly (readonly [DesignParameters, Forces])[]): Values {
  const envelope = new Envelope();
  for (const [i, [parameters, forces]] of combinations.entries())
    envelope.add(String(i + 1), forces, new Designer(parameters));
  const { design, governing } = envelope.result();
  return prefixed(name, { ...valuesOf(design, governing.designer.section), governing: Number(governing.combination) });
}

const tank = { thickness: 0.4, split: 'least-x' } as const;
const slab: DesignParameters = { ...EC2, thickness: 0.12, steel: { fyk: 450e6 } };
const slabForces = (pressure: number) => forcesOf([0, 0, 0, (pressure * (0.9 ** 2 - 0.475 ** 2)) / 2]);

function cantileverWall(): Values {
  const wall = { thickness: 0.3, cover: coverOf(0.03), split: 'least-x', axialForceInShear: true } as const;
  const [ultimate, inService] = [
    { ...slab, ...wall },
    { ...service('ec2', 360e6, 21e6, 15), ...wall },
  ];
  const combinations = (shear: number[], traction: number[]) => [
    ...[1, 2].map((factor) => [ultimate, forcesOf(shear, factor)] as const),
    ...[1, 2].map((factor) => [inService, forcesOf(traction, factor)] as const),
    ...[-1, -2].map((factor) => [ultimate, forcesOf(traction, factor)] as const),
  ];
  const upper = combinations([-244.38173, 8194546.9, 141206.25], [-169.66741, 496515.99, -976.61008]);
  const lower = combinations([244.38173, -8194546.9, 141206.25], [-169.66741, 496515.99, 976.61008]);
  return withAliases({
    ...designed(ultimate, { 'm230.c1': upper[0][1] }),
    ...designed(inService, { 'm230.c4': upper[3][1], 'beam.c4': forcesOf([0, 1e6]) }),
    ...enveloped('m230.envelope', upper),
    ...enveloped('m221.envelope', lower),
  });
}

export const cases: VerificationCase[] = [
  {
    name: 'ssls135a',
    package: 'reinforcement',
    problem: 'Elements of an open water tank at the service limit state',
    source: "Code_Aster test SSLS135, after Capra and Maury's paper of 1978",
    caveats: [GIVEN_FORCES, UPSTREAM_FAULTS, 'The ref rows are read off contour plots, and prove little.'],
    expected: [
      ['m1115.dnsxi.nr', 0.000515023674, 0.0001, 'rel', 'code_aster'],
      ['m1115.dnsyi.nr', 0.000461826282, 0.0001, 'rel', 'code_aster'],
      ['m686.dnsxs.nr', 0.000103041409, 0.0001, 'rel', 'code_aster'],
      ['m686.dnsys.nr', 0.00010627554, 0.0001, 'rel', 'code_aster'],
      ['m1391.dnsxi.nr', 0.000213519145, 0.0001, 'rel', 'code_aster'],
      ['m1391.dnsxs.nr', 0.000110849074, 0.0001, 'rel', 'code_aster'],
      ['m1391.dnsyi.nr', 0.000127869075, 0.0001, 'rel', 'code_aster'],
      ['m1391.dnsys.nr', 0.000209621607, 0.0001, 'rel', 'code_aster'],
      ['m596.dnsxi.nr', 0.000229485395, 0.0001, 'rel', 'code_aster'],
      ['m596.dnsxi.ref', 0.0003, 7.1e-5, 'abs', 'external'],
      ['m596.dnsxs.nr', 0.000223431296, 0.0001, 'rel', 'code_aster'],
      ['m596.dnsyi.nr', 0.000265482391, 0.0001, 'rel', 'code_aster'],
      ['m596.dnsyi.ref', 0.0002, 7e-5, 'abs', 'external'],
      ['m596.dnsys.nr', 0.000245618729, 0.0001, 'rel', 'code_aster'],
      ['m562.dnsxi.nr', 8.46062562e-5, 0.0001, 'rel', 'code_aster'],
      ['m562.dnsxs.nr', 2.03911299e-5, 0.0001, 'rel', 'code_aster'],
      ['m562.dnsyi.nr', 0.000106701666, 0.0001, 'rel', 'code_aster'],
      ['m562.dnsys.nr', 0.0001237864, 0.0001, 'rel', 'code_aster'],
      ['m1173.dnsxi.nr', 0.00011506195, 0.0001, 'rel', 'code_aster'],
      ['m1173.dnsxs.nr', 0.000129845533, 0.0001, 'rel', 'code_aster'],
      ['m747.dnsxi.nr', 0.00141579837594, 0.0001, 'rel', 'code_aster'],
      ['m747.dnsxi.ref', 0.0014, 0.0002, 'abs', 'external'],
      ['m748.dnsxi.nr', 0.00130323479922, 5e-7, 'abs', 'code_aster'],
      ['m748.dnsyi.nr', 4.23403596532e-5, 5e-7, 'abs', 'code_aster'],
      ['m442.dnsxi', 0.0004551147915, 0.0001, 'rel', 'derived'],
      ['m442.dnsxs', 0.000188897402, 0.0001, 'rel', 'derived'],
      ['m442.dnsyi', 0.001360451925, 0.0001, 'rel', 'derived'],
      ['m378.dnsxi', 0.000189470651, 0.0001, 'rel', 'derived'],
      ['upstream.m442.dnsxs', 0.00104007191058, 0.0001, 'rel', 'code_aster', 'informative'],
    ],
    compute: () =>
      withAliases({
        ...designed(
          { ...service('custom', 230e6, 35e6, 15), ...tank },
          {
            m1115: forcesOf([5366.4133, 6074.0485, -7561.2061, -32141.138, -26677.277, -8882.8186]),
            m686: forcesOf([-12340.663, -12340.663, 941.69748, 9211.9954, 9211.9954, -1618.1801]),
            m1391: forcesOf([-1435.2084, -11991.655, -22357.804, -7701.8577, -1128.1305, -14340.055]),
            m596: forcesOf([32449.833, 32449.833, -18081.391, 2830.0507, 2830.0507, 13179.347]),
            m562: forcesOf([-7051.6655, 15828.275, -34192.522, -4211.1727, -1573.7092, -2025.2417]),
            m1173: forcesOf([47924.112, -21118.87, -6975.8355, -651.39209, -43.86131, -1833.5608]),
          },
        ),
        ...designed(
          { ...service('ec2', 280e6, 35e6, 15), ...tank },
          {
            m747: forcesOf([89589.312, -4862.2587, 3057.9204, -115119.62, -13336.203, -61.693581]),
            m748: forcesOf([28443.552, -12623.04, -16764.198, -113738.47, -5473.494, -613.87407]),
            m442: forcesOf([89218.068, 264849.12, -75784.593, -208.69598, -48820.145, 16423.25]),
            m378: forcesOf([53594.254, 53594.254, -10928.727, -6823.1451, -6823.1451, -18.925107]),
          },
        ),
      }),
  },
  {
    name: 'ssls126c',
    package: 'reinforcement',
    problem: 'A one-way slab under the moment of beam theory',
    source: 'Code_Aster test SSLS126',
    expected: [
      ['beam.dnsxs', 7.385864577e-5, 1e-6, 'rel', 'derived'],
      ['beam.dnsxs.nr', 7.21372818606e-5, 0.03, 'rel', 'code_aster'],
    ],
    compute: () =>
      withAliases(designed({ ...customUltimate(500e6, 21e6), thickness: 0.12 }, { beam: slabForces(10e3) })),
  },
  {
    name: 'ssls126e',
    package: 'reinforcement',
    problem: 'The envelope of two pressures on that slab',
    source: 'Code_Aster test SSLS126',
    caveats: [GIVEN_FORCES],
    expected: [
      ['beam.dnsxs', 0.0001904781904, 1e-6, 'rel', 'derived'],
      ['beam.governing', 2, 0, 'abs', 'analytic'],
      ['plate.dnsxs.nr', 0.000189045803149, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () =>
      withAliases({
        ...enveloped('beam', [
          [slab, slabForces(10e3)],
          [slab, slabForces(20e3)],
        ]),
        ...designed(slab, { plate: forcesOf([0, 0, 0, 5770.5334, -60.377974, 68.873861]) }),
      }),
  },
  {
    name: 'sslx100c',
    package: 'reinforcement',
    problem: 'A very small moment on a thick plate',
    source: 'Code_Aster test SSLX100',
    caveats: [UPSTREAM_FAULTS],
    expected: [
      ['dnsxs.nr', 2.26512773371e-8, 1e-5, 'rel', 'code_aster'],
      ['sigmbe', 12905.9694, 1e-5, 'rel', 'derived'],
      ['upstream.dnsxs', 2.3058708523766e-6, 1e-6, 'rel', 'code_aster', 'informative'],
      ['upstream.sigmbe', 130714.0814631, 1e-6, 'rel', 'code_aster', 'informative'],
    ],
    compute() {
      const designer = new Designer({ ...service('custom', 2.3e8, 3.5e7, 15), thickness: 1 });
      return withAliases(valuesOf(designer.design(forcesOf([0, 0, 0, 5])), designer.section));
    },
  },
  {
    name: 'ssls145a',
    package: 'reinforcement',
    problem: 'The envelope of six combinations on a cantilever wall, whose compressed edge crushes',
    source: 'Code_Aster test SSLS145, converted to consistent units',
    caveats: [GIVEN_FORCES],
    expected: [
      ['m230.c1.dnsys.nr', 0.0106670257901892, 1e-6, 'rel', 'code_aster'],
      ['m230.c4.dnsys.nr', 0.00138216121564, 1e-6, 'rel', 'code_aster'],
      ['beam.c4.dnsys', 0.00138888888888, 0.005, 'rel', 'analytic'],
      ['m230.envelope.dnsys.nr', 0.0213340515803783, 1e-6, 'rel', 'code_aster'],
      ['m230.envelope.governing', 2, 0, 'abs', 'analytic'],
      ['m221.envelope.fails', 1, 0, 'abs', 'derived'],
    ],
    compute: cantileverWall,
  },
];
