import { bodyBlocks, cellNodes, cellTypeOf, type Mesh, meshDimension, nodeCount } from './mesh.ts';
import { referenceCell } from './reference-cell.ts';

/** Sides of cells. Entry i is `referenceCell(cellTypeOf(mesh, cell[i])).sides[side[i]]`. */
export interface CellSides {
  readonly cell: Int32Array;
  readonly side: Int32Array;
}

const NONE = -1;
const KEY_SIZE = 4;

/** Every side of the cells of the highest dimension, chained by its lowest corner. */
class SideIndex implements CellSides {
  readonly cell: Int32Array;
  readonly side: Int32Array;
  /** The corners of each side in ascending order, then NONE. */
  readonly keys: Int32Array;
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  constructor(mesh: Mesh) {
    const blocks = bodyBlocks(mesh);
    const total = blocks.reduce((sum, block) => sum + block.count * referenceCell(block.type).sides.length, 0);
    this.cell = new Int32Array(total);
    this.side = new Int32Array(total);
    this.keys = new Int32Array(KEY_SIZE * total);
    let entry = 0;
    for (const { type, firstCell, count, nodes } of blocks) {
      const reference = referenceCell(type);
      const corners = reference.sides.map((side) => side.nodes.slice(0, referenceCell(side.type).cornerCount));
      for (let cell = 0; cell < count; cell++) {
        for (let side = 0; side < corners.length; side++, entry++) {
          this.cell[entry] = firstCell + cell;
          this.side[entry] = side;
          writeKey(nodes, cell * reference.nodeCount, corners[side], this.keys, KEY_SIZE * entry);
        }
      }
    }
    this.#first = new Int32Array(nodeCount(mesh)).fill(NONE);
    this.#next = new Int32Array(total);
    while (entry-- > 0) {
      this.#next[entry] = this.#first[this.keys[KEY_SIZE * entry]];
      this.#first[this.keys[KEY_SIZE * entry]] = entry;
    }
  }

  /** The first entry, other than `except`, whose key is the one at `key[at]`. */
  find(key: Int32Array, at: number, except = NONE): number {
    const { keys } = this;
    for (let entry = this.#first[key[at]]; entry !== NONE; entry = this.#next[entry]) {
      const k = KEY_SIZE * entry;
      const same = keys[k + 1] === key[at + 1] && keys[k + 2] === key[at + 2] && keys[k + 3] === key[at + 3];
      if (same && entry !== except) return entry;
    }
    return NONE;
  }
}

function writeKey(nodes: Int32Array, start: number, corners: readonly number[], key: Int32Array, at: number): void {
  for (let c = 0; c < corners.length; c++) {
    const node = nodes[start + corners[c]];
    let place = at + c;
    for (; place > at && key[place - 1] > node; place--) key[place] = key[place - 1];
    key[place] = node;
  }
  for (let c = corners.length; c < KEY_SIZE; c++) key[at + c] = NONE;
}

/**
 * For each boundary cell, whichever way it turns, the cell of the highest dimension that has it as a side; −1 if none.
 * Of two cells that share the side, the first is given.
 */
export function sideOwners(mesh: Mesh, cells: Int32Array): CellSides {
  const index = new SideIndex(mesh);
  const sideDimension = meshDimension(mesh) - 1;
  const owners = { cell: new Int32Array(cells.length).fill(NONE), side: new Int32Array(cells.length).fill(NONE) };
  const key = new Int32Array(KEY_SIZE);
  for (const [i, cell] of cells.entries()) {
    const { dimension, cornerCount } = referenceCell(cellTypeOf(mesh, cell));
    if (dimension !== sideDimension) continue;
    writeKey(cellNodes(mesh, cell), 0, [0, 1, 2, 3].slice(0, cornerCount), key, 0);
    const entry = index.find(key, 0);
    if (entry === NONE) continue;
    owners.cell[i] = index.cell[entry];
    owners.side[i] = index.side[entry];
  }
  return owners;
}

/** The skin: the sides that belong to just one cell of the highest dimension. */
export function outerSides(mesh: Mesh): CellSides {
  const index = new SideIndex(mesh);
  const isOuter = index.cell.map((_, entry) => Number(index.find(index.keys, KEY_SIZE * entry, entry) === NONE));
  const outer = (_: number, entry: number) => isOuter[entry] === 1;
  return { cell: index.cell.filter(outer), side: index.side.filter(outer) };
}
