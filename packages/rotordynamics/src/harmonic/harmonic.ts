import { checkedNumber } from '@asterion/kernel';
import { POSITIVE, refusal } from '../checks.ts';
import { type Basis, reduce } from '../modes/basis.ts';
import { modelOf, type Rotor } from '../rotor.ts';
import { fastest, type Monitor, RPM, report, type Sweep, valuesOf } from '../sweep.ts';
import { type HarmonicLoads, type HarmonicPoint, HarmonicSolver } from './harmonic-solver.ts';
import { peaksOf, type Resonance, separationMargin } from './resonances.ts';

/** The unbalances, the rotor's unless others are given, act only in a synchronous response. */
export interface HarmonicOptions extends HarmonicLoads, Monitor {
  readonly rpm: Sweep;
  /** The frequencies of the forces, each taken at each speed. If omitted, `order` times that of the spin. */
  readonly frequencyHz?: Sweep;
  /** 1 if omitted. */
  readonly order?: number;
  /** The speed, or the least and greatest speeds, from which separation margins are measured. */
  readonly operatingRpm?: number | readonly [number, number];
  readonly basis?: Basis;
}

/** What `harmonicResponse` finds. */
export interface HarmonicResponse {
  /** Speed by speed, then frequency by frequency. */
  readonly points: readonly HarmonicPoint[];
  /** The peaks of each probe, where the frequency follows ascending speeds. */
  readonly resonances: readonly Resonance[];
}

/** The steady response to unbalances and harmonic forces, with any crack closed and the oil films linearised. */
export function harmonicResponse(rotor: Rotor, options: HarmonicOptions): HarmonicResponse {
  const model = modelOf(rotor);
  const rpms = valuesOf(options.rpm, 'rpm');
  const { frequencyHz, forces = [] } = options;
  if (frequencyHz !== undefined && options.order !== undefined)
    throw refusal('Give frequencyHz or order, not both.', 'order');
  const order = checkedNumber(options.order ?? 1, 'order', POSITIVE);
  const frequencies =
    frequencyHz === undefined
      ? undefined
      : valuesOf(frequencyHz, 'frequencyHz').map((f) => checkedNumber(f, 'frequencyHz', POSITIVE));
  const isSynchronous = !frequencies && order === 1;
  const unbalances = isSynchronous ? (options.unbalances ?? rotor.description.unbalances ?? []) : [];
  if (unbalances.length + forces.length === 0) {
    throw refusal(
      `Nothing excites the rotor: give ${isSynchronous ? 'unbalances or forces' : 'forces, for unbalances act once a revolution only'}.`,
    );
  }
  const operating = operatingRange(options.operatingRpm);
  const equations = reduce(model, model.sound, options.basis, fastest(rpms) * RPM);
  const solver = new HarmonicSolver(model, equations, { ...options, unbalances });
  const following = (rpm: number) => solver.at(rpm, (order * Math.abs(rpm)) / 60);
  const points = rpms.flatMap((rpm, i) => {
    report(options, i / rpms.length);
    return frequencies?.map((frequency) => solver.at(rpm, frequency)) ?? following(rpm);
  });
  if (frequencies || rpms.some((rpm, i) => rpm < 0 || rpm <= rpms[i - 1])) return { points, resonances: [] };
  const resonances = points[0].probes.flatMap(({ name }, p) =>
    peaksOf(
      (rpm) => following(rpm).probes[p].major,
      rpms,
      points.map(({ probes }) => probes[p].major),
    ).map((peak) => ({
      probe: name,
      ...peak,
      separationMargin: operating ? separationMargin(peak.rpm, operating) : null,
    })),
  );
  return { points, resonances };
}

function operatingRange(given: HarmonicOptions['operatingRpm']): readonly [number, number] | undefined {
  if (given === undefined) return undefined;
  const [least, greatest] = typeof given === 'number' ? [given, given] : given;
  return [checkedNumber(least, 'operatingRpm', POSITIVE), checkedNumber(greatest, 'operatingRpm', { atLeast: least })];
}
