import {
  type CheckedParameters,
  defineLaw,
  InputError,
  type ParameterDescriptions,
  parameterLabel,
} from '@asterion/kernel';
import { Chaboche } from './chaboche.ts';
import { BACK_STRESS, HARDENING, MEMORY, optional, STEEL, VISCOSITY } from './parameters.ts';

/** An optional part: absent unless one of its required parameters is given, and then complete. */
function partOf<P extends ParameterDescriptions>(
  group: P,
  values: Readonly<Record<string, unknown>>,
): CheckedParameters<P> | undefined {
  const required = Object.entries(group).filter(
    ([, description]) => !description.optional && !('default' in description),
  );
  const given = required.find(([name]) => values[name] !== undefined);
  const missing = required.find(([name]) => values[name] === undefined);
  if (given && missing)
    throw new InputError(
      `Missing parameter ${parameterLabel(...missing)}: add it, or remove ${parameterLabel(...given)}.`,
    );
  return given && (values as CheckedParameters<P>);
}

/** The general law: any number of back stresses, and viscosity or strain memory if their parameters are given. */
export const chaboche = defineLaw(
  {
    name: 'chaboche',
    summary: 'Chaboche plasticity with any number of back stresses, and optional viscosity and strain memory',
    parameters: {
      ...HARDENING,
      backStresses: {
        kind: 'list',
        item: BACK_STRESS,
        meaning: 'list of back stresses, each { modulus, recall }',
        typical: [0, 4],
      },
      ...optional(VISCOSITY),
      ...optional(MEMORY),
    },
    example: { ...STEEL.hardening, ...STEEL.saturation, backStresses: [STEEL.fast, STEEL.slow] },
  },
  (parameters) =>
    new Chaboche({ ...parameters, viscosity: partOf(VISCOSITY, parameters), memory: partOf(MEMORY, parameters) }),
);
