import type { DesignParameters, Forces } from '@asterion/reinforcement';
import type { VerificationCase } from '../../case.ts';
import { prefixed } from '../../values.ts';
import { customUltimate, designed, EC2, kilo, service, UPSTREAM_FAULTS, withAliases } from './common.ts';

function stepsOf({ code, limitState }: DesignParameters): Partial<Forces>[] {
  const [isManual, isUltimate] = [code === 'custom', limitState === 'uls'];
  return [
    isManual ? { nxx: -1000, qy: 100 } : { nyy: -1000, qy: 100 },
    { nxx: 1000, qx: isManual ? -20 : -600 },
    { nyy: 1000, qx: -20, qy: 80 },
    { myy: 100 },
    { mxx: 100 },
    { mxx: 100, nxx: isUltimate ? -100 : -20 },
    { nxx: 100, mxx: 100 },
    { nxx: 2000, mxx: 100 },
    { mxx: 100, myy: isManual ? 75 : -75 },
    { myy: isUltimate ? -150 : -100 },
    { myy: -260 },
    { myy: -380 },
    { nyy: -1500, qy: 800 },
    { nxx: -4500, mxx: 380, qy: 100 },
  ];
}

function run(variants: Record<string, DesignParameters>, only?: readonly number[]) {
  const values = Object.entries(variants).map(([name, parameters]) => {
    const steps = stepsOf(parameters).filter((_, i) => only?.includes(i + 1) ?? true);
    return prefixed(name, designed(parameters, Object.fromEntries(steps.map((step, i) => [`s${i + 1}`, kilo(step)]))));
  });
  return withAliases(Object.assign({}, ...values));
}

const EC2_SERVICE = service('ec2', 400e6, 21e6, 21);
const unequal = (parameters: DesignParameters): DesignParameters => ({
  ...parameters,
  cover: { top: 0.02, bottom: 0.04 },
  concrete: { ...parameters.concrete, fck: 55e6 },
});
const shared = { package: 'reinforcement', source: 'Code_Aster test SSLS134', caveats: [UPSTREAM_FAULTS] };

