import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { designStrutAndTie, eurocodeLimits, type StrutAndTieProblem, solveElastic } from '@asterion/stm-optimizer';
import Papa from 'papaparse';
import { runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

const COMMAND = fileURLToPath(new URL('../../../packages/cli/bin/asterion.js', import.meta.url));
const ELEMENTS = 10_000;
/** Of nxx … qy: every component is there, and no element fails. */
const AMPLITUDES = [300e3, 300e3, 100e3, 100e3, 100e3, 25e3, 150e3, 150e3];
const STUDY = `{ analysis: reinforcement, forces: forces.csv, code: ec2, limitState: uls, thickness: 0.3,
  cover: { top: 0.04, bottom: 0.04 }, concrete: { fck: 35e6 }, steel: { fyk: 500e6 } }`;

function forcesTable(combinations: number): string {
  const rows = Array.from({ length: ELEMENTS * combinations }, (_, i) => {
    const forces = AMPLITUDES.map((amplitude, k) => (amplitude * Math.sin((i + 1) * Math.sqrt(k + 2))).toFixed(1));
    return `${i % ELEMENTS},c${Math.floor(i / ELEMENTS)},${forces}\n`;
  });
  return `element,combination,nxx,nyy,nxy,mxx,myy,mxy,qx,qy\n${rows.join('')}`;
}

const strengths = eurocodeLimits({ concrete: { fck: 30e6 }, steel: { fyk: 500e6 } });
const DEEP_BEAM: StrutAndTieProblem = {
  outline: [
    [0, 0],
    [7.5, 0],
    [7.5, 4.7],
    [0, 4.7],
    [0, 0],
  ],
  openings: [
    [
      [0.5, 0.5],
      [2, 0.5],
      [2, 2],
      [0.5, 2],
      [0.5, 0.5],
    ],
  ],
  supports: [
    { at: [0.25, 0], fix: 'xy', bearing: 0.5 },
    { at: [7.25, 0], fix: 'y', bearing: 0.5 },
  ],
  loads: [{ at: [4.75, 4.7], force: [0, -3e6], bearing: 0.7 }],
  strengths,
  poissonRatio: 0.2,
  detailing: { thickness: 0.4, cover: 0.1, nodes: strengths.nodes },
  meshSize: 0.05,
};

export const suites: Suite[] = [
  {
    name: 'reinforcement',
    description: 'the whole command on a million element-combinations with every check, beside Papa Parse on their CSV',
    run({ folder, ratio }) {
      writeFileSync(join(folder, 'study.yaml'), STUDY);
      const [few, many] = [25, 100].map((combinations) => {
        writeFileSync(join(folder, 'forces.csv'), forcesTable(combinations));
        return runProcess([process.execPath, COMMAND, 'run', 'study.yaml', '--no-report'], folder);
      });
      const start = performance.now();
      Papa.parse(readFileSync(join(folder, 'forces.csv'), 'utf8'), { dynamicTyping: true });
      ratio({
        name: 'time, against parsing',
        value: many.seconds,
        baseline: (performance.now() - start) / 1000,
        unit: 's',
        atMost: 10,
      });
      if (many.megabytes && few.megabytes)
        ratio({
          name: 'peak memory, 100 against 25 combinations',
          value: many.megabytes,
          baseline: few.megabytes,
          unit: 'MB',
          atMost: 1.25,
        });
    },
  },
  {
    name: 'strut-and-tie',
    description:
      'the checked truss of the deep beam with an opening, from its outline, beside its elastic solve on 0.05 m cells',
    async run({ ratio }) {
      const { mesh } = (await designStrutAndTie(DEEP_BEAM)).stresses;
      const { whole, elastic } = await medianSeconds(
        {
          whole: async () => designStrutAndTie(DEEP_BEAM),
          elastic: async () => solveElastic({ ...DEEP_BEAM, mesh, youngModulus: strengths.concreteModulus }),
        },
        { iterations: 3 },
      );
      ratio({ name: 'time, against the elastic solve', value: whole, baseline: elastic, unit: 's', atMost: 10 });
    },
  },
];
