import { addScaled } from '@asterion/kernel/vectors';
import { read, spread } from '../algebra/gauge.ts';
import type { Force } from '../bearings/film.ts';
import type { Freedom } from '../description.ts';
import type { Model } from '../model/model.ts';
import { nearestNode } from '../model/shaft.ts';
import { equilibrium, steadyLoadIn } from './equilibrium.ts';
import { LinkForces } from './link-forces.ts';

/** What a bearing, seal or restraint applies to the shaft. */
export interface Reaction extends Force {
  readonly name: string;
  readonly z: number;
  readonly mx: number;
  readonly my: number;
}

export interface SteadyState {
  /** Every unknown of the model. */
  readonly displacement: Float64Array;
  readonly ofLinks: Reaction[];
  /** Where restraints hold one freedom, the first takes its force. */
  readonly ofRestraints: Reaction[];
}

export function steadyState(model: Model, speed: number, angle: number): SteadyState {
  const { cracked, complete, numbering } = model;
  const links = new LinkForces(cracked, speed, model.typicalStiffness);
  links.motion.angle = angle;
  const q = equilibrium(model, links, steadyLoadIn(model, cracked));
  const displacement = cracked.expand(q);
  addScaled(displacement, 1, numbering.imposed);
  const unbalanced = complete.matrix('stiffness').times(displacement);
  addScaled(unbalanced, -1, model.steadyLoad());
  const ofLinks = cracked.links.flatMap((link) => {
    const { role, name, z, x, y } = link.connection;
    links.locate(link, q, new Float64Array(q.length));
    links.total(link.connection);
    spread(x, -links.force.fx, unbalanced);
    spread(y, -links.force.fy, unbalanced);
    return role === 'bearing' || role === 'seal' ? [{ name, z, ...links.force, mx: 0, my: 0 }] : [];
  });
  const ofRestraints = (model.description.restraints ?? []).map(({ z, hold }, i) => {
    const take = (freedom: Freedom) => {
      if (!hold.includes(freedom)) return 0;
      const gauge = numbering.gauge(nearestNode(model.nodes, z), freedom);
      const force = read(gauge, unbalanced);
      spread(gauge, -force, unbalanced);
      return force;
    };
    return { name: `restraint${i + 1}`, z, fx: take('ux'), fy: take('uy'), mx: take('rx'), my: take('ry') };
  });
  return { displacement, ofLinks, ofRestraints };
}
