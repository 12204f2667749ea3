import { solveThermal, type ThermalProblem } from '@asterion/fem';
import { elastic } from '@asterion/laws-von-mises';
import { boxMesh } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';

export const cases: VerificationCase[] = [
  {
    name: 'nafems-t3',
    package: 'fem',
    problem: 'Transient conduction along a bar, one end of which follows a sine in time.',
    source: 'NAFEMS benchmark T3, and its Fourier series',
    expected: [
      ['target', 36.6, 0.01, 'rel', 'external'],
      ['temp.x0.08.t32', 36.603116, 0.001, 'rel', 'analytic'],
      ['temp.x0.09.t16', 42.112713, 0.001, 'rel', 'analytic'],
    ],
    async compute({ plot }) {
      const problem: ThermalProblem = {
        mesh: boxMesh({ cell: 'QUAD8', divisions: [20, 1], size: [0.1, 0.01] }),
        model: 'plane-strain',
        materials: [{ conductivity: 35, heatCapacity: 7200 * 440.5 }],
        loads: [
          { group: 'xmin', temperature: 0 },
          { group: 'xmax', temperature: (_, time) => 100 * Math.sin((Math.PI * time) / 40) },
        ],
        initialTemperature: 0,
        times: [{ to: 32, steps: 64 }],
        probes: [0.08, 0.09].map((x) => ({ name: `x${x}`, value: 'temperature', at: [x, 0] })),
      };
      const [
        usual,
        {
          history: { rows },
        },
      ] = [await solveThermal(problem), await solveThermal({ ...problem, theta: 0.5 })];
      plot({
        title: 'Temperature at x = 0.08',
        xLabel: 'time (s)',
        yLabel: '°C',
        series: [{ name: 'computed', x: rows.map(([time]) => time), y: rows.map(([, T]) => T) }],
      });
      return { target: usual.history.rows[64][1], 'temp.x0.08.t32': rows[64][1], 'temp.x0.09.t16': rows[32][2] };
    },
  },
  {
    name: 'nafems-t4',
    package: 'fem',
    problem: 'Steady conduction in a plate, hot on one side and cooled by convection on two others.',
    source: 'NAFEMS benchmark T4, and its series solution',
    expected: [
      ['target', 18.3, 0.005, 'rel', 'external'],
      ['temp.e', 18.2537565, 0.0002, 'rel', 'analytic'],
      ['temp.d', 3.36776935, 0.0001, 'rel', 'analytic'],
    ],
    async compute() {
      const convection = { coefficient: 750, temperature: 0 };
      const { solution } = await solveThermal({
        mesh: boxMesh({ cell: 'QUAD8', divisions: [24, 40], size: [0.6, 1] }),
        model: 'plane-strain',
        materials: [{ conductivity: 52 }],
        loads: [
          { group: 'ymin', temperature: 100 },
          { group: 'xmax', convection },
          { group: 'ymax', convection },
        ],
      });
      const [e, d] = [
        [0.6, 0.2],
        [0, 1],
      ].map((at) => solution.probe({ value: 'temperature', at }));
      return { target: e, 'temp.e': e, 'temp.d': d };
    },
  },
  {
    name: 'cylinder-thermal',
    package: 'fem',
    problem: 'Steady conduction through a thick tube, 100 °C hotter inside, then the stresses that it causes.',
    source: 'The closed form with no axial strain',
    expected: [
      ['temp.mid', 61.5037499, 1e-5, 'rel', 'analytic'],
      ['u.a', 0.0605302132, 0.0001, 'rel', 'analytic'],
      ['hoop.a', -220.314893, 0.005, 'rel', 'analytic'],
      ['u.b', 0.121060426, 0.0001, 'rel', 'analytic'],
      ['hoop.b', 139.685107, 0.005, 'rel', 'analytic'],
      ['axial.a', -318.094468, 0.005, 'rel', 'analytic'],
    ],
    async compute() {
      const tube = {
        mesh: boxMesh({ cell: 'QUAD8', divisions: [16, 1], size: [100, 10], origin: [100, 0] }),
        model: 'axisymmetric',
      } as const;
      const heat = await solveThermal({
        ...tube,
        materials: [{ conductivity: 1 }],
        loads: [
          { group: 'xmin', temperature: 120 },
          { group: 'xmax', temperature: 20 },
        ],
      });
      const { solution } = await solved({
        ...tube,
        materials: [{ law: elastic.create({ E: 210_000, NU: 0.3, ALPHA: 1.2e-5, referenceTemperature: 20 }) }],
        supports: [
          { group: 'ymin', uy: 0 },
          { group: 'ymax', uy: 0 },
        ],
        temperature: { times: [0], values: [heat.solution.nodalField('temperature').values] },
        times: [0],
      });
      const at = (value: string, radius: number) => solution.probe({ value, at: [radius, 0] });
      return {
        'temp.mid': at('temperature', 150),
        'u.a': at('ux', 100),
        'hoop.a': at('sig_zz', 100),
        'u.b': at('ux', 200),
        'hoop.b': at('sig_zz', 200),
        'axial.a': at('sig_yy', 100),
      };
    },
  },
];
