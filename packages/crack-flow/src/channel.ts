import { checkedChoice, checkedNumber, InputError, type TabulatedFunction } from '@asterion/kernel';
import { profileFunction } from './checks.ts';
import type { GivenCrack } from './problem.ts';

const GRAVITY = 9.81;

export interface Section {
  readonly opening: number;
  readonly area: number;
  readonly perimeter: number;
  /** Hydraulic. */
  readonly diameter: number;
  /** f Re in laminar flow. */
  readonly poiseuille: number;
}

/** The geometry of a crack, by the abscissa along its straight length. */
export class Channel {
  readonly length: number;
  readonly tortuosity: number;
  readonly entryLoss: number;
  /** The deceleration by gravity along the fluid's path. */
  readonly gravity: number;
  /** Where the opening or the breadth changes slope. */
  readonly knots: readonly number[];
  private readonly opening: TabulatedFunction;
  private readonly breadth: TabulatedFunction;
  private readonly residualOpening: number;
  private readonly shape: typeof rectangle;

  constructor(crack: GivenCrack) {
    const { section = 'rectangle', tortuosity = 1, entryLoss = 0, residualOpening = 0, angle = 90 } = crack;
    this.length = checkedNumber(crack.length, 'length', { above: 0 });
    this.tortuosity = checkedNumber(tortuosity, 'tortuosity', { above: 0, atMost: 1 });
    this.entryLoss = checkedNumber(entryLoss, 'entryLoss', { atLeast: 0 });
    this.residualOpening = checkedNumber(residualOpening, 'residualOpening', { atLeast: 0 });
    this.gravity = GRAVITY * Math.sin(((90 - checkedNumber(angle, 'angle')) * Math.PI) / 180);
    this.opening = profileFunction('opening', crack.opening, this.length, { atLeast: 0 });
    this.breadth = profileFunction('breadth', crack.breadth, this.length, { above: 0 });
    this.shape = checkedChoice(section, 'section', ['rectangle', 'ellipse']) === 'ellipse' ? ellipse : rectangle;
    this.knots = [0, ...this.opening.abscissas, ...this.breadth.abscissas, this.length].filter(
      (z) => z >= 0 && z <= this.length,
    );
    const shut = this.knots.find((z) => this.at(z).opening === 0);
    if (shut !== undefined) {
      throw new InputError(`The crack is shut at ${shut} m from its inlet: give it a residualOpening.`, {
        path: ['opening'],
      });
    }
  }

  at(z: number): Section {
    return this.shape(Math.max(this.opening.at(z), this.residualOpening), this.breadth.at(z));
  }
}

/** With the polynomial of Shah and London. */
function rectangle(w: number, b: number): Section {
  const a = Math.min(w, b) / Math.max(w, b);
  const poiseuille = 96 * (1 + a * (-1.3553 + a * (1.9467 + a * (-1.7012 + a * (0.9564 - 0.2537 * a)))));
  return { opening: w, area: w * b, perimeter: 2 * (w + b), diameter: (2 * w * b) / (w + b), poiseuille };
}

/** With Ramanujan's perimeter. */
function ellipse(w: number, b: number): Section {
  const q = ((w - b) / (w + b)) ** 2;
  const area = (Math.PI * w * b) / 4;
  const perimeter = (Math.PI / 2) * (w + b) * (1 + (3 * q) / (10 + Math.sqrt(4 - 3 * q)));
  const diameter = (4 * area) / perimeter;
  return { opening: w, area, perimeter, diameter, poiseuille: 32 * diameter ** 2 * (1 / w ** 2 + 1 / b ** 2) };
}
