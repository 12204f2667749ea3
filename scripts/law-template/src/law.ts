import {
  type Behaviour,
  contract,
  defineLaw,
  deviator,
  ELASTIC_PARAMETERS,
  Elasticity,
  setIsotropic,
  vonMises,
} from '@asterion/kernel';

/** The place of p in the state. */
const P = 0;

/** A Maxwell solid, to be replaced by your law: the deviator s flows at the rate ε̇ᵛ = s / 2η. */
export const law = defineLaw(
  {
    name: 'my-law',
    summary: 'Linear creep of the deviator',
    parameters: {
      ...ELASTIC_PARAMETERS,
      viscosity: {
        kind: 'coefficient',
        meaning: 'shear viscosity η',
        dimension: { stress: 1, time: 1 },
        range: { above: 0 },
        typical: [2e4, 2e5],
      },
    },
  },
  (parameters): Behaviour => {
    // What a step needs is made here, since a step allocates nothing.
    const elasticity = new Elasticity(parameters);
    const trial = new Float64Array(6);
    return {
      traits: { tangent: 'consistent', symmetric: true, volume: 'elastic' },
      stateVariables: [{ name: 'p', meaning: 'cumulated creep strain', kind: 'scalar', dimension: {} }],
      integrate(step, { stress, state, tangent, wantTangent }) {
        elasticity.trialStress(step, stress);
        const { bulkModulus: K, shearModulus: G } = elasticity;
        const eta = parameters.viscosity.at(step.end.temperature);

        // Backward Euler: s = θ sᵉ
        const theta = 1 / (1 + (G * step.timeStep) / eta);
        deviator(stress, trial);
        for (let i = 0; i < 6; i++) stress[i] -= (1 - theta) * trial[i];
        state[P] = step.state[P] + (vonMises(stress) * step.timeStep) / (3 * eta);

        if (wantTangent) setIsotropic(tangent, K, theta * G);
        return Number.isFinite(contract(stress, stress)) ? 'converged' : 'failed';
      },
      dissipation: (step, { stress, state }) => vonMises(stress) * (state[P] - step.state[P]),
      elasticTangent: ({ temperature }, tangent) => elasticity.tangent(temperature, tangent),
    };
  },
);
