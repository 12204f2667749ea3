import { type CellType, type MeshInput, referenceCell } from '@asterion/mesh';

/** Gathers cells in a file's order, and hands them over in one block per type, the highest dimension first. */
export class CellCollector {
  count = 0;
  readonly #types: CellType[] = [];
  readonly #labels: Float64Array;
  readonly #starts: Int32Array;
  #nodes = new Int32Array(1024);

  constructor(capacity: number) {
    this.#labels = new Float64Array(capacity);
    this.#starts = new Int32Array(capacity + 1);
  }

  /** Copies the nodes, and returns the cell's place in the file's order. */
  add(type: CellType, label: number, nodes: Int32Array): number {
    const start = this.#starts[this.count];
    if (start + nodes.length > this.#nodes.length) {
      const larger = new Int32Array(2 * this.#nodes.length);
      larger.set(this.#nodes);
      this.#nodes = larger;
    }
    for (let a = 0; a < nodes.length; a++) this.#nodes[start + a] = nodes[a];
    this.#types.push(type);
    this.#labels[this.count] = label;
    this.#starts[this.count + 1] = start + nodes.length;
    return this.count++;
  }

  /** Whether a cell has this type and these nodes, in any order. */
  matches(cell: number, type: CellType, nodes: Int32Array): boolean {
    const own = this.#nodes.subarray(this.#starts[cell], this.#starts[cell + 1]);
    return this.#types[cell] === type && nodes.every((node) => own.includes(node));
  }

  /** `positions` leads from the file's order to the mesh's. */
  finish(): Pick<MeshInput, 'blocks' | 'cellLabels'> & { positions: Int32Array } {
    const types = [...new Set(this.#types)].sort((a, b) => referenceCell(b).dimension - referenceCell(a).dimension);
    const positions = new Int32Array(this.count);
    const cellLabels = new Float64Array(this.count);
    let position = 0;
    const blocks = types.map((type) => {
      const count = this.#types.reduce((sum, other) => sum + Number(other === type), 0);
      const nodes = new Int32Array(count * referenceCell(type).nodeCount);
      for (let cell = 0, next = 0; cell < this.count; cell++) {
        if (this.#types[cell] !== type) continue;
        for (let i = this.#starts[cell]; i < this.#starts[cell + 1]; i++) nodes[next++] = this.#nodes[i];
        cellLabels[position] = this.#labels[cell];
        positions[cell] = position++;
      }
      return { type, nodes };
    });
    return { blocks, cellLabels, positions };
  }
}
