import { AnalysisError } from '@asterion/kernel';
import { denseGauge, spread } from '../algebra/gauge.ts';
import { addScaled } from '../algebra/vectors.ts';
import { refusal } from '../checks.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import type { LinkForces } from './link-forces.ts';
import { PortSolver } from './port-solver.ts';

/** The weight, the steady loads and the forces of imposed displacements, in the unknowns of `equations`. */
export function steadyLoadIn(model: Model, equations: Equations): Float64Array {
  const whole = model.steadyLoad();
  addScaled(whole, -1, model.complete.matrix('stiffness').times(model.numbering.imposed));
  const load = new Float64Array(equations.size);
  spread(equations.gauge(denseGauge(whole)), 1, load);
  return load;
}

/** The position at which the links, at their speed and angle, balance a steady load. */
export function equilibrium(links: LinkForces, steady: Float64Array): Float64Array {
  const { size, parts } = links.equations;
  const [stiffness, q, zero] = [links.createMatrix(), new Float64Array(size), new Float64Array(size)];
  links.matrices(stiffness, links.createMatrix(), q);
  addScaled(q, 1, steady);
  if (q.every((value) => value === 0)) return q;
  if (links.motion.radiansPerSecond === 0 && links.ports.some(({ connection }) => connection.film)) {
    throw refusal('An oil film carries nothing at rest: give a speed above 0.', 'rpm');
  }
  // No steady load twists or stretches the shaft, which need not be held against either.
  for (const { from, to } of parts.filter(({ kind }) => kind !== 'bending')) {
    for (let i = from; i < to; i++) stiffness.values[i] = 2 * Math.abs(stiffness.values[i]) + 1;
  }
  if (stiffness.factorize() === 'singular') {
    throw refusal(
      'The rotor is free to fall or tilt under its steady loads: give it bearings or restraints, in x and y.',
    );
  }
  stiffness.solve(q, q);
  const solver = new PortSolver(links);
  solver.condense(stiffness, 1, 0);
  solver.position.set(links.ports.flatMap(({ start }) => start));
  if (!solver.correct(q, 1, zero, zero)) {
    throw new AnalysisError('No static equilibrium was found on the oil films, cracks and bearing forces.');
  }
  return q;
}
