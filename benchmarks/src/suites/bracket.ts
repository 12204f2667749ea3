import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMesh } from '@asterion/mesh-io';
import { bracketCards, lastDeflection } from '../bracket.ts';
import { CALCULIX, CALCULIX_ABSENT, runCalculix } from '../calculix.ts';
import { describeRun, isInstalled, runProcess, runStudyFile, THREADS } from '../processes.ts';
import type { Suite } from '../suite.ts';

const EXAMPLE = new URL('../../../docs/examples/bracket/', import.meta.url);

/** `size` is the length of an edge in the arm. */
export function bracketSuite(size: number, targets: { readonly time?: number }): Suite {
  return {
    name: 'bracket',
    description: `the plastic bracket of npm start in TETRA10 of ${size} mm beside CalculiX, whole process, ${THREADS} threads each`,
    async run({ folder, ratio, note }) {
      if (!isInstalled('gmsh')) return note('Gmsh is not installed, so there is no mesh. On Debian: apt install gmsh.');
      for (const name of ['bracket.geo', 'bracket.yaml']) copyFileSync(new URL(name, EXAMPLE), join(folder, name));
      runProcess(['gmsh', '-3', 'bracket.geo', '-setnumber', 'size', `${size}`], folder);
      const ours = runStudyFile('bracket.yaml', folder);
      const { columns, rows } = ours.results.tables.history;
      const deflection = rows[rows.length - 1][columns.indexOf('deflection')];
      note(`Asterion: ${describeRun(ours)}, permanent deflection ${deflection.toPrecision(7)}`);
      if (!isInstalled(CALCULIX)) return note(CALCULIX_ABSENT);

      const { mesh } = await readMesh(readFileSync(join(folder, 'bracket.msh')));
      const peer = runCalculix(bracketCards(mesh), folder);
      ratio({
        name: 'permanent deflection, against CalculiX',
        value: deflection,
        baseline: lastDeflection(readFileSync(join(folder, 'peer.dat'), 'utf8')),
        unit: 'mm',
        atLeast: 0.99,
        atMost: 1.01,
      });
      ratio({
        name: 'wall time, against CalculiX',
        value: ours.seconds,
        baseline: peer.seconds,
        unit: 's',
        atMost: targets.time,
      });
    },
  };
}

export const suites: Suite[] = [bracketSuite(2.6, { time: 1 / 3 })];
