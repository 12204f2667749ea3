import {
  acceptStep,
  type Conditions,
  createResponse,
  createStep,
  type Parameters,
  stateColumns,
  type TensorComponents,
  tensor,
} from '@asterion/kernel';
import { betonRag } from '../src/index.ts';

export const CONCRETE = {
  E: 32000,
  NU: 0,
  VALE_REF: 20,
  F_T: 3,
  EPS_TRAC: 1.8e-4,
  F_C: 38.3,
  EPS_COMP: 2e-3,
  EPS_0: 0.0035,
  TAU_0: 5,
  W_EAU_0: 1,
  K_RS: 89000,
  K_IS: 22000,
  ETA_RS: 156000,
  ETA_IS: 410000,
  K_RD: 42000,
  K_ID: 22000,
  ETA_RD: 117000,
  ETA_ID: 840000,
  BIOT_GEL: 0.3,
  MODU_GEL: 27700,
  VOL_GEL: 0.003,
  AVANC_LI: 0.06,
  PARA_CIN: 0,
  SEUIL_SR: 0.2,
  ENR_AC_G: 47000,
};

/** A point under constant conditions, to be taken from one total strain to the next. */
export function pointOf(changes: Parameters = {}, conditions: Partial<Conditions> = {}) {
  const law = betonRag.create({ ...CONCRETE, ...changes });
  const [step, response] = [createStep(law), createResponse(law)];
  for (const end of [step.start, step.end]) Object.assign(end, { waterContent: 1, ...conditions });
  const columns = stateColumns(law.stateVariables);
  const attempt = (strain: TensorComponents, timeStep = 0): Record<string, number> => {
    step.strainIncrement.set(tensor(strain).map((value, i) => value - step.strain[i]));
    step.timeStep = timeStep;
    if (law.integrate(step, response) !== 'converged') throw new Error('The step fails.');
    const state = Object.fromEntries(columns.map(({ name, factor }, i) => [name, response.state[i] / factor]));
    return { ...state, xx: response.stress[0], yy: response.stress[1] };
  };
  const go: typeof attempt = (strain, timeStep) => {
    const result = attempt(strain, timeStep);
    acceptStep(step, response);
    return result;
  };
  return { law, response, attempt, go };
}
