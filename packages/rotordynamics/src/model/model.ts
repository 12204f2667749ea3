import { checkedChoice, checkedNumber, within } from '@asterion/kernel';
import { Assembler } from '../algebra/assembler.ts';
import { combined, type Gauge, spread } from '../algebra/gauge.ts';
import type { Force } from '../bearings/film.ts';
import { each, NOT_NEGATIVE, refusal } from '../checks.ts';
import {
  type DiskInertia,
  FORCES,
  FREEDOMS,
  type Freedom,
  type PointLoad,
  type RotorDescription,
} from '../description.ts';
import { shapeFunctions } from './beam.ts';
import { connectionsOf } from './connections.ts';
import { inertiaOf } from './disk.ts';
import { Equations, type MatrixName } from './equations.ts';
import { seatsOf, substructureOf } from './foundation.ts';
import { Numbering } from './numbering.ts';
import { RotatingParts, type ShaftBeam } from './rotating-parts.ts';
import { checkShearFactor, tube } from './section.ts';
import { checkPosition, elementAt, meshShaft, nearestNode, type ShaftElement } from './shaft.ts';

/** The finite-element model that every analysis works on. */
export class Model {
  readonly description: RotorDescription;
  readonly elements: readonly ShaftElement[];
  readonly nodes: readonly number[];
  readonly length: number;
  readonly disks: readonly DiskInertia[];
  readonly mass: number;
  readonly numbering: Numbering;
  /** In every unknown, the held ones included. */
  readonly complete: Equations;
  /** In the free unknowns, with the cracks closed; and with them free to open. */
  readonly sound: Equations;
  readonly cracked: Equations;
  readonly lossFactor: number;
  /** That of the shaft at mid-span, on supports at its ends. */
  readonly typicalStiffness: number;
  /** A frequency (rad/s) well below those of the shaft itself, which makes the matrix of a free rotor regular. */
  readonly shift: number;
  readonly #beams: readonly ShaftBeam[];

