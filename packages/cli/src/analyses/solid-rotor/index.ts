import { rounded } from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import type { Block } from '@asterion/report';
import { type SolidModes, solidRotorModes } from '@asterion/rotordynamics/solid';
import { createPool } from '@asterion/sparse/node';
import { z } from 'zod';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { groupName, loadMesh, meshSource } from '../../schemas/mesh.ts';
import { material, materialOf, modeSearch, sweep } from '../rotor/schema/shared.ts';
import { progressOf, SPEED_AXIS, writeTable } from '../rotor/section.ts';

const MOST_PICTURES = 4;
const vector = z.tuple([z.number(), z.number(), z.number()]).optional();

const schema = z.strictObject({
  mesh: meshSource,
  material,
  axis: vector.describe('The direction of the spin; z if omitted'),
  centre: vector.describe('A point of the axis; the origin if omitted'),
  restraints: z
    .array(z.strictObject({ group: groupName, hold: z.array(z.enum(['ux', 'uy', 'uz'])).min(1) }))
    .optional(),
  rpm: sweep,
  ...modeSearch,
  spinSoftening: z.boolean().optional().describe('true if omitted'),
  stressStiffening: z.boolean().optional().describe('true if omitted'),
});

const template = `# A steel blade, clamped at a radius of 0.2 m. SI units; frequencies are those seen from the rotor.
analysis: solid-rotor
title: Rotating blade
mesh:                             # or a file, such as "mesh: wheel.msh"
  box: { origin: [0.2, -0.025, -0.003], size: [0.4, 0.05, 0.006], divisions: [12, 2, 1], cell: HEXA20 }
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
axis: [0, 0, 1]
restraints: [{ group: xmin, hold: [ux, uy, uz] }]
rpm: { from: 0, to: 3000, steps: 6 }
modes: 4
`;

async function run(study: z.infer<typeof schema>, context: Context): Promise<void> {
  const mesh = await loadMesh(study.mesh, ['mesh'], context);
  const pool = createPool(context.threads);
  try {
    const speeds = solidRotorModes(
      { ...study, mesh, material: materialOf(study.material) },
      { ...study, pool, ...progressOf(context, 'Modes') },
    );
    writeTable(
      context,
      'modes',
      ['rpm', 'mode', 'frequency_hz'],
      speeds.flatMap(({ rpm, modes }) => modes.map(({ frequencyHz }, i) => [rpm, i + 1, frequencyHz])),
    );
    const unstable = speeds.find(({ isUnstable }) => isUnstable);
    if (unstable) context.warn(`At ${unstable.rpm} rpm a motion grows, and is not among the modes.`);
    context.figures(() => figures(mesh, speeds));
  } finally {
    pool.close();
  }
}

function figures(mesh: Mesh, speeds: readonly SolidModes[]): Block[] {
  const { rpm, modes } = speeds[speeds.length - 1];
  const series = modes.map((_, i) => ({
    name: `mode ${i + 1}`,
    x: speeds.map((speed) => speed.rpm),
    y: speeds.map((speed) => speed.modes[i]?.frequencyHz ?? Number.NaN),
    style: 'line-points' as const,
  }));
  const sides = [0, 1, 2].map((k) => mesh.coordinates.filter((_, i) => i % 3 === k).sort());
  const displacementScale = rounded(0.08 * Math.max(...sides.map((side) => side[side.length - 1] - side[0])), 1);
  const pictures = modes.slice(0, MOST_PICTURES).map(({ frequencyHz, shape }, i): Block => {
    const values = Array.from({ length: shape.length / 3 }, (_, node) =>
      Math.hypot(...shape.subarray(3 * node, 3 * node + 3)),
    );
    const title = `Mode ${i + 1} at ${rpm} rpm: ${rounded(frequencyHz, 4)} Hz`;
    return {
      kind: 'picture',
      title,
      mesh,
      displacement: shape,
      displacementScale,
      field: { label: 'Amplitude', location: 'node', values },
    };
  });
  return [
    {
      kind: 'chart',
      title: 'Frequencies in the rotating frame',
      x: SPEED_AXIS,
      y: { label: 'Frequency (Hz)' },
      series,
    },
    ...pictures,
  ];
}

export const analysis = defineAnalysis({ title: 'Solid rotor analysis', schema, template, run });
