import {
  type Behaviour,
  contract,
  defineLaw,
  ELASTIC_PARAMETERS,
  ElasticDerivative,
  Elasticity,
  setIsotropic,
} from '@asterion/kernel';

/** Hooke's law, with thermal strain. */
export const elastic = defineLaw(
  { name: 'elastic', keyword: 'ELAS', summary: 'Isotropic linear elasticity', parameters: ELASTIC_PARAMETERS },
  (parameters): Behaviour => {
    const elasticity = new Elasticity(parameters);
    return {
      traits: { tangent: 'consistent', symmetric: true, volume: 'elastic' },
      stateVariables: [],
      integrate(step, { stress, tangent, wantTangent }) {
        elasticity.trialStress(step, stress);
        if (wantTangent) setIsotropic(tangent, elasticity.bulkModulus, elasticity.shearModulus);
        return Number.isFinite(contract(stress, stress)) ? 'converged' : 'failed';
      },
      isotropicPlasticity: {
        elasticity,
        solve(equation) {
          equation.increment = 0;
        },
      },
      differentiate(parameter) {
        const derivative = new ElasticDerivative(parameters, parameter);
        return (step, _, variation, out) => derivative.trialStress(step, variation, out.stress);
      },
      elasticTangent: ({ temperature }, tangent) => elasticity.tangent(temperature, tangent),
    };
  },
);
