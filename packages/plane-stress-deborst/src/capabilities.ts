import {
  type Capabilities,
  createResponse,
  createStep,
  type Law,
  type Response,
  type Step,
  type StepDerivative,
} from '@asterion/kernel';
import { condense, D22, resists, ZZ } from './condense.ts';
import type { DeBorst } from './de-borst.ts';

type End = Pick<Response, 'stress' | 'state'>;

/** The law's capabilities that have a plane-stress form. */
export function planeCapabilities(law: Law, method: DeBorst): Capabilities {
  const { step, response } = method;
  const size = step.state.length;
  const { rateTangent, differentiate, yieldExcess, dissipation } = law;

  /** The three-dimensional step behind a converged one. */
  function solid(outer: Step, { stress, state }: End): [Step, End] {
    method.load(outer);
    step.strainIncrement[ZZ] = state[size] - step.strain[ZZ];
    return [step, { stress, state: state.subarray(0, size) }];
  }

  /** The variation of the thickness strain is the one that keeps σzz at zero. */
  function constrained(derivative: StepDerivative): StepDerivative {
    const [variation, change] = [createStep(law), createResponse(law)];
    return (outer, end, given, out) => {
      solid(outer, end);
      law.integrate(step, response);
      variation.strain.set(given.strain);
      variation.strainIncrement.set(given.strainIncrement);
      variation.stress.set(given.stress);
      variation.state.set(given.state.subarray(0, size));
      variation.strain[ZZ] = given.state[size];
      variation.strainIncrement[ZZ] = 0;
      derivative(step, response, variation, change);
      if (resists(response.tangent)) variation.strainIncrement[ZZ] = -change.stress[ZZ] / response.tangent[D22];
      derivative(step, response, variation, change);
      out.stress.set(change.stress);
      out.state.set(change.state);
      out.state[size] = variation.strain[ZZ] + variation.strainIncrement[ZZ];
    };
  }

  return {
    differentiate: differentiate && ((parameter) => constrained(differentiate.call(law, parameter))),
    yieldExcess: yieldExcess && ((outer, end) => yieldExcess.call(law, ...solid(outer, end))),
    dissipation: dissipation && ((outer, end) => dissipation.call(law, ...solid(outer, end))),
    rateTangent:
      rateTangent &&
      ((point, tangent) => {
        const strain = point.strain.map((value, i) => (i === ZZ ? point.state[size] : value));
        const flows = rateTangent.call(law, { ...point, strain, state: point.state.subarray(0, size) }, tangent);
        if (flows) condense(tangent, tangent);
        return flows;
      }),
  };
}
