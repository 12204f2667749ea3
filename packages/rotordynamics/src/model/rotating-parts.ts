import { checkedNumber } from '@asterion/kernel';
import type { Assembler } from '../algebra/assembler.ts';
import { type Gauge, unitGauge } from '../algebra/gauge.ts';
import { NOT_NEGATIVE } from '../checks.ts';
import type { Damping, DiskInertia, Freedom } from '../description.ts';
import { BAR_MASS, BAR_STIFFNESS, bendingStiffness, type PlaneBeam, rotaryMass, translationalMass } from './beam.ts';
import type { MatrixName } from './equations.ts';
import type { Numbering } from './numbering.ts';
import { shearModulus } from './section.ts';

/** An element as its stiffness diameter makes it, and as its real one does. */
export interface ShaftBeam {
  readonly elastic: PlaneBeam;
  readonly inertial: PlaneBeam;
}

/** Adds the matrices of the shaft's elements and of the disks. */
export class RotatingParts {
  readonly #assembler: Assembler<MatrixName>;
  readonly #numbering: Numbering;
  readonly #massFactor: number;
  readonly #stiffnessFactor: number;

  constructor(assembler: Assembler<MatrixName>, numbering: Numbering, damping: Damping) {
    this.#assembler = assembler;
    this.#numbering = numbering;
    this.#massFactor = checkedNumber(damping.massFactor ?? 0, 'massFactor', NOT_NEGATIVE);
    this.#stiffnessFactor = checkedNumber(damping.stiffnessFactor ?? 0, 'stiffnessFactor', NOT_NEGATIVE);
  }

  addElement(element: number, { elastic, inertial }: ShaftBeam): void {
    const { length, material } = elastic;
    const planes = [this.#numbering.plane(element, 'x'), this.#numbering.plane(element, 'y')];
    const [stiffness, translation, rotation] = [
      bendingStiffness(elastic),
      translationalMass(inertial),
      rotaryMass(inertial),
    ];
    this.#assembler.couple(planes.flat());
    for (const plane of planes) {
      this.#addStiffness(1, stiffness, plane);
      this.#addMass(1, translation, plane);
      // An Euler beam has no rotary inertia, yet keeps its gyroscopic moments.
      if (inertial.section.shearCompliance > 0) this.#addMass(1, rotation, plane);
    }
    this.#addSpin(2, rotation, planes[0], planes[1]);
    const bar = (freedom: 'uz' | 'rz', rigidity: number, inertia: number) => {
      const ends = [this.#numbering.gauge(element, freedom), this.#numbering.gauge(element + 1, freedom)];
      this.#assembler.couple(ends);
      this.#addStiffness(rigidity / length, BAR_STIFFNESS, ends);
      this.#addMass(material.density * inertia * length, BAR_MASS, ends);
    };
    bar('uz', material.youngModulus * elastic.section.area, inertial.section.area);
    bar('rz', shearModulus(material) * 2 * elastic.section.inertia, 2 * inertial.section.inertia);
  }

  addDisk(node: number, { mass, polarInertia, diametralInertia }: DiskInertia): void {
    const at = (freedom: Freedom) => [this.#numbering.gauge(node, freedom)];
    for (const freedom of ['ux', 'uy', 'uz'] as const) this.#addMass(mass, [1], at(freedom));
    for (const freedom of ['rx', 'ry'] as const) this.#addMass(diametralInertia, [1], at(freedom));
    this.#addMass(polarInertia, [1], at('rz'));
    this.#addSpin(polarInertia, [1], at('ry'), [unitGauge(this.#numbering.unknownOf(node, 'rx'), -1)]);
  }

  #addMass(factor: number, entries: readonly number[], gauges: readonly Gauge[]): void {
    this.#assembler.add('mass', factor, entries, gauges);
    this.#assembler.add('damping', this.#massFactor * factor, entries, gauges);
  }

  #addStiffness(factor: number, entries: readonly number[], gauges: readonly Gauge[]): void {
    this.#assembler.add('stiffness', factor, entries, gauges);
    this.#assembler.add('shaft', factor, entries, gauges);
    this.#assembler.add('damping', this.#stiffnessFactor * factor, entries, gauges);
  }

  /** A polar inertia couples the plane x to the plane y. */
  #addSpin(factor: number, entries: readonly number[], x: readonly Gauge[], y: readonly Gauge[]): void {
    this.#assembler.add('spin', factor, entries, x, y);
    this.#assembler.add('gyroscopic', factor, entries, x, y);
    this.#assembler.add('gyroscopic', -factor, entries, y, x);
    this.#assembler.add('polar', factor, entries, x);
    this.#assembler.add('polar', factor, entries, y);
  }
}
