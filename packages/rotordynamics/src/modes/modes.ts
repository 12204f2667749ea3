import { checkedCount, checkedNumber } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import type { ComplexVector } from '@asterion/sparse';
import { read } from '../algebra/gauge.ts';
import { POSITIVE } from '../checks.ts';
import { FREEDOMS, type Freedom, type Motion } from '../description.ts';
import type { Model } from '../model/model.ts';
import { type Phasor, phasorOf } from '../orbit.ts';
import { modelOf, type Rotor } from '../rotor.ts';
import { RPM, report, TURN, valuesOf } from '../sweep.ts';
import { symmetricStiffness, undampedModes } from './basis.ts';
import { type ModalOptions, type Mode, ModeSolver } from './mode-solver.ts';
import { MOST_MODES } from './undamped.ts';

/** Each freedom at each node. The largest displacement, or twist, has amplitude 1 and phase 0. */
export type ModeShape = Readonly<Record<Freedom, readonly Phasor[]>>;

/** A damped mode with its shape. */
export interface ComplexMode extends Mode {
  /** The magnification of an unbalance at this speed; null for an undamped mode at resonance. */
  readonly unbalanceSensitivity: number | null;
  readonly shape: ModeShape;
}

/** What `complexModes` finds at one speed. */
export interface ModesAtSpeed {
  readonly rpm: number;
  /** By ascending frequency; fewer than were asked for if the model has no more. */
  readonly modes: readonly ComplexMode[];
  /** Some motion grows: one of these modes, another, or a divergence, which does not oscillate. */
  readonly isUnstable: boolean;
}

/** A mode without damping or spin. */
export interface RealMode {
  readonly kind: Motion;
  readonly frequencyHz: number;
  /** The shares of the strain energy; the bearings and seals hold the rest. */
  readonly rotorShare: number;
  readonly supportShare: number;
  readonly shape: ModeShape;
}

/** Which real modes to find. */
export interface RealModeOptions extends Pick<ModalOptions, 'modes' | 'aboveHz'> {
  /** The speed at which the bearings are taken; 0 if omitted. */
  readonly rpm?: number;
}

/** The magnification of an unbalance by one mode, at a speed. */
export function unbalanceSensitivity(
  mode: Pick<Mode, 'frequencyHz' | 'dampingRatio'>,
  { rpm }: { rpm: number },
): number {
  const ratio = rpm / 60 / mode.frequencyHz;
  return ratio ** 2 / Math.hypot(1 - ratio ** 2, 2 * mode.dampingRatio * ratio);
}

/** The damped, gyroscopic modes at each speed, with any crack closed. */
export function complexModes(rotor: Rotor, options: ModalOptions): ModesAtSpeed[] {
  const model = modelOf(rotor);
  const rpms = valuesOf(options.rpm, 'rpm');
  // One spare mode shows whether the last one is double.
  const solver = new ModeSolver(model, options, rpms, 1);
  return rpms.map((rpm, i) => {
    report(options, i / rpms.length);
    const roots = solver.rootsAt(rpm);
    const modes = roots.slice(0, options.modes).map((root) => {
      const mode = solver.describe(root, rpm, roots);
      const sensitivity = unbalanceSensitivity(mode, { rpm });
      const { equations, vector } = root;
      const shape = shapeOf(model, root.kind, { re: equations.expand(vector.re), im: equations.expand(vector.im) });
      return { ...mode, unbalanceSensitivity: Number.isFinite(sensitivity) ? sensitivity : null, shape };
    });
    return { rpm, modes, isUnstable: solver.stabilityMargin(rpm) < 0 };
  });
}

/** The modes without damping or spin, on the symmetric part of the bearings' stiffness. */
export function realModes(rotor: Rotor, { modes, aboveHz = 1, rpm = 0 }: RealModeOptions): RealMode[] {
  const model = modelOf(rotor);
  const { sound } = model;
  const speed = checkedNumber(rpm, 'rpm') * RPM;
  const stiffness = symmetricStiffness(sound, speed);
  const above = TURN * checkedNumber(aboveHz, 'aboveHz', POSITIVE);
  const slow = undampedModes(model, stiffness, { below: above ** 2 }).length;
  const found = undampedModes(model, stiffness, { count: slow + checkedCount(modes, 'modes', MOST_MODES) });
  return found.slice(slow).map(({ kind, omega, vector }) => {
    let bearings = 0;
    for (const { connection, ...gauges } of sound.links.filter((link) => link.connection.role !== 'support')) {
      const [x, y] = [read(gauges.x, vector), read(gauges.y, vector)];
      const [kxx, kxy, kyx, kyy] = connection.linearised(speed);
      bearings += kxx * x * x + (kxy + kyx) * x * y + kyy * y * y;
    }
    const total = dot(vector, stiffness.times(vector));
    const rotorShare = dot(vector, sound.matrix('shaft').times(vector)) / total;
    const rest = 1 - rotorShare - bearings / total;
    const re = sound.expand(vector);
    const shape = shapeOf(model, kind, { re, im: new Float64Array(re.length) });
    return { kind, frequencyHz: omega / TURN, rotorShare, supportShare: rest > 1e-9 ? rest : 0, shape };
  });
}

const LEADING: Readonly<Record<Motion, readonly Freedom[]>> = { bending: ['ux', 'uy'], torsion: ['rz'], axial: ['uz'] };

function shapeOf({ nodes, numbering }: Model, kind: Motion, { re, im }: ComplexVector): ModeShape {
  const valuesAt = (freedom: Freedom) =>
    nodes.map((_, node) => numbering.unknownOf(node, freedom)).map((i) => (i < 0 ? [0, 0] : [re[i], im[i]]));
  const [a, b] = LEADING[kind]
    .flatMap(valuesAt)
    .reduce((p, q) => (Math.hypot(q[0], q[1]) > Math.hypot(p[0], p[1]) ? q : p));
  const square = a * a + b * b || 1;
  const phasors = (freedom: Freedom) =>
    valuesAt(freedom).map(([x, y]) => phasorOf((x * a + y * b) / square, (y * a - x * b) / square));
  return Object.fromEntries(FREEDOMS.map((freedom) => [freedom, phasors(freedom)])) as Record<Freedom, Phasor[]>;
}
