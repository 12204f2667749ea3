import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cubeStudy } from '../cube.ts';
import { runAsterion, runStudy } from '../processes.ts';
import type { Suite } from '../suite.ts';

/** The least time of each task. They take turns, so that a drift of the machine favours neither. */
function bestSeconds(tasks: readonly (() => { seconds: number })[], rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => tasks.map((task) => task().seconds));
  return tasks.map((_, i) => Math.min(...times.map((round) => round[i])));
}

export const suites: Suite[] = [
  {
    name: 'checkpoints',
    description: 'plastic-10 with and without checkpoints, whole process, best of three',
    run({ folder, ratio }) {
      const study = cubeStudy({ divisions: 10, isPlastic: true });
      const [value, baseline] = bestSeconds(
        [[], ['--no-checkpoint']].map((flags) => () => runStudy(study, folder, flags)),
        3,
      );
      ratio({ name: 'wall time, against none', value, baseline, unit: 's', atMost: 1.05 });
    },
  },
  {
    name: 'sweep',
    description: '120 plastic cubes of 4³ HEXA20 on one worker and on two, whole process',
    run({ folder, ratio }) {
      const inputs = [{ name: 'yield', key: 'materials.0.yieldStress', from: 150, to: 250, count: 120 }];
      writeFileSync(join(folder, 'study.json'), JSON.stringify(cubeStudy({ divisions: 4, isPlastic: true })));
      const sweep = { study: 'study.json', inputs, outputs: [{ name: 'iterations', summary: 'iterations' }] };
      writeFileSync(join(folder, 'sweep.json'), JSON.stringify(sweep));
      const [value, baseline] = bestSeconds(
        ['1', '2'].map((workers) => () => runAsterion(['sweep', 'sweep.json', '--workers', workers], folder)),
        1,
      );
      ratio({ name: 'speed-up of two workers', value, baseline, unit: 's', atLeast: 1.7 });
    },
  },
];
