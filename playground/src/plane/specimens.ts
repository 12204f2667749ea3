import type { Support } from '@asterion/fem';
import { InputError } from '@asterion/kernel';
import { boxMesh, type Mesh, mappedMesh, withNodeGroup } from '@asterion/mesh';
import { constant, type Numeric } from '../form/describe.ts';

/** Lengths are in mm. */
export const THICKNESS = 10;

export interface Specimen {
  /** Its size and loading, in words. */
  readonly summary: string;
  /** The one length that the user chooses. */
  readonly feature: { readonly name: string; readonly description: Numeric };
  /** With the node group `end`, which is moved. */
  mesh(feature: number, cellSize: number): Mesh;
  readonly supports: readonly Support[];
  readonly direction: 'x' | 'y';
  /** The motion of `end` over the whole specimen's displacement, and its reaction over the whole force. */
  readonly share: number;
  /** The mesh is the quarter x ≥ 0, y ≥ 0. */
  readonly isQuarter: boolean;
  /** A displacement that spreads a given strain well. */
  displacementFor(strain: number): number;
}

const MOST_CELLS = 4000;
const near = (a: number, b: number) => Math.abs(a - b) < 1e-9;
const length = (meaning: string, atLeast: number, atMost: number, typical: [number, number]) =>
  constant(meaning, { length: 1 }, { atLeast, atMost }, typical);

function divisionsOf(lengths: readonly number[], cellSize: number): number[] {
  const divisions = lengths.map((span) => Math.max(Math.round(span / cellSize), 2));
  const cells = divisions[0] * divisions[1];
  if (cells <= MOST_CELLS) return divisions;
  throw new InputError(`This makes ${cells} cells, and the playground takes ${MOST_CELLS}: choose a larger size.`, {
    path: ['cellSize'],
  });
}

/** A rectangle less a quarter disc at one of its corners on x = 0, in rays that are graded towards the disc. */
function cutRectangle(
  [width, height]: [number, number],
  corner: 'lower' | 'upper',
  radius: number,
  cellSize: number,
): Mesh {
  const [rings, half] = divisionsOf([width - radius, (width + height) / 2], cellSize);
  const map = (u: number, v: number) => {
    const [rimX, rimY] = v < 0.5 ? [width, 2 * v * height] : [2 * (1 - v) * width, height];
    const angle = (v * Math.PI) / 2;
    const out = (4 ** u - 1) / 3;
    const x = (1 - out) * radius * Math.cos(angle) + out * rimX;
    const y = (1 - out) * radius * Math.sin(angle) + out * rimY;
    return [x, corner === 'lower' ? y : height - y];
  };
  let mesh = mappedMesh({ cell: 'QUAD8', divisions: [rings, 2 * half], map });
  mesh = withNodeGroup(mesh, 'across', (x) => near(x, 0));
  mesh = withNodeGroup(mesh, 'along', (_, y) => near(y, 0));
  return withNodeGroup(mesh, 'end', (x) => near(x, width));
}

const pulled = {
  supports: [
    { group: 'across', ux: 0 },
    { group: 'along', uy: 0 },
  ],
  direction: 'x',
  share: 0.5,
  isQuarter: true,
} as const;

export const SPECIMENS = {
  'plate with a hole': {
    ...pulled,
    summary: '160 × 100 mm, pulled by its ends; a quarter is solved',
    feature: { name: 'radius', description: length('of the hole', 1, 45, [8, 32]) },
    mesh: (radius, cellSize) => cutRectangle([80, 50], 'lower', radius, cellSize),
    displacementFor: (strain) => 160 * strain,
  },
  'notched bar': {
    ...pulled,
    summary: '140 × 80 mm, pulled by its ends; a quarter is solved',
    feature: { name: 'radius', description: length('of the two notches', 1, 35, [6, 24]) },
    mesh: (radius, cellSize) => cutRectangle([70, 40], 'upper', radius, cellSize),
    displacementFor: (strain) => 140 * strain,
  },
  cantilever: {
    summary: '200 mm long, clamped on the left and pushed down on the right',
    feature: { name: 'depth', description: length('of the beam', 2, 200, [20, 60]) },
    mesh(depth, cellSize) {
      const size = [200, depth];
      return withNodeGroup(boxMesh({ cell: 'QUAD8', divisions: divisionsOf(size, cellSize), size }), 'end', (x) =>
        near(x, 200),
      );
    },
    supports: [{ group: 'xmin', ux: 0, uy: 0 }],
    direction: 'y',
    share: -1,
    isQuarter: false,
    displacementFor: (strain) => 2000 * strain,
  },
} satisfies Record<string, Specimen>;

export type SpecimenName = keyof typeof SPECIMENS;
