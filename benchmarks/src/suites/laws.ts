import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { costOfStep, ROUNDS, STEPS } from '../law-steps.ts';
import { isInstalled, runProcess } from '../processes.ts';
import { everyLaw, twoBackStresses } from '../sample-laws.ts';
import type { Suite } from '../suite.ts';

const BASELINE = fileURLToPath(new URL('../../baselines/chaboche.c', import.meta.url));
const ALONE = fileURLToPath(new URL('../one-law.js', import.meta.url));
const SAME = { unit: '', atLeast: 1 - 1e-9, atMost: 1 + 1e-9 };

export const suites: Suite[] = [
  {
    name: 'chaboche-step',
    description: 'a plastic step with two back stresses and its tangent, beside the same algorithm in C at -O2',
    run({ folder, ratio, note }) {
      const ours = costOfStep(twoBackStresses());
      if (!isInstalled('cc'))
        return note(`${ours.nanoseconds.toFixed(0)} ns a step; there is no C compiler to compare with.`);
      runProcess(['cc', '-O2', '-o', 'chaboche', BASELINE, '-lm'], folder);
      const { stdout } = runProcess([join(folder, 'chaboche'), `${STEPS}`, `${ROUNDS}`], folder);
      const [nanoseconds, stress, tangent] = stdout.split(' ').map(Number);
      ratio({ name: 'stress, against C', value: ours.last.stress[0], baseline: stress, ...SAME });
      ratio({ name: 'tangent, against C', value: ours.last.tangent[1], baseline: tangent, ...SAME });
      ratio({
        name: 'time a step, against C',
        value: ours.nanoseconds,
        baseline: nanoseconds,
        unit: 'ns',
        atMost: 1.5,
      });
    },
  },
  {
    name: 'law-steps',
    description: 'the time and the allocation of one inelastic step with its tangent, each law in its own process',
    run({ folder, ratio, note }) {
      const costs = everyLaw().map(([name]) => ({
        name,
        ...JSON.parse(runProcess([process.execPath, ALONE, name], folder).stdout),
      }));
      for (const { name, nanoseconds, bytes } of costs)
        note(`${name}: ${nanoseconds.toFixed(0)} ns, ${bytes.toFixed(0)} bytes`);
      const value = Math.max(...costs.map(({ bytes }) => bytes));
      ratio({ name: 'most heap a step, against one number', value, baseline: 16, unit: 'bytes', atMost: 0.5 });
    },
  },
];
