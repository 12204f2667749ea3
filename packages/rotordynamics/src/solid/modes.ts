import { checkedCount, checkedNumber } from '@asterion/kernel';
import { DirectSolver, type LinearMap, type Pool, quadraticEigenpairs, symmetricEigenpairs } from '@asterion/sparse';
import { POSITIVE, refusal } from '../checks.ts';
import { type Monitor, RPM, report, type Sweep, TURN, valuesOf } from '../sweep.ts';
import { Body, type SolidRotor } from './body.ts';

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

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const RIGID_MOTIONS = 6;
const sum = (a: number, A: readonly number[], b = 0, B = A) => A.map((value, k) => a * value + b * B[k]);

/** M q″ + 2Ω M·W q′ + (K + Ω² M·W² + Ω² K_σ) q = 0 in the rotating frame, where W·x is the axis times x. */
export function solidRotorModes(rotor: SolidRotor, options: SolidModeOptions): SolidModes[] {
  const { spinSoftening = true, stressStiffening = true, pool } = options;
  const rpms = valuesOf(options.rpm, 'rpm');
  const count = checkedCount(options.modes, 'modes', 200);
  const above = TURN * checkedNumber(options.aboveHz ?? 1, 'aboveHz', POSITIVE);
  const { axis = [0, 0, 1], centre = [0, 0, 0] } = rotor;
  for (const [key, vector] of Object.entries({ axis, centre }))
    for (const k of [0, 1, 2]) checkedNumber(vector[k], key);
  if (!(Math.hypot(...axis) > 0)) throw refusal('The axis must be a direction, such as [0, 0, 1].', 'axis');
  const e = axis.map((value) => value / Math.hypot(...axis));
  const cross = [0, -e[2], e[1], e[2], 0, -e[0], -e[1], e[0], 0];
  const radial = IDENTITY.map((value, k) => value - e[Math.floor(k / 3)] * e[k % 3]);
  const body = new Body(rotor);
  const { pattern, mesh } = body;
  const { size } = pattern;
  const lever = mesh.coordinates.map((value, i) => value - centre[i % 3]);
  const shift = shiftOf(rotor);
  const mass = body.matrix({ inertia: IDENTITY }, true);
  const energy = body.matrix({ elastic: 1, inertia: sum(shift ** 2, IDENTITY) }, true);
  const still = new DirectSolver(pattern, { symmetric: true, pool });
  still.factorize(energy);
  if (stressStiffening && rpms.some((rpm) => rpm !== 0)) {
    const outward = lever.map((_, i) =>
      [0, 1, 2].reduce((total, k) => total + radial[3 * (i % 3) + k] * lever[i - (i % 3) + k], 0),
    );
    body.prestress(staticDisplacement(body.inertialLoad(outward), { still, mass, shift }));
  }
  const modeOf = (omega: number, re: Float64Array, im?: Float64Array) => ({
    frequencyHz: omega / TURN,
    shape: shapeOf(body, re, im),
  });
  let spinning: DirectSolver | undefined;
  return rpms.map((rpm, i) => {
    report(options, i / rpms.length);
    if (rpm === 0) {
      const problem = { size, mass, shift: -(shift ** 2), shifted: energy, inverse: still };
      const pairs = symmetricEigenpairs(problem, { count: count + RIGID_MOTIONS, multiplicity: 3 });
      const modes = pairs.filter(({ value }) => value > above ** 2).slice(0, count);
      return { rpm, modes: modes.map(({ value, vector }) => modeOf(Math.sqrt(value), vector)), isUnstable: false };
    }
    const speed = rpm * RPM;
    const inertia = sum(
      1,
      sum(shift ** 2, IDENTITY, 2 * speed * shift, cross),
      spinSoftening ? -(speed ** 2) : 0,
      radial,
    );
    spinning ??= new DirectSolver(pattern, { symmetric: false, pool });
    spinning.factorize(body.matrix({ elastic: 1, stress: speed ** 2, inertia }, false));
    const damping = body.matrix({ inertia: sum(2 * speed, cross) }, false);
    const { pairs, otherGrowth } = quadraticEigenpairs(
      { size, mass, damping, shift, inverse: spinning, energy },
      { count, above },
    );
    return {
      rpm,
      modes: pairs.map(({ im, vector }) => modeOf(im, vector.re, vector.im)),
      isUnstable: Math.max(otherGrowth, ...pairs.map(({ re }) => re)) > Math.max(above, 0.01 * Math.abs(speed)),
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

/** K·u = load by iteration on K + σ²M, which a free body allows too: its rigid drift strains nothing. */
function staticDisplacement(
  load: Float64Array,
  { still, mass, shift }: { still: DirectSolver; mass: LinearMap; shift: number },
): Float64Array {
  const [u, inertia] = [new Float64Array(load.length), new Float64Array(load.length)];
  for (let pass = 0; pass < 8; pass++) {
    mass.multiply(u, inertia);
    still.solve(
      load.map((value, i) => value + shift ** 2 * inertia[i]),
      u,
    );
  }
  return u;
}

function shapeOf({ unknowns }: Body, re: Float64Array, im = new Float64Array(re.length) as Float64Array): Float64Array {
  const squares = re.map((value, i) => value ** 2 + im[i] ** 2);
  const top = squares.reduce((best, square, i) => (square > squares[best] ? i : best), 0);
  return Float64Array.from(unknowns, (i) => (i < 0 ? 0 : (re[i] * re[top] + im[i] * im[top]) / squares[top]));
}
