import { CellCollector } from '../cell-collector.ts';
import { ABSENT, Numbering } from '../numbering.ts';
import { announcedCount } from '../numbers.ts';
import type { Elements, SectionReader, Source } from './contents.ts';
import { type ElementType, elementType } from './element-types.ts';
import { NodeTable } from './node-table.ts';
import type { PhysicalGroups } from './physical-groups.ts';

/** Versions 1 and 2, in which each element carries its own tags. */
export class Version2Reader implements SectionReader {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  readNodes(): NodeTable {
    const { text, data, beginData } = this.#source;
    const count = text.size();
    beginData();
    const nodes = new NodeTable(data, count);
    for (let node = 0; node < count; node++) {
      nodes.readLabel(node);
      nodes.readPosition(node);
    }
    return nodes;
  }

  readElements(nodes: NodeTable, groups: PhysicalGroups): Elements {
    const { text, data, version, beginData } = this.#source;
    const count = announcedCount(text, text.size(), 'elements', 4);
    const elements = new DistinctElements(count);
    const readRecord = (label: number, element: ElementType, tagCount: number) => {
      const physical = tagCount > 0 ? data.integer() : 0;
      const entity = tagCount > 1 ? data.integer() : 0;
      for (let tag = 2; tag < tagCount; tag++) data.integer();
      nodes.readElement(element, label);
      const cell = elements.add(element, label, entity, physical);
      if (physical !== 0) groups.get(element.dimension, physical).cells.push(cell);
    };

    beginData();
    if (data === text) {
      // Version 1 has two tags and then the node count, which is skipped as a third.
      for (let i = 0; i < count; i++)
        readRecord(data.size(), elementType(data, data.integer()), version < 2 ? 3 : data.size());
      return elements;
    }
    for (let left = count; left > 0; ) {
      const element = elementType(data, data.integer());
      const run = data.size();
      const tagCount = data.size();
      if (run > left) data.fail(`There are more elements than the ${count} announced. Export the file again.`);
      for (let i = 0; i < run; i++) readRecord(data.size(), element, tagCount);
      left -= run;
    }
    return elements;
  }
}

/** These versions repeat an element, under a new number and perhaps reversed, for each group that it is in. */
class DistinctElements implements Elements {
  readonly cells: CellCollector;
  readonly numbering: Numbering;
  /** An open hash table of cells, by their set of nodes. */
  readonly #slots: Int32Array;
  /** The hash, the entity and the first physical tag of each cell. */
  readonly #keys: Int32Array;

  constructor(count: number) {
    this.cells = new CellCollector(count);
    this.numbering = new Numbering(count);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 1))).fill(ABSENT);
    this.#keys = new Int32Array(3 * count);
  }

  add({ type, nodes }: ElementType, label: number, entity: number, physical: number): number {
    const slots = this.#slots;
    const keys = this.#keys;
    const mask = slots.length - 1;
    const hash = hashOfSet(nodes, entity);
    let slot = hash & mask;
    for (; slots[slot] !== ABSENT; slot = (slot + 1) & mask) {
      const other = slots[slot];
      if (keys[3 * other] === hash && keys[3 * other + 1] === entity && this.cells.matches(other, type, nodes)) break;
    }
    let cell = slots[slot];
    if (cell === ABSENT || keys[3 * cell + 2] === physical) {
      cell = this.cells.add(type, label, nodes);
      slots[slot] = cell;
      keys[3 * cell] = hash;
      keys[3 * cell + 1] = entity;
      keys[3 * cell + 2] = physical;
    }
    this.numbering.set(label, cell);
    return cell;
  }
}

function hashOfSet(nodes: Int32Array, seed: number): number {
  let hash = seed | 0;
  for (let a = 0; a < nodes.length; a++) {
    const spread = Math.imul(nodes[a] + 1, 0x9e3779b1);
    const mixed = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
    hash = (hash + (mixed ^ (mixed >>> 13))) | 0;
  }
  return hash;
}
