import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASTERION, runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

const STUDY = `analysis: material-point
material: { law: VMIS_CIN1_CHAB, E: 200000, NU: 0.3, R_0: 200, C_I: 60000, G_0: 400 }
times: [{ to: 1, steps: 20 }, { to: 3, steps: 40 }]
strain: { xx: [[0, 0], [1, 0.01], [3, -0.01]] }
`;

export const suites: Suite[] = [
  {
    name: 'start-up',
    description: 'a Chaboche material point of 60 steps from the command line, with --no-report',
    async run({ folder, ratio }) {
      writeFileSync(join(folder, 'study.yaml'), STUDY);
      writeFileSync(join(folder, 'empty.js'), '');
      // Reading extra certificates would slow both starts alike, and so flatter the ratio.
      const node =
        (...args: string[]) =>
        () =>
          runProcess([process.execPath, ...args], folder, { NODE_EXTRA_CA_CERTS: undefined });
      const seconds = await medianSeconds(
        { bare: node('empty.js'), study: node(ASTERION, 'run', 'study.yaml', '--no-report') },
        { iterations: 15 },
      );
      ratio({
        name: 'wall time, against bare Node',
        value: seconds.study,
        baseline: seconds.bare,
        unit: 's',
        atMost: 5,
      });
    },
  },
];
