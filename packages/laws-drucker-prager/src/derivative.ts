import { contract, deviator, ElasticDerivative, type StepDerivative, trace, vonMises } from '@asterion/kernel';
import { dilatancy, dilatancySlope, Material, radiusSlope } from './coefficients.ts';
import type { ConeParameters } from './parameters.ts';
import { CONE, DILATION, ELASTIC, P, REGIME } from './state.ts';

/** Direct differentiation of the return. A name ending in `Dot` is a total derivative with respect to the parameter. */
export function stepDerivative(parameters: ConeParameters, associated: boolean, parameter?: string): StepDerivative {
  const elastic = new ElasticDerivative(parameters, parameter);
  const material = new Material(parameters, associated, parameter);
  const s = new Float64Array(6);
  const sDot = new Float64Array(6);

  return (step, { state }, variation, out) => {
    elastic.trialStress(step, variation, out.stress);
    const oldPDot = variation.state[P];
    out.state[P] = oldPDot;
    out.state[DILATION] = variation.state[DILATION];
    out.state[REGIME] = 0;
    if (state[REGIME] === ELASTIC) return;

    // The trial stress and its derivative.
    elastic.elasticity.trialStress(step, s);
    const I1 = trace(s);
    const I1Dot = trace(out.stress);
    deviator(s, s);
    deviator(out.stress, sDot);
    const onCone = state[REGIME] === CONE;
    const q = vonMises(s);
    const qDot = onCone ? (1.5 * contract(s, sDot)) / q : 0;

    material.setTemperature(step.end.temperature);
    const { value: c, dot } = material;
    const { bulkModulus: K, shearModulus } = elastic.elasticity;
    const G = onCone ? shearModulus : 0;
    const p = state[P];
    const dp = p - step.state[P];
    const beta = dilatancy(c, p);
    const betaSlope = dilatancySlope(c, p);

    // R and β vary through their coefficients and p⁻, apart from Δp; on the plateau, through p_u instead of p.
    const z = Math.min(p, c.ultimate);
    const zDot = p < c.ultimate ? oldPDot : dot.ultimate;
    const radiusDot = dot.R0 + z * (dot.R1 + z * dot.R2) + (c.R1 + 2 * c.R2 * z) * zDot;
    const betaDot = dot.beta0 + z * dot.beta1 + c.beta1 * zDot;

    // F = (q − 3G Δp) + A (I₁ − 9K β Δp) − R stays zero.
    const explicit =
      qDot -
      3 * G * elastic.shearRate * dp +
      dot.A * (I1 - 9 * K * beta * dp) +
      c.A * (I1Dot - 9 * K * (elastic.bulkRate * beta + betaDot) * dp) -
      radiusDot;
    const dpDot = explicit / (3 * G + 9 * K * c.A * (beta + betaSlope * dp) + radiusSlope(c, p));
    const dilationDot = 3 * (betaDot * dp + (beta + betaSlope * dp) * dpDot);

    // σ = (1 − shrink) s + (I₁/3 − 3K β Δp) 1
    const shrink = onCone ? (3 * G * dp) / q : 1;
    const shrinkDot = onCone ? (3 * G * dpDot) / q + shrink * (elastic.shearRate - qDot / q) : 0;
    const meanDot = I1Dot / 3 - K * (dilationDot + 3 * elastic.bulkRate * beta * dp);
    for (let i = 0; i < 6; i++) out.stress[i] = (1 - shrink) * sDot[i] - shrinkDot * s[i] + (i < 3 ? meanDot : 0);
    out.state[P] += dpDot;
    out.state[DILATION] += dilationDot;
  };
}
