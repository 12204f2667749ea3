import { Designer, minimumLinks, minimumTensionSteel, shearResistance, strutRatio } from '@asterion/reinforcement';
import type { VerificationCase } from '../../case.ts';
import { customUltimate, designed, EC2, kilo, service } from './common.ts';

const CLAUSES = "The clauses of Eurocode 2 are cited from general knowledge, not from the standard's text.";

export const cases: VerificationCase[] = [
  {
    name: 'membrane',
    package: 'reinforcement',
    problem: 'Membrane forces with shear',
    source: "Nielsen's closed forms; Eurocode 2, Annex F",
    caveats: [CLAUSES],
    expected: [
      ['shear.dnsxi', 0.000575, 1e-6, 'rel', 'derived'],
      ['shear.dnsys', 0.000575, 1e-6, 'rel', 'derived'],
      ['leastx.dnsxi', 0.0005246940185, 1e-6, 'rel', 'derived'],
      ['leastx.dnsyi', 0.0006253059815, 1e-6, 'rel', 'derived'],
      ['biaxial.dnsxs', 0.001035, 1e-6, 'rel', 'derived'],
      ['biaxial.dnsyi', 0.000575, 1e-6, 'rel', 'derived'],
      ['oneway.dnsxi', 0, 1e-9, 'abs', 'derived'],
      ['oneway.dnsyi', 0.000575, 0.005, 'rel', 'derived'],
      ['closed.dnsyi', 0, 1e-9, 'abs', 'derived'],
      ['strut.ratio', 1.661129568, 1e-6, 'rel', 'derived'],
    ],
    compute: () => ({
      ...designed(EC2, {
        shear: kilo({ nxy: 500 }),
        biaxial: kilo({ nxx: 600, nyy: 200, nxy: -300 }),
        oneway: kilo({ nxx: -800, nyy: 300, nxy: 400 }),
        closed: kilo({ nxx: -800, nyy: -500, nxy: 400 }),
      }),
      ...designed({ ...EC2, split: 'least-x' }, { leastx: kilo({ nxy: 500 }) }),
      'strut.ratio': strutRatio(new Designer(EC2).section, kilo({ nxy: 2000 })),
    }),
  },
  {
    name: 'wood-armer',
    package: 'reinforcement',
    problem: 'Bending with twisting',
    source: "Wood and Armer's design moments",
    expected: [
      ['twist.dnsxi', 0.0005956606112, 1e-6, 'rel', 'derived'],
      ['twist.dnsys', 0.0005956606112, 1e-6, 'rel', 'derived'],
      ['equal.dnsxi', 0.001073333333, 1e-6, 'rel', 'derived'],
      ['equal.dnsxs', 0, 1e-9, 'abs', 'derived'],
      ['general.dnsxi', 0.0005648270328, 0.01, 'rel', 'derived'],
      ['general.dnsyi', 0.0003822586374, 0.01, 'rel', 'derived'],
      ['mixed.dnsxs', 0.000417438497, 0.02, 'rel', 'derived'],
      ['mixed.dnsyi', 0.0002479550689, 0.02, 'rel', 'derived'],
    ],
    compute: () =>
      designed(EC2, {
        twist: kilo({ mxy: 40 }),
        equal: kilo({ mxx: -50, myy: -50, mxy: 20 }),
        general: kilo({ mxx: -30, myy: -18, mxy: 8 }),
        mixed: kilo({ mxx: 20, myy: -12, mxy: 10 }),
      }),
  },
  {
    name: 'section',
    package: 'reinforcement',
    problem: 'Strains, stresses and failures of one section, and the clauses of Eurocode 2',
    source: 'Closed forms',
    caveats: [CLAUSES],
    expected: [
      ['pivota.epsibe', 0.001531246247, 1e-6, 'rel', 'derived'],
      ['pivotb.epsibe', 0.0035, 1e-6, 'rel', 'derived'],
      ['crush.fails', 1, 0, 'abs', 'derived'],
      ['stress.dnsxs', 0.001443549293, 1e-6, 'rel', 'derived'],
      ['stress.sigmbe', 17944046.94, 1e-6, 'rel', 'derived'],
      ['plain.sigmbe', 13333333.33, 1e-6, 'rel', 'derived'],
      ['over.manual.fails', 1, 0, 'abs', 'derived'],
      ['over.v15.dnsxs', 0.004973137842, 1e-6, 'rel', 'derived'],
      ['tension.dnsxi', 0.004583333333, 1e-6, 'rel', 'derived'],
      ['tension.dnsxs', 0.0004166666667, 1e-6, 'rel', 'derived'],
      ['eccentric.dnsxi', 0.000331290011, 1e-6, 'rel', 'derived'],
      ['web.fails', 1, 0, 'abs', 'derived'],
      ['ec2.compression', 0.0007598208984, 1e-6, 'rel', 'derived'],
      ['ec2.tension', 0.004964933363, 1e-6, 'rel', 'derived'],
      ['ec2.minimum', 0.0002670688751, 1e-6, 'rel', 'derived'],
      ['ec2.minlinks', 0.0009465727653, 1e-6, 'rel', 'derived'],
      ['ec2.vrdc', 125608.9463, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const designer = new Designer({ ...EC2, checks: ['compression-steel'] });
      const { section } = designer;
      const { steel } = designer.design(kilo({ mxx: 260 }));
      return {
        ...designed(customUltimate(435e6, 23.3e6), {
          pivota: kilo({ mxx: 60 }),
          pivotb: kilo({ mxx: 150 }),
          crush: kilo({ nxx: -4700 }),
        }),
        ...designed(service('custom', 400e6, 21e6, 15), {
          stress: kilo({ mxx: 80 }),
          plain: kilo({ nxx: -1000, mxx: 50 }),
          'over.manual': kilo({ mxx: 130 }),
        }),
        ...designed(service('ec2', 400e6, 21e6, 15), {
          'over.v15': kilo({ mxx: 130 }),
          tension: kilo({ nxx: 2000, mxx: -100 }),
        }),
        ...designed(EC2, { eccentric: kilo({ nxx: -1000, mxx: -95 }), web: kilo({ qx: 900 }) }),
        'ec2.compression': steel?.xBottom ?? Number.NaN,
        'ec2.tension': steel?.xTop ?? Number.NaN,
        'ec2.minimum': minimumTensionSteel(section, 0.16),
        'ec2.minlinks': minimumLinks(section),
        'ec2.vrdc': shearResistance(section, { depth: 0.16, area: 0.0016, axialStress: 0 }),
      };
    },
  },
];
