import { checkedCount, checkedNumber } from '@asterion/kernel';
import { unit } from '@asterion/kernel/geometry';
import { type Pool, quadraticEigenpairs, symmetricEigenpairs } from '@asterion/sparse';
import { POSITIVE, refusal } from '../checks.ts';
import { type Monitor, RPM, report, type Sweep, TURN, valuesOf } from '../sweep.ts';
import { Body, type SolidRotor } from './body.ts';
import { SpinningBody } from './spinning-body.ts';

/** Which modes of a spinning body to find, and with which terms. */
export interface SolidModeOptions extends Monitor {
  readonly rpm: Sweep;
  readonly modes: number;
  /** Slower roots count as rigid motions and are left out; 1 if omitted. */
  readonly aboveHz?: number;
  /** Coriolis forces always act. These two terms, each in Ω², do unless they are set to false. */
  readonly spinSoftening?: boolean;
  readonly stressStiffening?: boolean;
  readonly pool?: Pool;
}

/** A mode of a spinning body. */
export interface SolidMode {
  /** In the rotating frame. */
  readonly frequencyHz: number;
  /** x, y and z at each node of the mesh, at the instant when the largest of them peaks at 1. */
  readonly shape: Float64Array;
}

/** What `solidRotorModes` finds at one speed. */
export interface SolidModes {
  readonly rpm: number;
  readonly modes: readonly SolidMode[];
  /** Some motion grows: at this speed the softening outweighs the stiffness. */
  readonly isUnstable: boolean;
}

const RIGID_MOTIONS = 6;

/** The modes of a spinning body at each speed, as seen from the body. */
export function solidRotorModes(rotor: SolidRotor, options: SolidModeOptions): SolidModes[] {
  const { spinSoftening = true, stressStiffening = true, pool } = options;
  const rpms = valuesOf(options.rpm, 'rpm');
  const count = checkedCount(options.modes, 'modes', 200);
  const above = TURN * checkedNumber(options.aboveHz ?? 1, 'aboveHz', POSITIVE);
  const { axis = [0, 0, 1], centre = [0, 0, 0] } = rotor;
  for (const [key, vector] of Object.entries({ axis, centre }))
    for (const k of [0, 1, 2]) checkedNumber(vector[k], key);
  if (!(Math.hypot(...axis) > 0)) throw refusal('The axis must be a direction, such as [0, 0, 1].', 'axis');
  const body = new Body(rotor);
  const spinning = new SpinningBody(body, { axis: unit(axis), spinSoftening, shift: shiftOf(rotor), pool });
  if (stressStiffening && rpms.some((rpm) => rpm !== 0)) spinning.prestress(centre);
  const modeOf = (omega: number, re: Float64Array, im?: Float64Array) => ({
    frequencyHz: omega / TURN,
    shape: shapeOf(body, re, im),
  });
  return rpms.map((rpm, i) => {
    report(options, i / rpms.length);
    if (rpm === 0) {
      const pairs = symmetricEigenpairs(spinning.atRest(), { count: count + RIGID_MOTIONS, multiplicity: 3 });
      const modes = pairs.filter(({ value }) => value > above ** 2).slice(0, count);
      return { rpm, modes: modes.map(({ value, vector }) => modeOf(Math.sqrt(value), vector)), isUnstable: false };
    }
    const speed = rpm * RPM;
    const { pairs, otherGrowth } = quadraticEigenpairs(spinning.atSpeed(speed), { count, above });
    // A free body's rigid motions seem to grow, but more slowly than this.
    const least = Math.max(Math.min(above, TURN), 0.01 * Math.abs(speed));
    return {
      rpm,
      modes: pairs.map(({ im, vector }) => modeOf(im, vector.re, vector.im)),
      isUnstable: Math.max(otherGrowth, ...pairs.map(({ re }) => re)) > least || spinning.diverges(speed, least),
    };
  });
}

/** A twentieth of the frequency (rad/s) at which sound crosses the mesh. */
function shiftOf({ mesh, material }: SolidRotor): number {
  const extent = (k: number) => {
    const values = mesh.coordinates.filter((_, i) => i % 3 === k);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  };
  const sides = [0, 1, 2].map(extent);
  // A slender or flat body bends at frequencies lower by its aspect ratio.
  return (0.05 * Math.sqrt(material.youngModulus / material.density) * Math.min(...sides)) / Math.max(...sides) ** 2;
}

function shapeOf({ unknowns }: Body, re: Float64Array, im = new Float64Array(re.length) as Float64Array): Float64Array {
  const squares = re.map((value, i) => value ** 2 + im[i] ** 2);
  const top = squares.reduce((best, square, i) => (square > squares[best] ? i : best), 0);
  return Float64Array.from(unknowns, (i) => (i < 0 ? 0 : (re[i] * re[top] + im[i] * im[top]) / squares[top]));
}
