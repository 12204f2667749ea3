import { type Behaviour, copyConditions, createStep } from '@asterion/kernel';

/** The return is made with Δε̄, and the rest of the strain is elastic: σ = σ̂ + C : (Δε − Δε̄). */
export function regularisedStep(law: Behaviour): Behaviour['regularised'] {
  const driven = createStep(law);
  const C = new Float64Array(36);
  return {
    integrate(step, response, regularised) {
      const { stress, tangent } = response;
      driven.strainIncrement.set(regularised.strainIncrement);
      driven.stress.set(step.stress);
      driven.state.set(step.state);
      copyConditions(step.start, driven.start);
      copyConditions(step.end, driven.end);
      const status = law.integrate(driven, response);
      law.elasticTangent(step.end, C);
      for (let i = 0; i < 6; i++) {
        for (let j = 0; j < 6; j++) stress[i] += C[6 * i + j] * (step.strainIncrement[j] - driven.strainIncrement[j]);
      }
      if (!response.wantTangent) return status;
      for (let k = 0; k < 36; k++) regularised.tangent[k] = tangent[k] - C[k];
      tangent.set(C);
      return status;
    },
    isBroken: () => false,
  };
}
