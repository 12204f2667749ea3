import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  campbellDiagram,
  createRotor,
  harmonicResponse,
  rotorMatrices,
  transientResponse,
} from '@asterion/rotordynamics';
import { runProcess } from '../processes.ts';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

const PYTHON = '/usr/bin/python3';
const PEER = fileURLToPath(new URL('../../peers/campbell.py', import.meta.url));
const MODES = 12;

const threeDisks = (elements: number) =>
  createRotor({
    material: { youngModulus: 2e11, poissonRatio: 0.3, density: 7800 },
    motions: ['bending'],
    shaft: [{ length: 1.25, outerDiameter: 0.1, elements }],
    disks: [
      { z: 0.2, outerDiameter: 0.24, width: 0.05 },
      { z: 0.5, outerDiameter: 0.4, width: 0.05 },
      { z: 1, outerDiameter: 0.4, width: 0.06 },
    ],
    bearings: [0, 1.25].map((z) => ({ z, kxx: 5e7, kyy: 7e7, cxx: 500, cyy: 700 })),
    unbalances: [{ z: 0.5, amount: 2e-4 }],
  });

const campbell: Suite = {
  name: 'campbell',
  description: `${MODES} bending modes of a 100-element rotor at 50 speeds, beside SciPy on the same matrices, one thread each`,
  async run({ folder, ratio, note }) {
    // The peer seeks no critical speeds, and is handed its matrices; our time includes assembly and tracking.
    const draw = (orders: number[]) =>
      campbellDiagram(threeDisks(100), { rpm: { from: 0, to: 24500, steps: 49 }, modes: MODES, orders });
    const seconds = await medianSeconds(
      { diagram: () => draw([]), withCriticals: () => draw([1]) },
      { warmupIterations: 3 },
    );
    note(`With its critical speeds the diagram takes ${seconds.withCriticals.toFixed(3)} s.`);
    if (spawnSync(PYTHON, ['-c', 'import scipy']).status !== 0) return note('Not compared: install python3-scipy.');
    const { rpm, branches } = draw([]);
    const speeds = rpm.map((value) => (value * Math.PI) / 30);
    writeFileSync(
      join(folder, 'rotor.json'),
      JSON.stringify({ ...rotorMatrices(threeDisks(100), { rpm: 0 }), speeds, modes: MODES }),
    );
    const peer: { sparse: number; tailored: number; dense: number; frequencies: number[][] } = JSON.parse(
      runProcess([PYTHON, PEER, 'rotor.json'], folder, { OPENBLAS_NUM_THREADS: '1' }).stdout,
    );
    const quotients = peer.frequencies.flatMap((theirs, i) =>
      branches
        .flatMap((modes) => modes[i]?.frequencyHz ?? [])
        .sort((a, b) => a - b)
        .slice(0, MODES)
        .map((ours, k) => ours / theirs[k]),
    );
    const difference = Math.max(...quotients.map((quotient) => Math.abs(quotient - 1)));
    note(`SciPy: shift-invert ${peer.sparse.toFixed(2)} s, dense ${peer.dense.toFixed(0)} s (scaled from two speeds).`);
    ratio({
      name: 'largest difference of frequency, against that allowed',
      value: difference,
      baseline: 1e-4,
      unit: '',
      atMost: 1,
    });
    ratio({
      name: "time, against SciPy's faster solver",
      value: seconds.diagram,
      baseline: Math.min(peer.sparse, peer.dense),
      unit: 's',
      atMost: 1 / 5,
    });
    ratio({
      name: 'time, against ARPACK on a tailored inverse',
      value: seconds.diagram,
      baseline: peer.tailored,
      unit: 's',
    });
  },
};

const scaling: Suite = {
  name: 'rotor-scaling',
  description: 'an unbalance response at 200 speeds and a transient of 2000 steps, on 1000 elements against 100',
  async run({ ratio }) {
    const analyses = {
      harmonic: (elements: number) =>
        harmonicResponse(threeDisks(elements), { rpm: { from: 100, to: 20000, steps: 199 } }),
      transient: (elements: number) =>
        transientResponse(threeDisks(elements), { rpm: 6000, duration: 0.2, timeStep: 1e-4 }),
    };
    for (const [name, analyse] of Object.entries(analyses)) {
      const { fine, coarse } = await medianSeconds({ fine: () => analyse(1000), coarse: () => analyse(100) });
      ratio({ name: `${name} time, 1000 elements against 100`, value: fine, baseline: coarse, unit: 's', atMost: 15 });
    }
  },
};

export const suites: Suite[] = [campbell, scaling];