  /** `reactions` are the steady forces that the bearings' oil films have to give. */
  constructor(description: RotorDescription, reactions: readonly (Force | undefined)[] = []) {
    const { theory = 'timoshenko', bearings = [], seals = [], foundation, damping = {} } = description;
    const shearFactor = checkShearFactor(description.shearFactor ?? 'cowper');
    const isEuler = checkedChoice(theory, 'theory', ['timoshenko', 'euler']) === 'euler';
    const elements = meshShaft(description);
    const nodes = [0, ...elements.map(({ end }) => end)];
    this.description = description;
    this.elements = elements;
    this.nodes = nodes;
    this.length = nodes[elements.length];
    this.disks = each('disks', description.disks, (disk) =>
      inertiaOf(disk, elementAt(elements, nearestNode(nodes, disk.z))),
    );
    this.lossFactor = within(['damping'], () =>
      checkedNumber(damping.lossFactor ?? 0, 'lossFactor', { atLeast: 0, below: 1 }),
    );
    this.#beams = elements.map(({ start, end, material, outerDiameter, innerDiameter, stiffnessDiameter }) => {
      const beam = (outer: number) => ({
        length: end - start,
        material,
        section: tube(outer, innerDiameter, material, isEuler ? undefined : shearFactor),
      });
      return { elastic: beam(stiffnessDiameter), inertial: beam(outerDiameter) };
    });

    const seatNames = [...bearings, ...seals].flatMap(({ seat }) => seat ?? []);
    const structure = foundation && within(['foundation'], () => substructureOf(foundation, seatNames, shearFactor));
    if (structure && seatNames.length === 0)
      throw refusal('No bearing stands on the foundation: give each its seat.', 'foundation');
    const pedestalSize = 2 * bearings.filter(({ support }) => support).length;
    const numbering = new Numbering(description, nodes, pedestalSize + (structure?.size ?? 0));
    this.numbering = numbering;
    const assembler = new Assembler<MatrixName>(numbering.size);
    const rotating = within(['damping'], () => new RotatingParts(assembler, numbering, damping));
    for (const [e, beam] of this.#beams.entries()) rotating.addElement(e, beam);
    for (const disk of this.disks) rotating.addDisk(nearestNode(nodes, disk.z), disk);
    const firstOfFoundation = numbering.firstSupport < 0 ? -1 : numbering.firstSupport + pedestalSize;
    if (firstOfFoundation >= 0) structure?.assemble(assembler, firstOfFoundation);
    const seats = seatsOf(structure, firstOfFoundation);
    const connections = connectionsOf(description, { elements, nodes, numbering, assembler, seats, reactions });
    const same = <T>(value: T) => value;
    this.complete = new Equations({
      ...assembler.finish(),
      parts: numbering.parts,
      connections,
      gauge: same,
      expand: same,
    });
    this.sound = this.complete.restrict(0, numbering.soundSize);
    this.cracked = description.cracks?.length ? this.complete.restrict(0, numbering.crackedSize) : this.sound;

    let [mass, flexibility] = [this.disks.reduce((sum, disk) => sum + disk.mass, 0), 0];
    for (const { elastic, inertial } of this.#beams) {
      mass += inertial.material.density * inertial.section.area * inertial.length;
      flexibility += elastic.length / (elastic.material.youngModulus * elastic.section.inertia);
    }
    if (mass === 0) throw refusal('The rotor has no mass: give it a density, or a disk.', 'material', 'density');
    this.mass = mass;
    this.typicalStiffness = 48 / (flexibility * this.length ** 2);
    this.shift = Math.min(0.1 * Math.sqrt(this.typicalStiffness / mass), 300);
  }

  /** A freedom of the section at z, which need not be a node. `what` stands there, for messages. */
  gaugeAt(z: number, freedom: Freedom, what: string): Gauge {
    const position = checkPosition(z, this.length, what);
    const e = this.elements.findIndex(({ end }) => end >= position);
    const { elastic } = this.#beams[e];
    const s = (position - this.nodes[e]) / elastic.length;
    if (freedom === 'uz' || freedom === 'rz') {
      return combined([this.numbering.gauge(e, freedom), this.numbering.gauge(e + 1, freedom)], [1 - s, s]);
    }
    const { deflection, rotation } = shapeFunctions(elastic, s);
    const weights = { ux: deflection, uy: deflection, ry: rotation, rx: rotation.map((weight) => -weight) }[freedom];
    return combined(this.numbering.plane(e, freedom === 'ux' || freedom === 'ry' ? 'x' : 'y'), weights);
  }

  /** The components that a load gives, each with the gauge that spreads it. */
  componentsOf<Value>(load: PointLoad<Value>): { key: string; value: Value; gauge: Gauge }[] {
    const components = FORCES.flatMap((key, k) => {
      const value = load[key];
      if (value === undefined) return [];
      const gauge = this.gaugeAt(load.z, FREEDOMS[k], 'load');
      if (gauge.indices.length === 0) throw refusal(`${key} acts on a motion that the model leaves out.`, key);
      return [{ key, value, gauge }];
    });
    if (components.length === 0) throw refusal('Give this load a component, such as fy.');
    return components;
  }

  /** The weight and the steady loads, on every unknown. */
  steadyLoad(): Float64Array {
    const fall = new Float64Array(this.numbering.size);
    const gravity = checkedNumber(this.description.gravity ?? 0, 'gravity', NOT_NEGATIVE);
    for (let node = 0; node < this.nodes.length; node++) spread(this.numbering.gauge(node, 'uy'), -gravity, fall);
    const load = this.complete.matrix('mass').times(fall);
    each('loads', this.description.loads, (given) => {
      for (const { key, value, gauge } of this.componentsOf(given)) {
        if (key === 'fz' || key === 'mz') throw refusal('A steady load may only bend the shaft.', key);
        spread(gauge, checkedNumber(value, key), load);
      }
    });
    return load;
  }
}
