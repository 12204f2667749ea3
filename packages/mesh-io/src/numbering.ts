export const ABSENT = -1;

/** From a file's numbers for nodes or cells, which may have gaps, to positions. */
export class Numbering {
  /** Serves the usual, nearly consecutive numbers; the rest go to the map. */
  readonly #table: Int32Array;
  readonly #outliers = new Map<number, number>();

  constructor(count: number) {
    this.#table = new Int32Array(2 * count + 1).fill(ABSENT);
  }

  get(label: number): number {
    return this.#inTable(label) ? this.#table[label] : (this.#outliers.get(label) ?? ABSENT);
  }

  set(label: number, position: number): void {
    if (this.#inTable(label)) this.#table[label] = position;
    else this.#outliers.set(label, position);
  }

  #inTable(label: number): boolean {
    return label >= 0 && label < this.#table.length;
  }
}
