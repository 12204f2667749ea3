import { AnalysisError } from '@asterion/kernel';
import { addScaled } from '@asterion/kernel/vectors';
import { denseGauge, spread } from '../algebra/gauge.ts';
import { refusal } from '../checks.ts';
import type { Freedom } from '../description.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import { nearestNode } from '../model/shaft.ts';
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
export function equilibrium(model: Model, links: LinkForces, steady: Float64Array): Float64Array {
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
  if (!isSupported(model, links.motion.radiansPerSecond) || stiffness.factorize() === 'singular') {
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

/** Two supports in each plane, or one and a held slope. On a fine mesh, round-off hides the zero pivot of fewer. */
function isSupported({ description, complete, nodes }: Model, speed: number): boolean {
  const holding = (freedom: Freedom) => (description.restraints ?? []).filter(({ hold }) => hold.includes(freedom));
  const radial = complete.links
    .map(({ connection }) => connection)
    .filter(({ role }) => role === 'bearing' || role === 'seal');
  return (
    [
      ['ux', 'ry', 0],
      ['uy', 'rx', 2],
    ] as const
  ).every(([move, turn, row]) => {
    const springs = radial.filter(
      ({ force, table }) =>
        force ||
        table(speed)
          .subarray(row, row + 2)
          .some((k) => k !== 0),
    );
    const places = new Set([...springs, ...holding(move)].map(({ z }) => nearestNode(nodes, z)));
    return places.size >= (holding(turn).length > 0 ? 1 : 2);
  });
}
