import {
  type Behaviour,
  type Conditions,
  contract,
  defineLaw,
  Elasticity,
  type LawTraits,
  type Response,
  type Step,
  type StepStatus,
  type Tangent,
  vonMises,
} from '@asterion/kernel';
import { LINEAR_HARDENING_PARAMETERS, LinearHardening, STEEL } from './linear-hardening.ts';
import { CUMULATED_PLASTIC_STRAIN, PLASTIC_FLAG, RadialReturn } from './radial-return.ts';
import { YieldRadius } from './yield-radius.ts';

const P = 0;
const PLASTIC = 1;

/** von Mises plasticity whose yield radius depends on the cumulated plastic strain. */
export class IsotropicPlasticity implements Behaviour {
  readonly traits: LawTraits = { tangent: 'consistent', symmetric: true, volume: 'elastic' };
  readonly stateVariables = [
    { ...CUMULATED_PLASTIC_STRAIN, asterNumber: 1 },
    { ...PLASTIC_FLAG, asterNumber: 2 },
  ];
  readonly isotropicPlasticity: Behaviour['isotropicPlasticity'];
  private readonly elasticity: Elasticity;
  private readonly radiusAt: (conditions: Conditions) => YieldRadius;
  private readonly flow: RadialReturn;

  constructor(elasticity: Elasticity, radiusAt: (conditions: Conditions) => YieldRadius) {
    this.elasticity = elasticity;
    this.radiusAt = radiusAt;
    this.isotropicPlasticity = { elasticity, solve: (equation, conditions) => radiusAt(conditions).solve(equation) };
    this.flow = new RadialReturn(elasticity);
  }

  integrate(step: Step, response: Response): StepStatus {
    const { elasticity, flow } = this;
    const { stress, state } = response;
    elasticity.trialStress(step, stress);
    flow.aim(stress, step.state);
    this.radiusAt(step.end).solve(flow);
    flow.finish(response);
    state[P] = step.state[P] + flow.increment;
    state[PLASTIC] = flow.increment > 0 ? 1 : 0;
    return Number.isFinite(contract(stress, stress)) ? 'converged' : 'failed';
  }

  yieldExcess(step: Step, { stress, state }: Pick<Response, 'stress' | 'state'>): number {
    return vonMises(stress) - this.radiusAt(step.end).at(state[P]);
  }

  dissipation(step: Step, { stress, state }: Pick<Response, 'stress' | 'state'>): number {
    return vonMises(stress) * (state[P] - step.state[P]);
  }

  elasticTangent({ temperature }: Conditions, tangent: Tangent): void {
    this.elasticity.tangent(temperature, tangent);
  }
}

/** von Mises plasticity with the yield radius R = σy + H p. */
export const isotropicLinear = defineLaw(
  {
    name: 'von-mises-isotropic-linear',
    keyword: 'VMIS_ISOT_LINE',
    summary: 'von Mises plasticity with linear isotropic hardening',
    parameters: LINEAR_HARDENING_PARAMETERS,
    example: STEEL,
  },
  (parameters) => {
    const hardening = new LinearHardening(parameters);
    const radius = new YieldRadius(1);
    return new IsotropicPlasticity(new Elasticity(parameters), ({ temperature }) => {
      hardening.setTemperature(temperature);
      radius.radii[0] = hardening.yieldStress;
      radius.slopes[0] = hardening.modulus;
      return radius;
    });
  },
);
