import { checkedChoice, checkedCount, checkedNumber } from '@asterion/kernel';
import { type Gauge, readComplex } from '../algebra/gauge.ts';
import { POSITIVE } from '../checks.ts';
import type { Motion } from '../description.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import { fastest, type Monitor, RPM, type Sweep, TURN } from '../sweep.ts';
import { type Basis, reduce } from './basis.ts';
import { coincide, dampingRatioOf, PartSolver, type Root, type RootSearch } from './part-solver.ts';
import { sweepSolver } from './snapshots.ts';
import { Stability } from './stability.ts';
import { MOST_MODES } from './undamped.ts';

/** Which complex modes to find, and at which speeds. */
export interface ModalOptions extends Monitor {
  readonly rpm: Sweep;
  readonly modes: number;
  /** Slower roots count as rigid motions and are left out; 1 if omitted. */
  readonly aboveHz?: number;
  /** How a mode whose nodes whirl both ways is named; `weighted` if omitted. */
  readonly whirlRule?: 'weighted' | 'largest-orbit';
  readonly basis?: Basis;
}

/** `none` at rest, and for straight-line, double, torsional and axial modes. */
export type Whirl = 'forward' | 'backward' | 'none';

/** A damped mode at one speed. */
export interface Mode {
  readonly kind: Motion;
  /** Damped. */
  readonly frequencyHz: number;
  /** Negative if the mode grows. */
  readonly dampingRatio: number;
  readonly logDecrement: number;
  readonly whirl: Whirl;
}

/** A flatter orbit is a straight line. */
const STRAIGHT = 1e-5;
/** A sample of the nodes settles the whirl of a mode if they are as good as unanimous. */
const SAMPLED_NODES = 20;
const CLEAR = 0.9;

/** The modes of all motions together, at any speed. */
export class ModeSolver {
  readonly #model: Model;
  readonly #search: RootSearch;
  readonly #byLargestOrbit: boolean;
  readonly #steady: Root[] = [];
  readonly #stability: Stability | undefined;
  readonly #orbitGauges = new Map<Equations, Gauge[]>();
  #bending: PartSolver | undefined;

  /** It finds `spare` modes beyond those asked for. */
  constructor(model: Model, options: ModalOptions, rpms: readonly number[], spare = 0) {
    const { modes, aboveHz = 1, whirlRule = 'weighted', basis } = options;
    this.#model = model;
    this.#search = {
      count: checkedCount(modes, 'modes', MOST_MODES) + spare,
      above: TURN * checkedNumber(aboveHz, 'aboveHz', POSITIVE),
    };
    this.#byLargestOrbit = checkedChoice(whirlRule, 'whirlRule', ['weighted', 'largest-orbit']) === 'largest-orbit';
    const equations = reduce(model, model.sound, basis, fastest(rpms) * RPM);
    for (const { kind, from, to } of equations.parts) {
      const solver = new PartSolver(model, kind, equations.restrict(from, to));
      if (kind === 'bending') this.#bending = solver;
      else this.#steady.push(...solver.solve(fastest(rpms) * RPM, this.#search).roots);
    }
    this.#stability = this.#bending && new Stability(model, this.#bending, this.#search.count);
    // An oil film refuses to stand still: better now than in the middle of a sweep.
    if (rpms.includes(0))
      for (const { connection } of this.#bending?.equations.activeLinks ?? []) connection.linearised(0);
  }

  /** Makes later calls between the ends of these ascending speeds quicker, at a small cost in accuracy. */
  prepareSweep(rpms: readonly number[]): void {
    this.#bending &&= sweepSolver(
      this.#model,
      this.#bending,
      rpms.map((rpm) => rpm * RPM),
      this.#search,
    );
  }

  /** By ascending frequency. */
  rootsAt(rpm: number): Root[] {
    const bending = this.#bending?.solve(rpm * RPM, this.#search).roots ?? [];
    return [...bending, ...this.#steady].sort((a, b) => a.im - b.im).slice(0, this.#search.count);
  }

  /** Negative if some motion grows. */
  stabilityMargin(rpm: number): number {
    return this.#stability?.margin(rpm * RPM) ?? 1;
  }

  /** `roots` are all those of the same speed. */
  describe(root: Root, rpm: number, roots: readonly Root[]): Mode {
    const dampingRatio = dampingRatioOf(root);
    const isDouble = roots.some((other) => other !== root && coincide(root, other));
    const sense = root.kind !== 'bending' || rpm === 0 || isDouble ? 0 : this.#senseOf(root) * rpm;
    return {
      kind: root.kind,
      frequencyHz: root.im / TURN,
      dampingRatio,
      logDecrement: (TURN * dampingRatio) / Math.sqrt(1 - dampingRatio ** 2),
      whirl: sense === 0 ? 'none' : sense > 0 ? 'forward' : 'backward',
    };
  }

  /** Positive if the mode runs from x towards y, which at a node is the sign of Im(X·Y*). */
  #senseOf(root: Root, stride = Math.ceil(this.#model.nodes.length / SAMPLED_NODES)): number {
    const { equations, vector } = root;
    const gauges = this.#orbitGaugesIn(equations);
    // biome-ignore format: sums
    let weighted = 0, total = 0, largest = 0, senseOfLargest = 0;
    const [x, y] = [
      { re: 0, im: 0 },
      { re: 0, im: 0 },
    ];
    for (let k = 0; k < gauges.length; k += 2 * stride) {
      readComplex(gauges[k], vector, x);
      readComplex(gauges[k + 1], vector, y);
      const xx = x.re * x.re + x.im * x.im;
      const yy = y.re * y.re + y.im * y.im;
      const area = x.im * y.re - x.re * y.im;
      const sense = Math.abs(area) > STRAIGHT * (xx + yy) ? Math.sign(area) : 0;
      const size = Math.sqrt(xx) + Math.sqrt(yy);
      weighted += sense * size;
      total += size;
      const major = Math.sqrt(Math.abs(xx + yy + 2 * area)) + Math.sqrt(Math.abs(xx + yy - 2 * area));
      if (major > largest) {
        largest = major;
        senseOfLargest = sense;
      }
    }
    if (stride > 1 && !(Math.abs(weighted) > CLEAR * total)) return this.#senseOf(root, 1);
    if (this.#byLargestOrbit) return senseOfLargest;
    return Math.abs(weighted) > STRAIGHT * total ? weighted : 0;
  }

  #orbitGaugesIn(equations: Equations): Gauge[] {
    const { nodes, numbering } = this.#model;
    const gauges =
      this.#orbitGauges.get(equations) ??
      nodes.flatMap((_, node) => [numbering.gauge(node, 'ux'), numbering.gauge(node, 'uy')]).map(equations.gauge);
    this.#orbitGauges.set(equations, gauges);
    return gauges;
  }
}
