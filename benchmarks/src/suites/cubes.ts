import { CALCULIX, CALCULIX_ABSENT, runCalculix } from '../calculix.ts';
import { type Cube, cubeCards, cubeStudy } from '../cube.ts';
import { describeRun, isInstalled, runStudy, THREADS } from '../processes.ts';
import type { Suite } from '../suite.ts';

const AGREEMENT = { atLeast: 1 - 1e-3, atMost: 1 + 1e-3 };

interface Targets {
  /** The reference value of the x reaction on z = 1. */
  readonly reaction?: number;
  /** The greatest shares of CalculiX's wall time and peak memory. */
  readonly time?: number;
  readonly memory?: number;
}

export function cubeSuite(cube: Cube, targets: Targets): Suite {
  const kind = cube.isPlastic ? 'plastic' : 'elastic';
  return {
    name: `${kind}-${cube.divisions}`,
    description: `a sheared ${kind} cube of ${cube.divisions}³ HEXA20 beside CalculiX, whole process, ${THREADS} threads each`,
    run({ folder, ratio, note }) {
      const ours = runStudy(cubeStudy(cube), folder);
      const { tables } = ours.results;
      const reaction = tables.history.rows[tables.history.rows.length - 1][1];
      note(`Asterion: ${describeRun(ours)}, reaction ${reaction.toPrecision(7)}`);
      if (targets.reaction)
        ratio({
          name: 'reaction, against the reference',
          value: reaction,
          baseline: targets.reaction,
          unit: '',
          ...AGREEMENT,
        });
      if (!isInstalled(CALCULIX)) return note(CALCULIX_ABSENT);

      const peer = runCalculix(cubeCards(cube), folder);
      ratio({ name: 'reaction, against CalculiX', value: reaction, baseline: peer.force[0], unit: '', ...AGREEMENT });
      ratio({
        name: 'wall time, against CalculiX',
        value: ours.seconds,
        baseline: peer.seconds,
        unit: 's',
        atMost: targets.time,
      });
      if (ours.megabytes && peer.megabytes) {
        ratio({
          name: 'peak memory, against CalculiX',
          value: ours.megabytes,
          baseline: peer.megabytes,
          unit: 'MB',
          atMost: targets.memory,
        });
      }
    },
  };
}

export const suites: Suite[] = [
  cubeSuite({ divisions: 16, isPlastic: false }, { reaction: 29.52274, time: 1 }),
  cubeSuite({ divisions: 20, isPlastic: false }, { reaction: 29.50939, time: 1 / 3, memory: 1 }),
  cubeSuite({ divisions: 10, isPlastic: true }, { reaction: 64.05457, time: 1 / 3 }),
];
