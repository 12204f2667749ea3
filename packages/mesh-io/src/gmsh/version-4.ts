import { CellCollector } from '../cell-collector.ts';
import { Numbering } from '../numbering.ts';
import { announcedCount } from '../numbers.ts';
import type { Elements, SectionReader, Source } from './contents.ts';
import { elementType } from './element-types.ts';
import { NodeTable } from './node-table.ts';
import type { PhysicalGroups } from './physical-groups.ts';

/** Version 4.1, in which nodes and elements come in blocks, one per geometric entity. */
export class Version4Reader implements SectionReader {
  readonly #source: Source;
  /** For each dimension, the physical tags of each entity. The section that gives them is optional. */
  #entities: Map<number, number[]>[] | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  readEntities(): void {
    const { data, beginData } = this.#source;
    const readTags = () => Array.from({ length: announcedCount(data, data.size(), 'tags') }, () => data.integer());
    beginData();
    const counts = [0, 1, 2, 3].map(() => data.size());
    this.#entities = counts.map((count, dimension) => {
      const physicalTags = new Map<number, number[]>();
      for (let i = 0; i < count; i++) {
        const entity = data.integer();
        for (let bound = dimension === 0 ? 3 : 6; bound > 0; bound--) data.skipReal();
        physicalTags.set(entity, readTags());
        if (dimension > 0) readTags();
        data.endRecord();
      }
      return physicalTags;
    });
  }

  readNodes(): NodeTable {
    const { data } = this.#source;
    const { blocks, total } = this.#readHeader();
    const nodes = new NodeTable(data, total);
    this.#readBlocks(blocks, total, 'nodes', ({ dimension, kind: parametric, first, count }) => {
      for (let node = first; node < first + count; node++) nodes.readLabel(node);
      for (let node = first; node < first + count; node++) nodes.readPosition(node, parametric ? dimension : 0);
    });
    return nodes;
  }

  readElements(nodes: NodeTable, groups: PhysicalGroups): Elements {
    const { data } = this.#source;
    const { blocks, total } = this.#readHeader();
    const cells = new CellCollector(announcedCount(data, total, 'elements', 2));
    const numbering = new Numbering(total);
    this.#readBlocks(blocks, total, 'elements', ({ dimension, entity, kind, count }) => {
      const element = elementType(data, kind);
      const tags = this.#entities ? this.#entities[dimension]?.get(entity) : [];
      if (!tags) return data.fail(`$Entities lacks entity ${entity} of dimension ${dimension}. Export the file again.`);
      const members = tags.map((tag) => groups.get(dimension, tag).cells);
      for (let i = 0; i < count; i++) {
        const label = data.size();
        nodes.readElement(element, label);
        const cell = cells.add(element.type, label, element.nodes);
        numbering.set(label, cell);
        for (const group of members) group.push(cell);
      }
    });
    return { cells, numbering };
  }

  #readHeader(): { blocks: number; total: number } {
    const { data, beginData } = this.#source;
    beginData();
    // The lowest and the highest number follow; they are not needed.
    const [blocks, total] = [data.size(), data.size(), data.size(), data.size()];
    return { blocks, total };
  }

  #readBlocks(blocks: number, total: number, what: string, read: (block: Block) => void): void {
    const { data } = this.#source;
    let first = 0;
    for (let i = 0; i < blocks; i++) {
      const block = {
        dimension: data.integer(),
        entity: data.integer(),
        kind: data.integer(),
        count: data.size(),
        first,
      };
      data.endRecord();
      first += block.count;
      if (first > total) data.fail(`There are more ${what} than the ${total} announced. Export the file again.`);
      read(block);
    }
    if (first < total) data.fail(`There are ${first} ${what}, but ${total} are announced. Export the file again.`);
  }
}

interface Block {
  readonly dimension: number;
  readonly entity: number;
  /** The element type; for nodes, whether they have parametric coordinates. */
  readonly kind: number;
  readonly first: number;
  readonly count: number;
}
