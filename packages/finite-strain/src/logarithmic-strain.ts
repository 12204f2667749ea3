import {
  applyTangent,
  type Behaviour,
  type Conditions,
  contract,
  copyConditions,
  createResponse,
  createStep,
  InputError,
  type Law,
  type LawTraits,
  type Response,
  type Step,
  type StepStatus,
  type Tangent,
  type Tensor,
  wrapLaw,
} from '@asterion/kernel';
import { Logarithm } from './logarithm.ts';

class LogarithmicStrain implements Behaviour {
  readonly traits: LawTraits;
  readonly stateVariables: Behaviour['stateVariables'];
  readonly memorySize: number | undefined;
  readonly warnings: Behaviour['warnings'];
  private readonly law: Law;
  private readonly step: Step;
  private readonly response: Response;
  private readonly logarithm = new Logarithm();
  private readonly unit: Tensor = new Float64Array(6);
  private readonly first: Tensor = new Float64Array(6);
  private readonly second: Tensor = new Float64Array(6);

  constructor(law: Law) {
    if (law.traits.finiteStrain) throw new InputError(`The law ${law.definition.name} is already in finite strain.`);
    this.law = law;
    this.traits = { ...law.traits, finiteStrain: 'logarithmic' };
    this.stateVariables = law.stateVariables;
    this.memorySize = law.memorySize;
    this.warnings = law.warnings;
    this.step = createStep(law);
    this.response = createResponse(law);
  }

  integrate(outer: Step, { stress, state, tangent, wantTangent }: Response): StepStatus {
    const { step, response, logarithm, first: E } = this;
    logarithm.set(outer.strain, step.strain);
    logarithm.unproject(outer.stress, step.stress);
    for (let i = 0; i < 6; i++) E[i] = outer.strain[i] + outer.strainIncrement[i];
    logarithm.set(E, step.strainIncrement);
    for (let i = 0; i < 6; i++) step.strainIncrement[i] -= step.strain[i];
    if (!Number.isFinite(contract(step.strainIncrement, step.strainIncrement))) return 'failed';

    step.state.set(outer.state);
    step.memory.set(outer.memory);
    step.timeStep = outer.timeStep;
    copyConditions(outer.start, step.start);
    copyConditions(outer.end, step.end);
    response.wantTangent = wantTangent;
    const status = this.law.integrate(step, response);
    outer.memory.set(step.memory);

    state.set(response.state);
    logarithm.project(response.stress, stress);
    if (wantTangent) this.writeTangent(tangent);
    return status;
  }

  elasticTangent(conditions: Conditions, tangent: Tangent): void {
    this.law.elasticTangent(conditions, tangent);
  }

  /** ∂S/∂E = P : D : P + T : ∂²L/∂E², with P = ∂L/∂E, column by column. */
  private writeTangent(tangent: Tangent): void {
    const { logarithm, response, unit, first, second } = this;
    logarithm.setWeight(response.stress);
    for (let j = 0; j < 6; j++) {
      unit.fill(0);
      unit[j] = 1;
      logarithm.project(unit, second);
      applyTangent(response.tangent, second, first);
      logarithm.project(first, first);
      logarithm.curve(unit, second);
      for (let i = 0; i < 6; i++) tangent[6 * i + j] = first[i] + second[i];
    }
  }
}

/**
 * The large-strain form of any small-strain law (Code_Aster's GDEF_LOG): the law is fed the logarithmic strain
 * L = ½ ln(FᵀF), and its stress is the one that works on L.
 */
export const logarithmicStrain = (law: Law): Law => wrapLaw(law, (inner) => new LogarithmicStrain(inner));
