import { ABSENT, Numbering } from '../numbering.ts';
import { announcedCount, type Numbers } from '../numbers.ts';
import type { ElementType } from './element-types.ts';

/** The nodes of a file, filled as they are read. */
export class NodeTable {
  readonly coordinates: Float64Array;
  readonly labels: Float64Array;
  readonly numbering: Numbering;
  readonly #input: Numbers;

  constructor(input: Numbers, count: number) {
    this.#input = input;
    this.labels = new Float64Array(announcedCount(input, count, 'nodes', 4));
    this.coordinates = new Float64Array(3 * count);
    this.numbering = new Numbering(count);
  }

  readLabel(node: number): void {
    const label = this.#input.size();
    if (this.numbering.get(label) !== ABSENT) this.#input.fail(`Node ${label} is defined twice. Renumber the nodes.`);
    this.numbering.set(label, node);
    this.labels[node] = label;
  }

  /** `parameters` counts the coordinates on a curve or surface that follow x, y and z. */
  readPosition(node: number, parameters = 0): void {
    this.coordinates[3 * node] = this.#input.real();
    this.#input.holdLine();
    this.coordinates[3 * node + 1] = this.#input.real();
    this.coordinates[3 * node + 2] = this.#input.real();
    for (let i = 0; i < parameters; i++) this.#input.skipReal();
    this.#input.endRecord();
  }

  /** Reads the nodes that end an element's record into `element.nodes`, in our order. */
  readElement({ order, nodes }: ElementType, elementLabel: number): void {
    this.#input.holdLine();
    for (let a = 0; a < order.length; a++) {
      const label = this.#input.size();
      const node = this.numbering.get(label);
      if (node === ABSENT) {
        this.#input.fail(
          `Element ${elementLabel} uses node ${label}, which the file does not define. Export it again.`,
        );
      }
      nodes[order[a]] = node;
    }
    this.#input.endRecord();
  }
}
