import { announcedCount } from '../numbers.ts';
import type { TextScanner } from '../text-scanner.ts';

interface PhysicalGroup {
  name?: string;
  readonly cells: number[];
}

export const unquote = (text: string) => text.replace(/^"(.*)"$/, '$1');

/** Gmsh numbers its groups apart in each dimension. */
export class PhysicalGroups {
  readonly #byDimension = [0, 1, 2, 3].map(() => new Map<number, PhysicalGroup>());

  /** A negative tag stands for the same group, with the entity reversed. */
  get(dimension: number, tag: number): PhysicalGroup {
    let group = this.#byDimension[dimension].get(Math.abs(tag));
    if (!group) {
      group = { cells: [] };
      this.#byDimension[dimension].set(Math.abs(tag), group);
    }
    return group;
  }

  readNames(text: TextScanner): void {
    for (let left = announcedCount(text, text.size(), 'names'); left > 0; left--) {
      const line = text.line();
      // Version 2.0 gives no dimension.
      const [, dimension, tag, name] =
        /^(?:([0-3])\s+)?(-?\d+)\s+(".*"|[^"\s]+)$/.exec(line) ??
        text.unexpected(line, 'a dimension, a tag and a "name"');
      for (const d of dimension ? [Number(dimension)] : [0, 1, 2, 3]) this.get(d, Number(tag)).name = unquote(name);
    }
  }

  /** The groups by name, with `positions` applied to their cells. */
  finish(positions: Int32Array, warnings: string[]): Map<string, number[]> {
    const groups = new Map<string, number[]>();
    const declared = new Set<string>();
    for (const [dimension, byTag] of [...this.#byDimension.entries()].reverse()) {
      for (const [tag, group] of byTag) {
        if (group.name) declared.add(group.name);
        if (group.cells.length === 0) continue;
        const name = group.name || this.#defaultName(dimension, tag, warnings);
        groups.set(name, (groups.get(name) ?? []).concat(group.cells.map((cell) => positions[cell])));
      }
    }
    for (const name of declared)
      if (!groups.has(name)) warnings.push(`The group "${name}" has no cells and was skipped.`);
    return groups;
  }

  /** Surface 1 and volume 1 are kept apart: a support on their union would hold the whole body. */
  #defaultName(dimension: number, tag: number, warnings: string[]): string {
    const namesakes = this.#byDimension
      .map((byTag) => byTag.get(tag))
      .filter((group) => group?.cells.length && !group.name);
    if (namesakes.length === 1) return `GM${tag}`;
    const name = `GM${tag}_${dimension}D`;
    warnings.push(
      `Physical tag ${tag} is used in several dimensions; its ${dimension}D cells are the group "${name}".`,
    );
    return name;
  }
}
