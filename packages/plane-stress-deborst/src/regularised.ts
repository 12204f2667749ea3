import type { Capabilities, Law, RegularisedStep, Response, Step } from '@asterion/kernel';
import { D22, ROW, resists, ZZ } from './condense.ts';
import { DeBorst } from './de-borst.ts';
import type { PlaneStressOptions } from './options.ts';

/**
 * ε̄_zz is not smoothed: it is ε_zz, plus the elastic thickness change of the in-plane ε̄ − ε. So ε̄ = ε gives the local
 * law, and a law that only scales its elastic stress gets ε̄_zz = −ν/(1 − ν) (ε̄_xx + ε̄_yy).
 */
export function regularisedCapabilities(
  law: Law,
  settings: Required<PlaneStressOptions>,
): Pick<Capabilities, 'regularised' | 'damageExcess'> {
  const { regularised, damageExcess } = law;
  const elastic = new Float64Array(36);
  const solid: RegularisedStep = {
    strain: new Float64Array(6),
    strainIncrement: new Float64Array(6),
    tangent: new Float64Array(36),
  };
  const { strain, strainIncrement: increment, tangent: G } = solid;

  function integrate(step: Step, response: Response) {
    law.elasticTangent(step.end, elastic);
    const c = -elastic[ROW] / elastic[D22];
    strain[ZZ] = step.strain[ZZ] + c * (strain[0] + strain[1] - step.strain[0] - step.strain[1]);
    const own = step.strainIncrement;
    increment[ZZ] = own[ZZ] + c * (increment[0] + increment[1] - own[0] - own[1]);
    const status = regularised?.integrate(step, response, solid) ?? 'failed';
    for (let row = 0; row < 36; row += 6) {
      const byThickness = G[row + ZZ];
      response.tangent[row + ZZ] += byThickness;
      G[row + ZZ] = 0;
      for (let j = 0; j < 2; j++) {
        response.tangent[row + j] -= c * byThickness;
        G[row + j] += c * byThickness;
      }
    }
    return status;
  }

  const method = new DeBorst({ ...law, integrate }, settings);
  return {
    regularised: regularised && {
      integrate(step, response, plane) {
        strain.set(plane.strain);
        increment.set(plane.strainIncrement);
        const status = method.integrate(step, response);
        const { tangent: D } = method.response;
        const compliance = resists(D) ? 1 / D[D22] : 0;
        for (let i = 0; i < 6; i++) {
          for (let j = 0; j < 6; j++)
            plane.tangent[6 * i + j] = i === ZZ ? 0 : G[6 * i + j] - D[6 * i + ZZ] * compliance * G[ROW + j];
        }
        return status;
      },
      isBroken: regularised.isBroken,
    },
    damageExcess:
      damageExcess &&
      ((point, given, by) => {
        law.elasticTangent(point.conditions, elastic);
        const c = -elastic[ROW] / elastic[D22];
        strain.set(point.strain);
        increment.set(given);
        strain[ZZ] = c * (strain[0] + strain[1]);
        increment[ZZ] = c * (given[0] + given[1]);
        return damageExcess({ ...point, strain }, increment, by);
      }),
  };
}
