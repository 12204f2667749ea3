import type { StaticProblem } from '@asterion/fem';

/** The families of elements, one a line. Displacement elements are fem's own default. */
const FORMULATIONS: Readonly<Record<string, () => Promise<StaticProblem['formulation']>>> = {
  displacement: async () => undefined,
};

export const FORMULATION_NAMES = Object.keys(FORMULATIONS);

export const loadFormulation = async (name: string | undefined): Promise<StaticProblem['formulation']> =>
  name === undefined ? undefined : FORMULATIONS[name]();
