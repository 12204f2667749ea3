import { type CoupledProblem, CoupledSolver, type CoupledStep } from '@asterion/crack-flow/coupling';
import type { CaseContext, VerificationCase } from '../../case.ts';
import { type Block, crackedWalls, GAP, graded, outerBlocks, WIDTH } from './cracked-wall.ts';

/** A corner of a lip, and the way in which it moves to open the crack. */
type Corner = readonly [group: string, component: string, sign: number];

const turned = (degrees: number, x = 0, y = 0): Block['place'] => {
  const [c, s] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  return (along, across) => [x + c * along - s * across, y + s * along + c * across];
};

/** Goes on from 500 s in a new solver, as a restart does. */
function run(problem: CoupledProblem, corners: Readonly<Record<string, Corner>>, plot: CaseContext['plot']) {
  const values: Record<string, number> = {};
  const steps: CoupledStep[] = [];
  let solver = new CoupledSolver(problem);
  for (const end of [500, 10000]) {
    const snapshot = solver.save();
    solver = new CoupledSolver(problem);
    solver.restore(snapshot);
    while (solver.time < end) steps.push(solver.step());
    const { cracks } = steps[steps.length - 1];
    if (cracks.some(({ massFlow }) => Math.abs(massFlow / cracks[0].massFlow - 1) > 1e-3))
      throw new Error('The flows of like cracks differ.');
    const { pressure, temperature, filmCoefficient, heatFlux } = cracks[0].cells[10];
    const found: Record<string, number> = {
      flow: cracks[0].massFlow,
      p_cell11: pressure,
      tf_cell11: temperature,
      h_cell11: filmCoefficient,
      q_cell11: heatFlux,
    };
    for (const [name, [group, value, sign]] of Object.entries(corners)) {
      found[`temp_${name}`] = solver.thermalSolution.probe({ value: 'temperature', group });
      found[`un_${name}`] = sign * solver.solution.probe({ value, group });
    }
    for (const [name, value] of Object.entries(found)) values[`${name}.t${end}`] = value;
  }
  const [x, y] = [steps.map(({ time }) => time), steps.map(({ cracks }) => cracks[0].massFlow)];
  plot({ title: 'Leak rate', xLabel: 'time (s)', yLabel: 'kg/s', series: [{ name: 'computed', x, y }] });
  return values;
}

const describe = (name: string, problem: string) => ({
  name,
  package: 'crack-flow',
  problem,
  source: `Code_Aster 15.2 test ${name}, with ECREVISSE 3.2.2`,
  caveats: [
    'The mesh is rebuilt from its element sizes.',
    "ECREVISSE's correlations are not public; ours are inferred.",
  ],
});

export const cases: VerificationCase[] = [
  {
    ...describe('zzzz218a', 'Hot air heats the lips of a crack in concrete, which closes at its inlet.'),
    expected: [
      ['flow.t500', 0.02456396, 0.08, 'rel', 'code_aster', 'informative'],
      ['flow.t10000', 0.001040661, 0.05, 'rel', 'code_aster', 'informative'],
      ['temp_in.t500', 135.256043116, 1, 'abs', 'code_aster', 'informative'],
      ['temp_in.t10000', 116.706888382, 1, 'abs', 'code_aster', 'informative'],
      ['temp_out.t500', 10.7893260664, 2.5, 'abs', 'code_aster', 'informative'],
      ['temp_out.t10000', 25.9790113468, 1, 'abs', 'code_aster', 'informative'],
      ['un_in.t500', 6.61912102113e-6, 0.05, 'rel', 'code_aster', 'informative'],
      ['un_in.t10000', -6.99999370406e-5, 0.02, 'rel', 'code_aster', 'informative'],
      ['un_out.t500', 8.46099239237e-6, 0.08, 'rel', 'code_aster', 'informative'],
      ['un_out.t10000', 8.21283844798e-6, 0.08, 'rel', 'code_aster', 'informative'],
    ],
    compute: ({ plot }) =>
      run(
        crackedWalls([outerBlocks('wall', turned(0))]),
        { in: ['wall-b.low.inlet', 'uy', 1], out: ['wall-b.low.outlet', 'uy', 1] },
        plot,
      ),
  },
  {
    ...describe('zzzz218b', 'Two vertical cracks between three blocks.'),
    expected: [
      ['flow.t500', 0.0241921, 0.08, 'rel', 'code_aster', 'informative'],
      ['flow.t10000', 0.001105076, 0.05, 'rel', 'code_aster', 'informative'],
      ['temp_in.t500', 135.409680271, 1, 'abs', 'code_aster', 'informative'],
      ['temp_in.t10000', 118.600167736, 1, 'abs', 'code_aster', 'informative'],
      ['temp_out.t500', 10.5220618393, 2.5, 'abs', 'code_aster', 'informative'],
      ['temp_out.t10000', 26.9916371704, 1, 'abs', 'code_aster', 'informative'],
      ['un_in.t500', 6.29121707622e-6, 0.05, 'rel', 'code_aster', 'informative'],
      ['un_in.t10000', -6.69389819569e-5, 0.02, 'rel', 'code_aster', 'informative'],
      ['un_out.t500', 3.53094502576e-6, 0.08, 'rel', 'code_aster', 'informative'],
      ['un_out.t10000', -7.242386907e-6, 0.08, 'rel', 'code_aster', 'informative'],
    ],
    compute({ plot }) {
      const half = graded(WIDTH / 2, 14, 1.20171);
      const across = [
        ...half,
        ...half
          .slice(0, -1)
          .map((n) => WIDTH - n)
          .reverse(),
      ].map((n) => GAP + n);
      const [first, last] = outerBlocks('wall', turned(90), WIDTH + 2 * GAP);
      const problem = crackedWalls([[first, { name: 'core', across, place: turned(90) }, last]]);
      const constraints = problem.cracks.map(({ lips }) => ({
        terms: lips.map((lip, i) => ({ group: `${lip}.outlet`, unknown: 'uy', factor: 1 - 2 * i })),
      }));
      const supports = [...(problem.supports ?? []), { group: 'core.middle', ux: 0 }];
      return run(
        { ...problem, supports, constraints },
        { in: ['wall-a.high.inlet', 'ux', 1], out: ['core.low.outlet', 'ux', -1] },
        plot,
      );
    },
  },
  {
    ...describe('zzzz218c', 'Two tortuous cracks that slope down to either side.'),
    expected: [
      ['flow.t10000', 0.0009928682, 0.05, 'rel', 'code_aster', 'informative'],
      ['temp_in.t10000', 111.487696741, 1, 'abs', 'code_aster', 'informative'],
      ['p_cell11.t10000', 903491.7, 0.005, 'rel', 'code_aster', 'informative'],
      ['tf_cell11.t10000', 89.24706, 1.5, 'abs', 'code_aster', 'informative'],
      ['h_cell11.t10000', 214.6696, 0.06, 'rel', 'code_aster', 'informative'],
      ['q_cell11.t10000', 396.1696, 0.05, 'rel', 'code_aster', 'informative'],
    ],
    compute({ plot }) {
      const walls = [outerBlocks('right', turned(-30)), outerBlocks('left', turned(-150, -10, 20))];
      return run(crackedWalls(walls, 0.8), { in: ['right-b.low.inlet', 'uy', 1] }, plot);
    },
  },
];
