import { createMesh, type Mesh, mappedMesh } from '@asterion/mesh';
import { type SolidModeOptions, solidRotorModes } from '@asterion/rotordynamics/solid';
import { rotorCase } from './rotor-case.ts';

/** A ring of HEXA20, whose seam is closed by merging the nodes that coincide. */
function tube(): Mesh {
  const { coordinates, blocks } = mappedMesh({
    cell: 'HEXA20',
    divisions: [2, 16, 6],
    map: (u, v, w) => [
      (0.0762 + 0.0381 * u) * Math.cos(2 * Math.PI * v),
      (0.0762 + 0.0381 * u) * Math.sin(2 * Math.PI * v),
      0.254 * w,
    ],
  });
  const first = new Map<string, number>();
  const merged = (node: number) => {
    const place = Array.from(coordinates.subarray(3 * node, 3 * node + 3), (value) => Math.round(1e7 * value)).join();
    if (!first.has(place)) first.set(place, node);
    return first.get(place) ?? node;
  };
  return createMesh({
    coordinates,
    blocks: blocks
      .filter(({ type }) => type === 'HEXA20')
      .map(({ type, nodes }) => ({ type, nodes: nodes.map(merged) })),
  });
}

export const cases = [
  rotorCase({
    name: 'sdnv108b',
    problem: 'A free solid tube at rest and at 3000 rpm, with Coriolis forces alone and with spin softening.',
    source: 'Code_Aster test sdnv108b',
    caveats: [
      'The dimensions were inferred from the published results.',
      'As in the source, there is no stress stiffening.',
    ],
    expected: [
      ['f7.rpm0', 2562.08, 0.03, 'rel', 'external'],
      ['f9.rpm0', 2962.72, 0.02, 'rel', 'external'],
      ['f11.rpm0', 6231.34, 0.01, 'rel', 'external'],
      ['f13.rpm0', 6313.73, 0.01, 'rel', 'external'],
      ['f1.coriolis', 53.26, 0.02, 'rel', 'external'],
      ['f2.coriolis', 100, 0.01, 'rel', 'external'],
      ['f3.coriolis', 2524.2, 0.03, 'rel', 'external'],
      ['f4.coriolis', 2601.5, 0.03, 'rel', 'external'],
      ['f1.softened', 26.63, 0.02, 'rel', 'external'],
      ['f3.softened', 50, 0.01, 'rel', 'external'],
      ['f5.softened', 2523.74, 0.03, 'rel', 'external'],
      ['f6.softened', 2600.99, 0.03, 'rel', 'external'],
    ],
    compute() {
      const rotor = { mesh: tube(), material: { youngModulus: 2.07e11, poissonRatio: 0.28, density: 7860 } };
      const frequencies = (label: string, first: number, options: SolidModeOptions) =>
        solidRotorModes(rotor, { ...options, stressStiffening: false })[0].modes.map(({ frequencyHz }, i) => [
          `f${first + i}.${label}`,
          frequencyHz,
        ]);
      return Object.fromEntries([
        // At rest the source counts the six rigid motions.
        ...frequencies('rpm0', 7, { rpm: 0, modes: 7 }),
        ...frequencies('coriolis', 1, { rpm: 3000, modes: 4, spinSoftening: false }),
        ...frequencies('softened', 1, { rpm: 3000, modes: 6 }),
      ]);
    },
  }),
];