export const cases: VerificationCase[] = [
  {
    ...shared,
    name: 'ssls134a',
    problem: 'Imposed forces on a plate of 0.2 m, with typed-in stresses and by BAEL 91',
    expected: [
      ['uls.s1.dnsxi', 0, 1e-9, 'abs', 'analytic'],
      ['uls.s1.dnst', 0.0015964, 0.001, 'rel', 'analytic'],
      ['uls.s2.dnsxi', 0.0011494, 0.001, 'rel', 'analytic'],
      ['uls.s2.dnsxs', 0.0011494, 0.001, 'rel', 'analytic'],
      ['uls.s2.dnst', 0.0003193, 0.001, 'rel', 'analytic'],
      ['uls.s3.dnsyi', 0.0011494, 0.001, 'rel', 'analytic'],
      ['uls.s3.dnst', 0.0013164, 0.001, 'rel', 'analytic'],
      ['uls.s4.dnsyi', 0, 1e-9, 'abs', 'analytic'],
      ['uls.s4.dnsys', 0.001583, 0.001, 'rel', 'analytic'],
      ['uls.s5.dnsxs', 0.001583, 0.001, 'rel', 'analytic'],
      ['uls.s6.dnsxs', 0.0014596, 0.001, 'rel', 'analytic'],
      ['uls.s7.dnsxs', 0.0017079, 0.001, 'rel', 'analytic'],
      ['uls.s8.dnsxi', 0.0003831, 0.001, 'rel', 'analytic'],
      ['uls.s8.dnsxs', 0.0042146, 0.001, 'rel', 'analytic'],
      ['uls.s9.dnsxs', 0.001583, 0.001, 'rel', 'analytic'],
      ['uls.s9.dnsys', 0.0011555, 0.001, 'rel', 'analytic'],
      ['uls.s10.dnsyi', 0.002528, 0.001, 'rel', 'analytic'],
      ['uls.s6.dnsxs.nr', 0.0014596414634653, 1e-6, 'rel', 'code_aster'],
      ['uls.s10.dnsyi.nr', 0.0025280358704041, 1e-6, 'rel', 'code_aster'],
      ['uls.s11.dnsyi', 0.01322169717, 1e-6, 'rel', 'derived'],
      ['upstream.uls.s11.dnsyi', 0.0058368, 0.001, 'rel', 'code_aster', 'informative'],
      ['sls.s1.dnsxs', 0, 1e-9, 'abs', 'analytic'],
      ['sls.s2.dnsxi', 0.00125, 0.001, 'rel', 'analytic'],
      ['sls.s4.dnsys', 0.001831, 0.001, 'rel', 'analytic'],
      ['sls.s6.dnsxs', 0.0018044, 0.001, 'rel', 'analytic'],
      ['sls.s7.dnsxs', 0.0019642, 0.001, 'rel', 'analytic'],
      ['sls.s8.dnsxi', 0.0004167, 0.001, 'rel', 'analytic'],
      ['sls.s8.dnsxs', 0.0045833, 0.001, 'rel', 'analytic'],
      ['sls.s9.dnsys', 0.0013486, 0.001, 'rel', 'analytic'],
      ['sls.s10.dnsyi', 0.001831, 0.001, 'rel', 'analytic'],
      ['sls.s6.dnsxs.nr', 0.0018044473865326, 1e-6, 'rel', 'code_aster'],
      ['bael.uls.s2.dnst', 0.00958333333, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s2.dnsvol', 164.45, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s2.construc', 0.96174074074, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s6.dnsxs', 0.001498402, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s9.dnsyi', 0.001172266, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s10.dnsyi', 0.00263015136, 1e-6, 'rel', 'analytic'],
      ['bael.uls.s11.fails', 1, 0, 'abs', 'analytic'],
      ['bael.uls.s14.fails', 1, 0, 'abs', 'analytic'],
      ['bael.uls.s13.dnst', 0.01277777777, 1e-6, 'rel', 'analytic', 'informative'],
      ['bael.sls.s9.dnsyi', 0.0013485613, 0.001, 'rel', 'analytic'],
      ['bael.sls.s9.dnsvol', 124.003628557, 0.001, 'rel', 'analytic'],
    ],
    compute: () =>
      run({
        uls: customUltimate(435e6, 23.3e6),
        sls: service('custom', 400e6, 21e6, 15.1),
        'bael.uls': { ...EC2, code: 'bael91' },
        'bael.sls': service('bael91', 400e6, 21e6, 15.1),
      }),
  },
  {
    ...shared,
    name: 'ssls134b',
    problem: 'The same plate by Eurocode 2',
    expected: [
      ['uls.s1.dnst', 0.00063888888, 0.0001, 'rel', 'analytic'],
      ['uls.s2.dnst', 0.00385243015, 0.0001, 'rel', 'analytic'],
      ['uls.s2.construc', 0.50581555465, 0.0001, 'rel', 'analytic'],
      ['uls.s3.dnst', 0.00052676388, 0.0001, 'rel', 'analytic'],
      ['uls.s6.dnsxs', 0.00146007491, 0.0001, 'rel', 'analytic'],
      ['uls.s7.dnsxs', 0.00170854611, 0.0001, 'rel', 'analytic'],
      ['uls.s9.dnsyi', 0.00115593019, 0.0001, 'rel', 'analytic'],
      ['uls.s10.dnsyi', 0.00252854447, 0.0001, 'rel', 'analytic'],
      ['uls.s12.fails', 1, 0, 'abs', 'analytic'],
      ['uls.s13.dnst', 0.00851307293, 0.0001, 'rel', 'analytic'],
      ['uls.s14.fails', 1, 0, 'abs', 'analytic'],
      ['uls.s11.dnsyi', 0.0136774963, 1e-6, 'rel', 'derived'],
      ['upstream.uls.s11.dnsyi', 0.0054970856, 0.0001, 'rel', 'code_aster', 'informative'],
      ['sls.s1.dnst', 0, 1e-9, 'abs', 'analytic'],
      ['sls.s2.dnst', 0.00659805555, 0.001, 'rel', 'analytic'],
      ['sls.s6.dnsxs', 0.00184698255, 0.001, 'rel', 'analytic'],
      ['sls.s7.dnsxs', 0.00200283345, 0.001, 'rel', 'analytic'],
      ['sls.s9.dnsyi', 0.0013770967, 0.001, 'rel', 'analytic'],
      ['compr.uls.s13.dnst', 0.00563368522, 0.0001, 'rel', 'analytic'],
      ['compr.sls.s2.dnst', 0.00813186666, 0.0001, 'rel', 'analytic'],
    ],
    compute: () =>
      run({
        uls: EC2,
        sls: EC2_SERVICE,
        'compr.uls': { ...EC2, axialForceInShear: true },
        'compr.sls': { ...EC2_SERVICE, axialForceInShear: true },
      }),
  },
  {
    ...shared,
    name: 'ssls134c',
    problem: 'The same plate in C55, with unequal covers',
    expected: [
      ['uls.s1.dnst', 0.00383333333, 0.0001, 'rel', 'analytic'],
      ['sls.s1.dnst', 0.00659805555, 0.001, 'rel', 'analytic'],
      ['uls.s1.dnsxi', 0.001314285714, 1e-6, 'rel', 'derived'],
      ['uls.s1.dnsxs', 0.0009857142857, 1e-6, 'rel', 'derived'],
      ['uls.s2.dnsxs', 0.001338282491, 1e-6, 'rel', 'derived'],
      ['uls.s3.dnsxs', 0.001456363554, 1e-6, 'rel', 'derived'],
      ['uls.s4.dnsxi', 0.0009857142857, 1e-6, 'rel', 'derived'],
      ['uls.s4.dnsxs', 0.003614285714, 1e-6, 'rel', 'derived'],
      ['uls.s5.dnsyi', 0.001126340362, 1e-6, 'rel', 'derived'],
      ['sls.s3.dnsxs', 0.001748439712, 1e-6, 'rel', 'derived'],
      ['sls.s4.dnsxi', 0.001071428571, 1e-6, 'rel', 'derived'],
      ['sls.s5.dnsyi', 0.001377096702, 1e-6, 'rel', 'derived'],
      ['upstream.uls.s2.dnsxs', 0.00152600275, 0.0001, 'rel', 'code_aster', 'informative'],
      ['upstream.uls.s4.dnsxi', 0.00038333333, 0.0001, 'rel', 'code_aster', 'informative'],
      ['upstream.uls.s5.dnsyi', 0.00099154727, 0.0001, 'rel', 'code_aster', 'informative'],
    ],
    compute: () => run({ uls: unequal(EC2), sls: unequal(EC2_SERVICE) }, [2, 5, 7, 8, 9]),
  },
];
