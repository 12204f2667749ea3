import { cubeStudy } from '../cube.ts';
import { describeRun, runStudy, THREADS } from '../processes.ts';
import type { Suite } from '../suite.ts';

const MOST_MEGABYTES = 8e9 / 2 ** 20;

export const suites: Suite[] = [
  {
    name: 'million',
    description: `the elastic cube in 43³ HEXA20, a million unknowns, whole process, ${THREADS} threads`,
    onRequest: true,
    run({ folder, ratio, note }) {
      const [small, large] = [20, 43].map((divisions) => {
        const run = runStudy(cubeStudy({ divisions, isPlastic: false }), folder);
        note(`${describeRun(run)}, reaction ${run.results.tables.history.rows.at(-1)?.[1].toPrecision(7)}`);
        return run;
      });
      ratio({
        name: 'wall time, against elastic-20',
        value: large.seconds,
        baseline: small.seconds,
        unit: 's',
        atMost: 15,
      });
      if (large.megabytes)
        ratio({
          name: 'peak memory, against 8 GB',
          value: large.megabytes,
          baseline: MOST_MEGABYTES,
          unit: 'MB',
          atMost: 1,
        });
    },
  },
];
