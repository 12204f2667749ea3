import { checkedNumber, findRoot, InputError, Spectrum, type Tensor, trace } from '@asterion/kernel';
import { factorToSurface } from './crack-surface.ts';
import type { ParameterSet } from './material.ts';

/**
 * The stress and damage of a `cohesiveDamage` material under a uniform strain, where its gradient term vanishes.
 * `damage` is that reached before.
 */
export function uniformResponse(
  { parameters }: ParameterSet,
  strain: Tensor,
  damage = 0,
): { stress: Tensor; damage: number } {
  if (parameters.surfaceSize === undefined) {
    throw new InputError('A uniform response needs a parameter set from cohesiveDamage.derive.');
  }
  checkedNumber(damage, 'damage', { atLeast: 0, atMost: 1 });
  for (const component of strain) checkedNumber(component, 'strain');
  const { youngModulus: E, poissonRatio: nu, stressScale, surfaceSize, closureRate: gamma } = parameters;
  const { energyRatio: M, primaryShape: P, secondaryShape: Q } = parameters;
  const lambda = (E * nu) / ((1 + nu) * (1 - 2 * nu));
  const mu = E / (2 * (1 + nu));
  const spectrum = new Spectrum();
  spectrum.decompose(strain);
  const hooke = (f: (x: number) => number) =>
    [...spectrum.values].map((value) => lambda * f(trace(strain)) + 2 * mu * f(value));
  const elastic = hooke((x) => x);
  const closed = hooke((x) => (x < 0 && gamma > 0 ? (x - 1 / (2 * gamma)) * Math.exp(1 / (gamma * x)) : 0));
  const chi = elastic.some(Boolean) ? 1 / (stressScale * factorToSurface(elastic, surfaceSize)) : 0;

  // The stiffness is A = u/(u + M g), and the damage grows until −A′ χ² = M.
  const terms = (a: number) => {
    const growth = P * a * Math.exp((Q * a) ** 2);
    return { u: (1 - a) ** 2, g: a * (1 + growth), slope: 1 + 2 * growth * (1 + (Q * a) ** 2) };
  };
  const excess = (a: number) => {
    const { u, g, slope } = terms(a);
    return (chi ** 2 * (u * slope + 2 * (1 - a) * g)) / (u + M * g) ** 2 - 1;
  };
  const reached = excess(damage) > 0 ? (findRoot(excess, damage, 1) ?? 1) : damage;
  const { u, g } = terms(reached);
  const A = u / (u + M * g);
  const stress = new Float64Array(6);
  spectrum.compose(
    Float64Array.from(elastic, (value, i) => A * value + (1 - A) * closed[i]),
    stress,
  );
  return { stress, damage: reached };
}
