import { type ConeParameters, hardeningShape } from './parameters.ts';

const RADIAN = Math.PI / 180;

/**
 * The criterion F = q + A I₁ − R(p) and the dilatancy β(p), as polynomials in p up to p_u and constant beyond:
 * R = R0 + R1 p + R2 p² and β = β0 + β1 p. The same fields hold their derivatives with respect to a parameter.
 */
export class Coefficients {
  A = 0;
  R0 = 0;
  R1 = 0;
  R2 = 0;
  beta0 = 0;
  beta1 = 0;
  /** p_u */
  ultimate = 0;
}

/** The coefficients at the last temperature set, and their derivatives with respect to `parameter`. */
export class Material {
  readonly value = new Coefficients();
  readonly dot = new Coefficients();
  temperature = Infinity;
  private readonly parameters: ConeParameters;
  private readonly associated: boolean;
  private readonly parameter: string | undefined;

  constructor(parameters: ConeParameters, associated: boolean, parameter?: string) {
    this.parameters = parameters;
    this.associated = associated;
    this.parameter = parameter;
  }

  setTemperature(temperature: number): void {
    if (Object.is(temperature, this.temperature)) return;
    this.value.ultimate = this.parameters.ultimatePlasticStrain?.at(temperature) ?? 0;
    this.dot.ultimate = this.seed('ultimatePlasticStrain');
    this.setCriterion(temperature);
    this.setHardening(temperature);
    this.setDilatancy(temperature);
    this.temperature = temperature;
  }

  private seed(name: keyof ConeParameters): number {
    return this.parameter === name ? 1 : 0;
  }

  private setCriterion(temperature: number): void {
    const { value, dot } = this;
    const { frictionCoefficient, frictionAngle, yieldStress, cohesion } = this.parameters;
    const phi = frictionAngle?.at(temperature) ?? 0;
    const A = frictionCoefficient?.at(temperature) ?? coneSlope(phi);
    value.A = A;
    dot.A = this.seed('frictionCoefficient') + this.seed('frictionAngle') * coneSlopeDerivative(phi);

    // σy = 6c cos φ / (3 − sin φ), which is 2c √((1 − A)(1 + 2A)) on the cone through the compression meridian.
    const factor = 2 * Math.sqrt((1 - A) * (1 + 2 * A));
    const c = cohesion?.at(temperature) ?? 0;
    value.R0 = yieldStress?.at(temperature) ?? c * factor;
    dot.R0 = this.seed('yieldStress') + this.seed('cohesion') * factor + (2 * c * (1 - 4 * A) * dot.A) / factor;
  }

  private setHardening(temperature: number): void {
    const { value, dot, parameters } = this;
    if (hardeningShape(parameters) !== 'parabolic') {
      value.R1 = parameters.hardeningModulus?.at(temperature) ?? 0;
      dot.R1 = this.seed('hardeningModulus');
      return;
    }
    // R = (a + b p)², from σy at 0 to σu at p_u.
    const a = Math.sqrt(value.R0);
    const end = Math.sqrt(parameters.ultimateStress?.at(temperature) ?? 0);
    const b = (end - a) / value.ultimate;
    const aDot = dot.R0 && dot.R0 / (2 * a);
    const endDot = this.seed('ultimateStress') && 1 / (2 * end);
    const bDot = (endDot - aDot - b * dot.ultimate) / value.ultimate;
    value.R1 = 2 * a * b;
    value.R2 = b * b;
    dot.R1 = 2 * (aDot * b + a * bDot);
    dot.R2 = 2 * b * bDot;
  }

  private setDilatancy(temperature: number): void {
    const { value, dot } = this;
    if (this.associated) {
      value.beta0 = value.A;
      dot.beta0 = dot.A;
      return;
    }
    if (value.ultimate === 0) return;
    const psi = this.parameters.dilatancyAngle?.at(temperature) ?? 0;
    value.beta0 = this.parameters.dilatancy?.at(temperature) ?? coneSlope(psi);
    dot.beta0 = this.seed('dilatancy') + this.seed('dilatancyAngle') * coneSlopeDerivative(psi);
    value.beta1 = -value.beta0 / value.ultimate;
    dot.beta1 = -(dot.beta0 + value.beta1 * dot.ultimate) / value.ultimate;
  }
}

function coneSlope(degrees: number): number {
  const sine = Math.sin(degrees * RADIAN);
  return (2 * sine) / (3 - sine);
}

const coneSlopeDerivative = (degrees: number): number =>
  (6 * RADIAN * Math.cos(degrees * RADIAN)) / (3 - Math.sin(degrees * RADIAN)) ** 2;

/** R(p) */
export function radius(c: Coefficients, p: number): number {
  const z = Math.min(p, c.ultimate);
  return c.R0 + z * (c.R1 + z * c.R2);
}

/** dR/dp */
export const radiusSlope = (c: Coefficients, p: number): number => (p < c.ultimate ? c.R1 + 2 * c.R2 * p : 0);

/** β(p) */
export const dilatancy = (c: Coefficients, p: number): number => c.beta0 + c.beta1 * Math.min(p, c.ultimate);

/** dβ/dp */
export const dilatancySlope = (c: Coefficients, p: number): number => (p < c.ultimate ? c.beta1 : 0);
