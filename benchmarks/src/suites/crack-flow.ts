import { spawnSync } from 'node:child_process';
import { Session } from 'node:inspector/promises';
import { CoupledSolver } from '@asterion/crack-flow/coupling';
import { crackedWalls, outerBlocks } from '@asterion/verification/cracked-wall';
import { conductivity, viscosity, waterState } from '@asterion/water-steam';
import { runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

const PYTHON = '/usr/bin/python3';
/** Pressures and temperatures across regions 1 to 3. */
const STATES = Array.from({ length: 1000 }, (_, i) => [1e5 * 1.17 ** (i % 40), 280 + 30 * Math.floor(i / 40)]);

const PEER = `
import json, sys, time
from iapws import IAPWS97
states = json.loads(sys.argv[1])
start = time.perf_counter()
enthalpy = sum(IAPWS97(P=p / 1e6, T=T).h for p, T in states)
print(json.dumps([time.perf_counter() - start, 1e3 * enthalpy]))`;

function sweepStates(): { enthalpy: number; others: number } {
  const sums = { enthalpy: 0, others: 0 };
  for (const [p, T] of STATES) {
    const { volume, enthalpy, soundSpeed } = waterState(p, T);
    sums.enthalpy += enthalpy;
    sums.others += soundSpeed + viscosity(1 / volume, T) + conductivity(1 / volume, T);
  }
  return sums;
}

/** The seconds that `task` takes, and those of them spent under the function `name`, by sampling. */
async function timeWithin(name: string, task: () => void): Promise<{ whole: number; part: number }> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const start = performance.now();
  task();
  const whole = (performance.now() - start) / 1000;
  const { nodes, samples = [], timeDeltas = [] } = (await session.post('Profiler.stop')).profile;
  session.disconnect();
  const children = new Map(nodes.map((node) => [node.id, node.children ?? []]));
  const under = new Set(nodes.filter(({ callFrame }) => callFrame.functionName === name).map(({ id }) => id));
  if (under.size === 0) throw new Error(`The profile holds no call of ${name}.`);
  for (const id of under) for (const child of children.get(id) ?? []) under.add(child);
  return { whole, part: samples.reduce((sum, id, i) => sum + (under.has(id) ? timeDeltas[i] : 0), 0) / 1e6 };
}

export const suites: Suite[] = [
  {
    name: 'water-steam',
    description: 'IF97 with transport properties at 1,000 states, against python3-iapws',
    async run({ folder, ratio, note }) {
      const { ours } = await medianSeconds({ ours: sweepStates });
      if (spawnSync(PYTHON, ['-c', 'import iapws']).status !== 0) return note('python3-iapws is not installed.');
      const [peer, enthalpy] = JSON.parse(runProcess([PYTHON, '-c', PEER, JSON.stringify(STATES)], folder).stdout);
      if (!(Math.abs(sweepStates().enthalpy / enthalpy - 1) < 1e-8))
        throw new Error('The enthalpies differ from those of python3-iapws.');
      const rate = (seconds: number) => STATES.length / seconds;
      ratio({
        name: 'states per second, against python3-iapws',
        value: rate(ours),
        baseline: rate(peer),
        unit: '/s',
        atLeast: 20,
      });
    },
  },
  {
    name: 'crack-flow',
    description: 'The coupled case zzzz218a: 40 steps of heat, mechanics and flow',
    async run({ ratio }) {
      const problem = crackedWalls([outerBlocks('wall', (along, across) => [along, across])]);
      const { whole, part } = await timeWithin('solveCrackFlow', () => {
        for (const solver = new CoupledSolver(problem); !solver.isDone; ) solver.step();
      });
      ratio({ name: 'the flow solver, against the whole run', value: part, baseline: whole, unit: 's', atMost: 0.5 });
    },
  },
];
