import { type Behaviour, InputError, type Law, type StateVariable, wrapLaw } from '@asterion/kernel';
import { planeCapabilities } from './capabilities.ts';
import { condense } from './condense.ts';
import { DeBorst } from './de-borst.ts';
import { type PlaneStressOptions, settingsOf } from './options.ts';
import { MEMORY_SIZE } from './prediction.ts';
import { regularisedCapabilities } from './regularised.ts';

/** The last state variable of a plane-stress law. */
export const THICKNESS_STRAIN: StateVariable = {
  name: 'thickness_strain',
  meaning: 'total strain zz',
  kind: 'scalar',
  dimension: {},
};

/**
 * The law under σzz = 0. The zz strain that it is given is ignored, and row and column zz of its tangent are zero.
 * A call is `unsettled` until σzz passes its test.
 */
export function planeStress(law: Law, options: PlaneStressOptions = {}): Law {
  if (law.traits.volume === 'constant') {
    throw new InputError(
      `The law ${law.definition.name} gives no mean stress, so it has no plane-stress form: use a 3D model.`,
    );
  }
  if (law.stateVariables.includes(THICKNESS_STRAIN)) return law;
  const settings = settingsOf(options);
  return wrapLaw(law, (solid) => condensed(solid, settings));
}

function condensed(law: Law, settings: Required<PlaneStressOptions>): Behaviour {
  const { volume: _, ...traits } = law.traits;
  const method = new DeBorst(law, settings);
  return {
    warnings: law.warnings,
    traits,
    stateVariables: [...law.stateVariables, THICKNESS_STRAIN],
    memorySize: MEMORY_SIZE + (law.memorySize ?? 0),
    integrate: (step, response) => method.integrate(step, response),
    elasticTangent(conditions, tangent) {
      law.elasticTangent(conditions, tangent);
      condense(tangent, tangent);
    },
    ...planeCapabilities(law, method),
    ...regularisedCapabilities(law, settings),
  };
}
