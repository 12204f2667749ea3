import { InputError } from '@asterion/kernel';
import { Designer, type DesignParameters } from '@asterion/reinforcement';
import type { ReinforcementStudy } from './schema.ts';
import type { ForceRow } from './source.ts';

type State = Partial<Pick<DesignParameters, 'limitState' | 'situation'>>;

/** Finds the parameters of each element, and makes one designer for each set of them. */
export class Sections {
  private readonly study: ReinforcementStudy;
  private readonly designers = new Map<string, Designer>();
  private readonly groups: readonly { name: string; elements: Set<string>; unseen: Set<string>; isUsed: boolean }[];

  constructor(study: ReinforcementStudy) {
    this.study = study;
    this.groups = (study.groups ?? []).map(({ group, elements = [] }) => {
      const names = elements.map(String);
      return { name: String(group), elements: new Set(names), unseen: new Set(names), isUsed: false };
    });
  }

  get all(): Designer[] {
    return [...this.designers.values()];
  }

  designerOf({ element, groups, thickness }: ForceRow, state: State = {}): Designer {
    const entries: number[] = [];
    for (const [i, group] of this.groups.entries()) {
      if (!group.elements.has(element) && !groups.includes(group.name)) continue;
      group.isUsed = true;
      group.unseen.delete(element);
      entries.push(i);
    }
    const { limitState = this.study.limitState, situation = this.study.situation } = state;
    const key = `${entries} ${thickness} ${limitState} ${situation}`;
    const designer = this.designers.get(key) ?? this.create(entries, thickness, { limitState, situation });
    this.designers.set(key, designer);
    return designer;
  }

  /** A misspelt group would leave its elements with the wrong section. */
  checkAllUsed(): void {
    for (const [i, { name, isUsed, unseen }] of this.groups.entries()) {
      const [element] = unseen;
      if (element !== undefined)
        throw new InputError(`The forces have no element "${element}": check its name.`, {
          path: ['groups', i, 'elements'],
        });
      if (!isUsed)
        throw new InputError(`No element is in the group "${name}": check its name, or list its elements.`, {
          path: ['groups', i, 'group'],
        });
    }
  }

  private create(entries: readonly number[], ownThickness: number | undefined, state: State): Designer {
    const { groups = [] } = this.study;
    let merged = this.study;
    for (const group of entries.map((i) => groups[i])) {
      merged = {
        ...merged,
        ...group,
        cover: { ...merged.cover, ...group.cover },
        concrete: { ...merged.concrete, ...group.concrete },
        steel: { ...merged.steel, ...group.steel },
        crack: { ...merged.crack, ...group.crack },
        annex: { ...merged.annex, ...group.annex },
      };
    }
    const thickness = ownThickness ?? merged.thickness;
    if (thickness === undefined)
      throw new InputError('Give the thickness, in the study or as a column of the forces.', { path: ['thickness'] });
    try {
      return new Designer({ ...merged, ...state, thickness });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const owner = entries.findLast((i) => error.path[0] in groups[i]);
      if (owner !== undefined) error.path = ['groups', owner, ...error.path];
      throw error;
    }
  }
}
