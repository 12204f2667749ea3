const LEAF_SIZE = 8;

interface Branch {
  readonly box: Float64Array;
  readonly items: Int32Array;
  readonly children: readonly Branch[];
}

/** A hierarchy of bounding boxes, which suits graded meshes as well as even ones. */
export class BoxTree {
  readonly #boxes: Float64Array;
  readonly #root: Branch;

  /** Each box is six numbers: its lowest x, y, z, then its highest. */
  constructor(boxes: Float64Array) {
    this.#boxes = boxes;
    this.#root = this.#grow(new Int32Array(boxes.length / 6).map((_, item) => item));
  }

  /** The boxes that hold the point. */
  search(point: ArrayLike<number>): number[] {
    const found: number[] = [];
    this.#visit(this.#root, point[0], point[1], point[2], found);
    return found;
  }

  #visit({ box, items, children }: Branch, x: number, y: number, z: number, found: number[]): void {
    if (!holds(box, 0, x, y, z)) return;
    for (let i = children.length - 1; i >= 0; i--) this.#visit(children[i], x, y, z, found);
    if (children.length > 0) return;
    for (let i = 0; i < items.length; i++) if (holds(this.#boxes, 6 * items[i], x, y, z)) found.push(items[i]);
  }

  /** Splits the items, in place, at their mean along the axis in which they are most spread. */
  #grow(items: Int32Array): Branch {
    const boxes = this.#boxes;
    const box = new Float64Array(6);
    let axis = 0;
    let widest = -1;
    let pivot = 0;
    for (let i = 0; i < 3; i++) {
      let low = Infinity;
      let high = -Infinity;
      let lastLow = -Infinity;
      let sum = 0;
      for (const item of items) {
        low = Math.min(low, boxes[6 * item + i]);
        lastLow = Math.max(lastLow, boxes[6 * item + i]);
        high = Math.max(high, boxes[6 * item + 3 + i]);
        sum += boxes[6 * item + i];
      }
      box[i] = low;
      box[3 + i] = high;
      if (lastLow - low > widest) [axis, widest, pivot] = [i, lastLow - low, sum / items.length];
    }
    if (items.length <= LEAF_SIZE) return { box, items, children: [] };
    let split = 0;
    for (let j = 0; j < items.length; j++) {
      const item = items[j];
      if (boxes[6 * item + axis] >= pivot) continue;
      items[j] = items[split];
      items[split++] = item;
    }
    if (split === 0 || split === items.length) split = items.length >> 1;
    return { box, items, children: [this.#grow(items.subarray(0, split)), this.#grow(items.subarray(split))] };
  }
}

const holds = (boxes: Float64Array, at: number, x: number, y: number, z: number): boolean =>
  x >= boxes[at] &&
  x <= boxes[at + 3] &&
  y >= boxes[at + 1] &&
  y <= boxes[at + 4] &&
  z >= boxes[at + 2] &&
  z <= boxes[at + 5];
