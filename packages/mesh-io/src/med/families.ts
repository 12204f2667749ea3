import type { Folder } from './hdf5.ts';

const NAME_BYTES = 80;

/** Each node or cell is in one family, and each family lists the groups that it is part of. */
export class Families {
  readonly #groups = new Map<string, number[]>();
  readonly #groupsOfFamily = new Map<number, number[][]>([[0, []]]);
  readonly #undefined = new Set<number>();

  constructor(definitions: Folder | undefined) {
    for (const family of definitions?.folders() ?? []) {
      const list = family.optional('GRO');
      const names = list?.has('NOM') ? list.words('NOM', list.integer('NBR'), NAME_BYTES).filter(Boolean) : [];
      this.#groupsOfFamily.set(
        family.integer('NUM'),
        names.map((name) => this.#group(name)),
      );
    }
  }

  /** Enters the `count` nodes or cells of a folder, the first of which has the position `first` in the mesh. */
  enter(entities: Folder, first: number, count: number): void {
    if (!entities.has('FAM')) return;
    const families = entities.numbers('FAM', count);
    for (let i = 0; i < count; i++) {
      const groups = this.#groupsOfFamily.get(families[i]);
      if (groups) for (const group of groups) group.push(first + i);
      else this.#undefined.add(families[i]);
    }
  }

  finish(kind: 'node' | 'cell', warnings: string[]): Map<string, number[]> {
    if (this.#undefined.size > 0) {
      const listed = [...this.#undefined].slice(0, 10).join(', ');
      warnings.push(`The file does not define the ${kind} families ${listed}; their ${kind}s are in no group.`);
    }
    for (const [name, members] of this.#groups) {
      if (members.length > 0) continue;
      warnings.push(`The group "${name}" has no ${kind}s and was skipped.`);
      this.#groups.delete(name);
    }
    return this.#groups;
  }

  #group(name: string): number[] {
    const members = this.#groups.get(name) ?? [];
    this.#groups.set(name, members);
    return members;
  }
}
