import { InputError } from '@asterion/kernel';
import type { StaticStudy } from './schema/index.ts';

export interface Variant {
  readonly name: string;
  readonly study: StaticStudy;
  /** Leads an error about a key that the variant replaces to the variant. */
  located<T>(work: Promise<T>): Promise<T>;
}

export function variantsOf(study: StaticStudy): Variant[] {
  const { variants = [] } = study;
  return variants.map(({ name, ...changes }, i) => {
    if (variants.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) < i) {
      throw new InputError(`Two variants are called "${name}": rename one.`, { path: ['variants', i, 'name'] });
    }
    return {
      name,
      study: { ...study, ...changes, sensitivities: undefined, localisation: undefined },
      located: (work) =>
        work.catch((error) => {
          if (error instanceof InputError) {
            if (error.path[0] in changes) error.path = ['variants', i, ...error.path];
            else error.message = `In the variant ${name}: ${error.message}`;
          }
          throw error;
        }),
    };
  });
}

/** What the legends call the study itself, beside its variants. */
export const mainName = ({ variants, label = 'this study' }: StaticStudy): string | undefined => variants && label;
