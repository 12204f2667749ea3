import type { CoupledProblem } from '@asterion/crack-flow/coupling';
import { elastic } from '@asterion/laws-von-mises';
import { createMesh } from '@asterion/mesh';

export const [LENGTH, WIDTH, GAP] = [0.5, 0.25, 140e-6];

/** From 0 to `size`, each interval `ratio` times the one before. */
export const graded = (size: number, count: number, ratio: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (size * (ratio ** i - 1)) / (ratio ** count - 1));

const ALONG = graded(LENGTH, 34, 1.10072);
export const ACROSS = graded(WIDTH, 17, 1.21131);

/** Rows of nodes at the increasing offsets `across`, put in the plane by `place`. */
export interface Block {
  readonly name: string;
  readonly across: readonly number[];
  readonly place: (along: number, across: number) => [number, number];
}

/** Each block has the edge groups NAME.low and NAME.high, and node groups such as NAME.low.outlet and NAME.middle. */
function meshOf(blocks: readonly Block[]) {
  const coordinates: number[] = [];
  const quads: number[] = [];
  const edges: number[] = [];
  const cellGroups: Record<string, number[]> = {};
  const nodeGroups: Record<string, number[]> = { outlets: [] };
  const addLine = (name: string, nodes: number[]) => {
    cellGroups[name] ??= [];
    for (let i = 1; i < nodes.length; i++) cellGroups[name].push(edges.push(nodes[i - 1], nodes[i]) / 2 - 1);
  };
  for (const { name, across, place } of blocks) {
    const rows = across.map((n) => ALONG.map((s) => coordinates.push(...place(s, n), 0) / 3 - 1));
    for (let j = 1; j < rows.length; j++) {
      for (let i = 1; i < ALONG.length; i++) quads.push(rows[j - 1][i - 1], rows[j - 1][i], rows[j][i], rows[j][i - 1]);
    }
    addLine(
      'upstream',
      rows.map((row) => row[0]),
    );
    addLine(
      'downstream',
      rows.map((row) => row[ALONG.length - 1]),
    );
    nodeGroups[`${name}.middle`] = rows[rows.length >> 1];
    for (const [side, row] of Object.entries({ low: rows[0], high: rows[rows.length - 1] })) {
      addLine(`${name}.${side}`, row);
      nodeGroups[`${name}.${side}.inlet`] = row.slice(0, 1);
      nodeGroups[`${name}.${side}.outlet`] = row.slice(-1);
      nodeGroups.outlets.push(...row.slice(-1));
    }
  }
  return createMesh({
    coordinates,
    blocks: [
      { type: 'SEG2', nodes: edges },
      { type: 'QUAD4', nodes: quads },
    ],
    cellGroups,
    nodeGroups,
  });
}

/** Two blocks, NAME-a and NAME-b, either side of a gap that ends `gapEnd` across. */
export const outerBlocks = (name: string, place: Block['place'], gapEnd = GAP): Block[] => [
  { name: `${name}-a`, across: ACROSS.map((n) => -n).reverse(), place },
  { name: `${name}-b`, across: ACROSS.map((n) => gapEnd + n), place },
];

/** Hot air through the gaps between neighbouring blocks. The first and the last of each wall are clamped. */
export function crackedWalls(walls: readonly (readonly Block[])[], tortuosity = 1): CoupledProblem {
  const law = elastic.create({ E: 35e9, NU: 0.25, thermalExpansion: 1e-5, referenceTemperature: 20 });
  return {
    mesh: meshOf(walls.flat()),
    model: 'plane-strain',
    materials: [{ law }],
    supports: walls
      .flatMap((wall) => [`${wall[0].name}.low`, `${wall[wall.length - 1].name}.high`])
      .map((group) => ({ group, ux: 0, uy: 0 })),
    thermal: {
      materials: [{ conductivity: 2.3, heatCapacity: 2.5e6 }],
      loads: [
        { group: 'upstream', convection: { coefficient: 8, temperature: 140 } },
        { group: 'downstream', convection: { coefficient: 4, temperature: 20 } },
      ],
      initialTemperature: 20,
      lumped: true,
    },
    cracks: walls.flatMap((wall) =>
      wall.slice(1).map(({ name }, i) => ({
        name,
        lips: [`${wall[i].name}.high`, `${name}.low`] as const,
        from: `${name}.low.inlet`,
        contact: { except: 'outlets' },
        breadth: 0.5,
        roughness: 0.5e-6,
        residualOpening: 30e-6,
        tortuosity,
        heatedArea: 'projected' as const,
      })),
    ),
    inlet: { fluid: 'air', pressure: 1e6, temperature: 140 },
    outletPressure: 1e5,
    physics: { friction: 1, heatTransfer: 1 },
    times: [
      { to: 500, steps: 20 },
      { to: 10000, steps: 20 },
    ],
  };
}
