import { type Behaviour, contract, defineLaw, Elasticity, type StateVariable, vonMises } from '@asterion/kernel';
import { LINEAR_HARDENING_PARAMETERS, LinearHardening, STEEL } from './linear-hardening.ts';
import { CUMULATED_PLASTIC_STRAIN, PLASTIC_FLAG, RadialReturn } from './radial-return.ts';

const STATE: readonly StateVariable[] = [
  CUMULATED_PLASTIC_STRAIN,
  { ...PLASTIC_FLAG, asterNumber: 7 },
  {
    name: 'back_stress',
    meaning: 'centre of the yield surface',
    kind: 'tensor',
    dimension: { stress: 1 },
    asterNumber: 1,
  },
  { name: 'epsp', meaning: 'plastic strain', kind: 'tensor', dimension: {} },
];
const P = 0;
const PLASTIC = 1;
const BACK_STRESS = 2;
const PLASTIC_STRAIN = 8;

/** Prager's rule in total form, X = ⅔ H(T) εᵖ, so that the back stress follows the temperature. */
export const kinematicLinear = defineLaw(
  {
    name: 'von-mises-kinematic-linear',
    keyword: 'VMIS_CINE_LINE',
    summary: 'von Mises plasticity with linear kinematic hardening',
    parameters: LINEAR_HARDENING_PARAMETERS,
    example: STEEL,
  },
  (parameters): Behaviour => {
    const elasticity = new Elasticity(parameters);
    const hardening = new LinearHardening(parameters);
    const flow = new RadialReturn(elasticity);
    const relativeStress = new Float64Array(6);
    return {
      traits: { tangent: 'consistent', symmetric: true, volume: 'elastic' },
      stateVariables: STATE,
      integrate(step, response) {
        const { stress, state } = response;
        elasticity.trialStress(step, stress);
        hardening.setTemperature(step.end.temperature);
        const { yieldStress, modulus: H } = hardening;
        for (let i = 0; i < 6; i++) relativeStress[i] = stress[i] - (2 / 3) * H * step.state[PLASTIC_STRAIN + i];

        flow.aim(relativeStress, step.state);
        flow.increment = Math.max(flow.equivalent - yieldStress, 0) / (flow.stiffness + H);
        flow.modulus = H;
        flow.finish(response);

        state[P] = step.state[P] + flow.increment;
        state[PLASTIC] = flow.increment > 0 ? 1 : 0;
        for (let i = 0; i < 6; i++) {
          state[PLASTIC_STRAIN + i] = step.state[PLASTIC_STRAIN + i] + flow.increment * flow.direction[i];
          state[BACK_STRESS + i] = (2 / 3) * H * state[PLASTIC_STRAIN + i];
        }
        return Number.isFinite(contract(stress, stress)) ? 'converged' : 'failed';
      },
      yieldExcess(step, { stress, state }) {
        hardening.setTemperature(step.end.temperature);
        return vonMises(stress.map((value, i) => value - state[BACK_STRESS + i])) - hardening.yieldStress;
      },
      dissipation(step, { stress, state }) {
        const flowed = stress.map((_, i) => state[PLASTIC_STRAIN + i] - step.state[PLASTIC_STRAIN + i]);
        return contract(stress, flowed) - contract(state.subarray(BACK_STRESS), flowed);
      },
      elasticTangent: ({ temperature }, tangent) => elasticity.tangent(temperature, tangent),
    };
  },
);
