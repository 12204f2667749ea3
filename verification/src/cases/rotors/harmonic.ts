import { createRotor, harmonicResponse, orbitOf, unbalanceSensitivity } from '@asterion/rotordynamics';
import { LATERAL, OVERHUNG, threeDisks } from './machines.ts';
import { INDEPENDENT, rotorCase, upstream } from './rotor-case.ts';

const probes = [{ z: 0.5 }];

export const cases = [
  rotorCase({
    name: 'sdll126c',
    problem: 'The unbalance response of the three-disk rotor at 15000 rpm, directly and on a Ritz basis.',
    source: upstream('sdll126c'),
    expected: [
      ['amp_x', 0.0005721, 0.001, 'rel', 'code_aster'],
      ['amp_y', 0.0007023, 0.001, 'rel', 'code_aster'],
      ['phase_x', -172.08, 0.001, 'rel', 'code_aster'],
      ['phase_y', 96.09, 0.001, 'rel', 'code_aster'],
      ['amp_x.ritz', 0.0005720455, 0.0001, 'rel', 'derived'],
      ['amp_y.ritz', 0.000702248, 0.0001, 'rel', 'derived'],
    ],
    compute() {
      const rotor = createRotor({
        ...threeDisks({ kxx: 5e7, kyy: 7e7, cxx: 5000, cyy: 7000 }),
        ...LATERAL,
        unbalances: [{ z: 0.5, amount: 0.05 }],
      });
      const [{ ux, uy }, ritz] = [undefined, { modes: 12, staticModes: true }].map(
        (basis) => harmonicResponse(rotor, { rpm: 15000, probes, basis }).points[0].probes[0],
      );
      return {
        amp_x: ux.amplitude,
        amp_y: uy.amplitude,
        phase_x: ux.phaseDeg,
        phase_y: uy.phaseDeg,
        'amp_x.ritz': ritz.ux.amplitude,
        'amp_y.ritz': ritz.uy.amplitude,
      };
    },
  }),
  rotorCase({
    name: 'shll102a',
    problem: 'The orbit of the middle disk of the three-disk rotor near seven resonances.',
    source: upstream('shll102a'),
    expected: [
      ['major.rpm3620.5', 0.000938, 0.001, 'rel', 'external'],
      ['major.rpm3798.3', 0.0021, 0.002, 'rel', 'external'],
      ['major.rpm10018', 4.99e-5, 0.001, 'rel', 'external'],
      ['major.rpm10018.nr', 4.99210668e-5, 0.0002, 'rel', 'code_aster'],
      ['major.rpm11281', 0.00013, 0.002, 'rel', 'external'],
      ['major.rpm16787', 4.21e-6, 0.002, 'rel', 'external'],
      ['major.rpm16787.nr', 4.20421543e-6, 0.0002, 'rel', 'code_aster'],
      ['major.rpm24418', 6.84e-5, 0.002, 'rel', 'external'],
      ['major.rpm26611', 3.11e-5, 0.02, 'rel', 'external'],
    ],
    compute({ plot }) {
      const rotor = createRotor({
        ...threeDisks({ kxx: 5e7, kyy: 7e7, cxx: 500, cyy: 700 }),
        ...LATERAL,
        shearFactor: 1 / 1.11111,
        unbalances: [{ z: 0.5, amount: 2e-4 }],
      });
      const { points } = harmonicResponse(rotor, { rpm: [3620.5, 3798.3, 10018, 11281, 16787, 24418, 26611], probes });
      const sweep = harmonicResponse(rotor, {
        rpm: Array.from({ length: 300 }, (_, i) => 2000 * 15 ** (i / 299)),
        probes,
      });
      const seriesOf = (some: typeof points) => ({
        x: some.map(({ rpm }) => rpm),
        y: some.map((point) => point.probes[0].major),
      });
      plot({
        title: 'Unbalance response',
        xLabel: 'speed (rpm)',
        yLabel: 'major half-axis (m)',
        log: true,
        series: [
          { name: 'computed', ...seriesOf([...sweep.points, ...points].sort((a, b) => a.rpm - b.rpm)) },
          { name: 'at the checked speeds', ...seriesOf(points), isScatter: true },
        ],
      });
      return Object.fromEntries(points.map((point) => [`major.rpm${point.rpm}`, point.probes[0].major]));
    },
  }),
  rotorCase({
    name: 'shll103a',
    problem: 'The overhung rotor under a force of fixed direction, whose frequency is not that of the spin.',
    source: upstream('shll103a'),
    expected: [
      ['amp_y.fy.hz250.rpm0', 1.904e-7, 0.05, 'rel', 'external'],
      ['phase_y.fy.hz250.rpm0', -137.103, 0.05, 'rel', 'external'],
      ['amp_x.fy.hz250.rpm0', 7.07e-7, 0.05, 'rel', 'external'],
      ['phase_x.fy.hz250.rpm0', 139.528, 0.05, 'rel', 'external'],
      ['amp_y.fx.hz25.rpm0.nr', 2.7073323547497e-9, 1e-6, 'rel', 'code_aster'],
      ['amp_x.fx.hz25.rpm0.nr', 8.42111841e-8, 1e-6, 'rel', 'code_aster'],
      ['amp_y.fy.hz250.rpm40000', 4.897e-8, 0.05, 'rel', 'external'],
      ['amp_x.fy.hz250.rpm40000', 2.332e-7, 0.05, 'rel', 'external'],
      ['phase_y.fy.hz250.rpm40000', -141.023, 0.05, 'rel', 'external'],
      ['phase_x.fy.hz250.rpm40000', 98.1335, 0.05, 'rel', 'external'],
      ['amp_y.fx.hz250.rpm40000', 1.131e-7, 0.05, 'rel', 'external'],
      ['amp_x.fx.hz250.rpm40000', 1.057e-7, 0.05, 'rel', 'external'],
      ['phase_y.fx.hz250.rpm40000', 25.433, 0.05, 'rel', 'external'],
      ['phase_x.fx.hz250.rpm40000', 103.212, 0.05, 'rel', 'external'],
      ['amp_y.fx.hz250.rpm60000.nr', 1.04865073e-7, 0.0005, 'rel', 'code_aster'],
      ['amp_x.fx.hz250.rpm60000.nr', 7.87767614e-8, 0.0005, 'rel', 'code_aster'],
      ['phase_y.fx.hz250.rpm60000.nr', 30.343782729, 0.02, 'abs', 'code_aster'],
      ['phase_x.fx.hz250.rpm60000.nr', 114.259228066, 0.02, 'abs', 'code_aster'],
    ],
    compute() {
      const values: Record<string, number> = {};
      for (const [load, force] of Object.entries({ fx: { fx: -1 }, fy: { fy: 1 } })) {
        const options = {
          rpm: [0, 40000, 60000],
          frequencyHz: [25, 250],
          forces: [{ z: 0.3, ...force }],
          probes: [{ z: 0.3 }],
        };
        for (const point of harmonicResponse(createRotor(OVERHUNG), options).points) {
          for (const axis of ['x', 'y'] as const) {
            const label = `${axis}.${load}.hz${point.frequencyHz}.rpm${point.rpm}`;
            const { amplitude, phaseDeg } = point.probes[0][`u${axis}`];
            values[`amp_${label}`] = amplitude;
            values[`phase_${label}`] = phaseDeg;
          }
        }
      }
      return values;
    },
  }),
  rotorCase({
    name: 'orbit',
    problem: 'The axes of circular, straight and general orbits, and the sensitivity of a mode to unbalance.',
    source: INDEPENDENT,
    expected: [
      ['major.circle', 1, 1e-9, 'rel', 'analytic'],
      ['major.line', 5, 1e-9, 'rel', 'analytic'],
      ['major.general', 2.036813, 1e-6, 'rel', 'derived'],
      ['minor.general', -0.9227086, 1e-6, 'rel', 'derived'],
      ['angle.general', 12.25713, 1e-6, 'rel', 'derived'],
      ['sensitivity', 8.068043, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const [circle, line, general] = [
        [1, 0, 1, -90],
        [3, 45, 4, 45],
        [2, 30, 1, 100],
      ].map(([x, xDeg, y, yDeg]) => orbitOf({ amplitude: x, phaseDeg: xDeg }, { amplitude: y, phaseDeg: yDeg }));
      return {
        'major.circle': circle.major,
        'major.line': line.major,
        'major.general': general.major,
        'minor.general': general.minor,
        'angle.general': general.inclinationDeg,
        sensitivity: unbalanceSensitivity({ frequencyHz: 24, dampingRatio: 0.05 }, { rpm: 1500 }),
      };
    },
  }),
];
