import {
  type Behaviour,
  copyConditions,
  createResponse,
  createStep,
  InputError,
  type Law,
  Spectrum,
  sandwich,
  type Tensor,
  trace,
  wrapLaw,
} from '@asterion/kernel';

/**
 * A finite-strain law as a test machine sees it: true (logarithmic) strain in, Cauchy stress out, with no rotation, so
 * that F = exp ε. Its tangent is only the elastic one.
 */
export function inTrueStress(law: Law): Law {
  if (!law.traits.finiteStrain) {
    throw new InputError(
      `The law ${law.definition.name} is in small strain: wrap it in logarithmicStrain or simoMiehe first.`,
    );
  }
  return wrapLaw(law, (inner): Behaviour => {
    const [step, response] = [createStep(inner), { ...createResponse(inner), wantTangent: false }];
    const spectrum = new Spectrum();
    const principal = new Float64Array(3);
    const [strain, stretch] = [new Float64Array(6), new Float64Array(6)];

    /** From the true strain: writes E, and sets `stretch` to (F / √J)^k, which pushes (k = 1) or pulls (k = −1) a stress. */
    const convert = (trueStrain: Tensor, k: 1 | -1, E: Tensor) => {
      spectrum.decompose(trueStrain);
      for (let i = 0; i < 3; i++) principal[i] = 0.5 * Math.expm1(2 * spectrum.values[i]);
      spectrum.compose(principal, E);
      for (let i = 0; i < 3; i++) principal[i] = Math.exp(k * (spectrum.values[i] - trace(trueStrain) / 2));
      spectrum.compose(principal, stretch);
    };

    const { finiteStrain: _, ...traits } = inner.traits;
    return {
      traits: { ...traits, tangent: 'secant' },
      stateVariables: inner.stateVariables,
      memorySize: inner.memorySize,
      warnings: inner.warnings,
      integrate(outer, { stress, state, tangent, wantTangent }) {
        convert(outer.strain, -1, step.strain);
        sandwich(stretch, outer.stress, step.stress);
        for (let i = 0; i < 6; i++) strain[i] = outer.strain[i] + outer.strainIncrement[i];
        convert(strain, 1, step.strainIncrement);
        for (let i = 0; i < 6; i++) step.strainIncrement[i] -= step.strain[i];
        step.state.set(outer.state);
        step.memory.set(outer.memory);
        step.timeStep = outer.timeStep;
        copyConditions(outer.start, step.start);
        copyConditions(outer.end, step.end);
        const status = inner.integrate(step, response);
        outer.memory.set(step.memory);
        sandwich(stretch, response.stress, stress);
        state.set(response.state);
        if (wantTangent) inner.elasticTangent(outer.end, tangent);
        return status;
      },
      elasticTangent: inner.elasticTangent,
    };
  });
}
