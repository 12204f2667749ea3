import type { StaticProblem } from '@asterion/fem';
import { InputError } from '@asterion/kernel';
import { z } from 'zod';

/** The study's keys that tune a family of elements. */
export const formulationOptions = {
  swellingGradient: z.number().optional().describe('Of upg: a force that penalises gradients of swelling (C_GONF)'),
  volumePenalty: z.number().optional().describe('Of upg: about 0.1 keeps large plastic stretching stable'),
  characteristicLength: z.number().optional().describe('Of grad-epsi: the length over which the strain is smoothed'),
  stabilisation: z.number().optional().describe('Of upo: c of τ = c h² / 2μ; 1 if omitted'),
};

type Options = Partial<Record<keyof typeof formulationOptions, number>>;

interface Family {
  readonly options?: readonly (keyof Options)[];
  load(options: Options): Promise<StaticProblem['formulation']>;
}

const inco = () => import('@asterion/elements-inco');

/** The families of elements, one a line. Displacement elements are fem's own default. */
const FAMILIES: Readonly<Record<string, Family>> = {
  displacement: { load: async () => undefined },
  upg: { options: ['swellingGradient', 'volumePenalty'], load: async (options) => (await inco()).upg(options) },
  'grad-epsi': {
    options: ['characteristicLength'],
    async load({ characteristicLength }) {
      if (characteristicLength === undefined)
        throw new InputError('The formulation grad-epsi needs its length: add characteristicLength (LONG_CARA).');
      return (await import('@asterion/elements-grad-epsi')).gradEpsi({ characteristicLength });
    },
  },
  up: { load: async () => (await inco()).up() },
  upo: { options: ['stabilisation'], load: async (options) => (await inco()).upo(options) },
};

export const FORMULATION_NAMES = Object.keys(FAMILIES);

export const loadFormulation = (name: string, options: Options): ReturnType<Family['load']> =>
  FAMILIES[name].load(options);

/** Refuses an option that none of the formulations in use would read. */
export function checkOptions(names: readonly string[], options: Options): void {
  for (const [name, family] of Object.entries(FAMILIES)) {
    const option = family.options?.find((key) => options[key] !== undefined);
    if (!option || names.includes(name)) continue;
    throw new InputError(`${option} belongs to the formulation ${name}: choose it, or remove this key.`, {
      path: [option],
    });
  }
}
