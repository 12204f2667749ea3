import { InputError, within } from '@asterion/kernel';
import type { CellType } from './cell-types.ts';
import { createMesh } from './create-mesh.ts';
import { Lattice } from './lattice.ts';
import type { Mesh } from './mesh.ts';
import { orient } from './orient.ts';
import { referenceCell } from './reference-cell.ts';

/** A regular grid, and the map that shapes it. */
export interface MappedMeshOptions {
  readonly cell: CellType;
  /** Along u, v and w: one number per dimension of the cell. */
  readonly divisions: readonly number[];
  /** Sends each node of the unit interval, square or cube to its place. Coordinates left out are zero. */
  readonly map?: (u: number, v: number, w: number) => readonly number[];
  /** Moves the middle node of each edge along u halfway between its ends, for a map that grades u. */
  readonly centred?: boolean;
}

/** A line, rectangle or box, and how to divide it. */
export interface BoxMeshOptions {
  readonly cell: CellType;
  readonly divisions: readonly number[];
  /** One length per dimension of the cell. */
  readonly size: readonly number[];
  /** The lowest corner; zero by default. */
  readonly origin?: readonly number[];
}

const MAX_DIVISIONS = 1e7;

/** The image of a regular grid, with the cell group `all` and groups of boundary cells `u0`, `u1`, `v0` … `w1`. */
export function mappedMesh(options: MappedMeshOptions): Mesh {
  const mesh = generate(options, ['u0', 'u1', 'v0', 'v1', 'w0', 'w1']);
  return options.map ? orient(mesh).mesh : mesh;
}

/** A line, rectangle or box, with the cell group `all` and groups of boundary cells `xmin`, `xmax` … `zmax`. */
export function boxMesh({ cell, divisions, size, origin = [] }: BoxMeshOptions): Mesh {
  const dimension = checkedDimension(cell, divisions);
  if (size.length !== dimension || !size.every((length) => Number.isFinite(length) && length > 0)) {
    throw new InputError(`A box of ${cell} needs ${dimension} positive lengths, not [${size.join(', ')}].`, {
      path: ['size'],
    });
  }
  if (origin.length > 3 || !origin.every(Number.isFinite)) {
    throw new InputError(`The origin must be up to three finite numbers, not [${origin.join(', ')}].`, {
      path: ['origin'],
    });
  }
  const map = (...unit: number[]) => unit.map((u, i) => (origin[i] ?? 0) + u * (size[i] ?? 0));
  return generate({ cell, divisions, map }, ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax']);
}

function checkedDimension(cell: CellType, divisions: readonly number[]): number {
  const { dimension } = within(['cell'], () => referenceCell(cell));
  if (dimension === 0)
    throw new InputError('A grid needs segments, plane cells or solids, not POI1.', { path: ['cell'] });
  const path = ['divisions'];
  if (divisions.length !== dimension || !divisions.every((n) => Number.isInteger(n) && n > 0)) {
    throw new InputError(
      `A grid of ${cell} needs ${dimension} positive whole numbers, not [${divisions.join(', ')}].`,
      { path },
    );
  }
  if (divisions.reduce((product, n) => product * n) > MAX_DIVISIONS) {
    throw new InputError(`${divisions.join(' × ')} divisions exceed the limit of ${MAX_DIVISIONS}. Use fewer.`, {
      path,
    });
  }
  return dimension;
}

function generate(options: MappedMeshOptions, boundaryNames: readonly string[]): Mesh {
  const { cell, divisions } = options;
  const dimension = checkedDimension(cell, divisions);
  const lattice = new Lattice(cell, divisions);
  const body = lattice.cells();
  const { nodeOf, coordinates } = placeNodes(lattice, body, options);
  const blocks = [{ type: cell, nodes: body }];
  const cellGroups = new Map<string, Int32Array>();
  let cells = 0;
  const addGroup = (name: string, count: number) => {
    cellGroups.set(
      name,
      new Int32Array(count).map(() => cells++),
    );
  };
  addGroup('all', body.length / referenceCell(cell).nodeCount);
  for (const [face, name] of boundaryNames.slice(0, 2 * dimension).entries()) {
    const axis = face >> 1;
    const level = (face % 2) * lattice.steps(axis);
    const block = sidesWhere(cell, body, (point) => lattice.index(point, axis) === level);
    blocks.push(block);
    addGroup(name, block.nodes.length / referenceCell(block.type).nodeCount);
  }
  const renumbered = blocks.map(({ type, nodes }) => ({ type, nodes: nodes.map((point) => nodeOf[point]) }));
  return createMesh({ coordinates, blocks: renumbered, cellGroups });
}

/** Numbers the lattice points that the cells use, and sends them through the map. */
function placeNodes(lattice: Lattice, body: Int32Array, { cell, map = (...unit) => unit, centred }: MappedMeshOptions) {
  const nodeOf = new Int32Array(lattice.size).fill(-1);
  for (const point of body) nodeOf[point] = 0;
  let count = 0;
  for (let point = 0; point < lattice.size; point++) if (nodeOf[point] === 0) nodeOf[point] = count++;

  const place = (point: number) => {
    const [u, v, w] = [0, 1, 2].map((axis) => lattice.index(point, axis) / (lattice.steps(axis) || 1));
    const [x, y = 0, z = 0] = map(u, v, w);
    if (Number.isFinite(x + y + z)) return [x, y, z];
    throw new InputError(`The map sends (${u}, ${v}, ${w}) to (${x}, ${y}, ${z}), which is not a point.`, {
      path: ['map'],
    });
  };
  const half = lattice.resolution / 2;
  // Face and centre nodes follow the edges around them, or their cells would be distorted.
  const everyRow = cell === 'QUAD9' || cell === 'HEXA27';
  const isCentred = (point: number) => {
    const [i, j, k] = [0, 1, 2].map((axis) => lattice.index(point, axis) % lattice.resolution);
    return i === half && (everyRow || j + k === 0);
  };
  const midway = (a: number[], b: number[]) => a.map((x, i) => (x + b[i]) / 2);

  const coordinates = new Float64Array(3 * count);
  for (let point = 0; point < lattice.size; point++) {
    if (nodeOf[point] < 0) continue;
    const position = centred && isCentred(point) ? midway(place(point - half), place(point + half)) : place(point);
    coordinates.set(position, 3 * nodeOf[point]);
  }
  return { nodeOf, coordinates };
}

/** The sides whose nodes all pass the test. On one face of the grid they are all of one type. */
function sidesWhere(cell: CellType, body: Int32Array, test: (point: number) => boolean) {
  const { nodeCount, sides } = referenceCell(cell);
  const points: number[] = [];
  let { type } = sides[0];
  for (let start = 0; start < body.length; start += nodeCount) {
    for (const side of sides) {
      if (!side.nodes.every((a) => test(body[start + a]))) continue;
      type = side.type;
      for (const a of side.nodes) points.push(body[start + a]);
    }
  }
  return { type, nodes: Int32Array.from(points) };
}
