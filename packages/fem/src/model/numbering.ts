import { InputError, unknownName } from '@asterion/kernel';
import { referenceCell } from '@asterion/mesh';
import type { Elements, Unknown } from '../elements/contract.ts';
import type { CellSet } from './regions.ts';

/** The position of each nodal unknown in the global vectors: node by node, then kind by kind. */
export class Numbering {
  readonly kinds: readonly Unknown[];
  readonly fields: readonly string[];
  readonly size: number;
  readonly nodeOf: Int32Array;
  /** Positions in `kinds`. */
  readonly kindOf: Uint8Array;
  /** Positions in `fields`. */
  readonly fieldOf: Uint8Array;
  /** The unknown of each node and kind, or −1. */
  private readonly table: Int32Array;

  /** `order` lists the nodes, if their own order is not wanted. */
  constructor(nodeCount: number, sets: readonly (CellSet & Pick<Elements, 'layout'>)[], order?: Int32Array) {
    const byName = new Map(sets.flatMap(({ layout }) => layout.map(({ unknown }) => [unknown.name, unknown] as const)));
    this.kinds = [...byName.values()];
    this.fields = [...new Set(this.kinds.map(({ field }) => field))];
    this.table = new Int32Array(nodeCount * this.kinds.length).fill(-1);
    for (const set of sets) for (const slot of this.slots(set)) this.table[slot] = 0;

    let size = 0;
    for (let place = 0; place < nodeCount; place++) {
      const first = (order?.[place] ?? place) * this.kinds.length;
      for (let slot = first; slot < first + this.kinds.length; slot++)
        if (this.table[slot] === 0) this.table[slot] = size++;
    }
    this.size = size;
    this.nodeOf = new Int32Array(size);
    this.kindOf = new Uint8Array(size);
    this.table.forEach((unknown, slot) => {
      if (unknown < 0) return;
      this.nodeOf[unknown] = Math.floor(slot / this.kinds.length);
      this.kindOf[unknown] = slot % this.kinds.length;
    });
    const fieldOfKind = this.kinds.map(({ field }) => this.fields.indexOf(field));
    this.fieldOf = this.kindOf.map((kind) => fieldOfKind[kind]);
  }

  /** The position of a name in `kinds`. */
  kind(name: string): number {
    const names = this.kinds.map((kind) => kind.name);
    if (!names.includes(name)) throw new InputError(unknownName('degree of freedom', name, names));
    return names.indexOf(name);
  }

  /** −1 if the node has no unknown of that kind. */
  unknown(node: number, kind: number): number {
    return this.table[node * this.kinds.length + kind];
  }

  /** The unknowns of each element in turn, in the order of the layout. */
  unknownsOf(set: CellSet & Pick<Elements, 'layout'>): Int32Array {
    return this.slots(set).map((slot) => this.table[slot]);
  }

  private slots({ cellType, cells, nodes, layout }: CellSet & Pick<Elements, 'layout'>): Int32Array {
    const { nodeCount } = referenceCell(cellType);
    const slots = new Int32Array(cells.length * layout.length);
    layout.forEach(({ node, unknown }, i) => {
      const kind = this.kind(unknown.name);
      for (let element = 0; element < cells.length; element++) {
        slots[element * layout.length + i] = nodes[element * nodeCount + node] * this.kinds.length + kind;
      }
    });
    return slots;
  }
}
