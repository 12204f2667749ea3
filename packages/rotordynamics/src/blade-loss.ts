import { checkedCount, checkedNumber, type History } from '@asterion/kernel';
import { each, POSITIVE, refusal } from './checks.ts';
import { HarmonicSolver } from './harmonic/harmonic-solver.ts';
import { checkPosition } from './model/shaft.ts';
import type { Basis } from './modes/basis.ts';
import { type FilmState, modelOf, oilFilms, type Rotor } from './rotor.ts';
import { staticResponse } from './statics.ts';
import { type Monitor, type Sweep, valuesOf } from './sweep.ts';
import type { Reaction } from './time/steady-state.ts';
import { transientResponse } from './time/transient.ts';
import type { BearingPeak, Sample, Stop, WatchOptions } from './time/watch.ts';

/** The accident that `bladeLoss` studies. */
export interface BladeLossOptions extends WatchOptions, Monitor {
  /** The lost mass times the radius of its centre, in kg·m. It replaces the rotor's own unbalances. */
  readonly unbalance: number;
  /** The z of each stage that may lose a blade; the disks if omitted. */
  readonly positions?: readonly number[];
  /** Falling, from the speed of the accident. */
  readonly rpm: Sweep;
  /** At each speed; 20 and 128 if omitted. */
  readonly revolutions?: number;
  readonly stepsPerRevolution?: number;
  /** 10 µm if omitted. */
  readonly minimumFilm?: number;
  readonly basis?: Basis;
  onSample?(sample: Sample): void;
}

/** The nonlinear run at one speed of a blade loss. */
export interface BladeLossRun {
  readonly rpm: number;
  /** `settledForce` is the largest over the last quarter of the run; null if it stopped before. */
  readonly bearings: readonly (Readonly<BearingPeak> & { readonly settledForce: number | null })[];
  readonly stop: Stop | null;
}

/** What `bladeLoss` finds, step by step. */
export interface BladeLoss {
  /** On rigid bearings. */
  readonly reactions: readonly Reaction[];
  readonly films: readonly FilmState[];
  /** For each position, the largest dynamic bearing force of the linear response, and where it arises. */
  readonly screening: readonly {
    readonly z: number;
    readonly force: number;
    readonly bearing: string;
    readonly rpm: number;
  }[];
  readonly worstPosition: number;
  /** Up to the first that stops. */
  readonly runs: readonly BladeLossRun[];
  readonly peak: { readonly force: number; readonly bearing: string; readonly rpm: number };
}

/** Ten microns: a thinner film nears the roughness of its surfaces, and heats beyond an isoviscous model. */
const THINNEST_FILM = 1e-5;
/** The linear screening looks between the listed speeds too, so as not to step over a resonance. */
const SCREENING_STEPS = 60;

/** The accident study: reactions, film coefficients, the worst place for the unbalance, then a run at each speed. */
export function bladeLoss(rotor: Rotor, options: BladeLossOptions): BladeLoss {
  const model = modelOf(rotor);
  const amount = checkedNumber(options.unbalance, 'unbalance', POSITIVE);
  const rpms = valuesOf(options.rpm, 'rpm').map((rpm) => checkedNumber(rpm, 'rpm', POSITIVE));
  if (rpms.some((rpm, i) => rpm >= rpms[i - 1]))
    throw refusal('The speeds of a blade loss must fall, as in a run-down.', 'rpm');
  if (!rotor.description.bearings?.length) throw refusal('A blade-loss study needs bearings, whose forces it finds.');
  const positions = each('positions', options.positions ?? rotor.disks.map(({ z }) => z), (z) =>
    checkPosition(z, model.length, 'stage'),
  );
  if (positions.length === 0) throw refusal('List the positions at which a blade may be lost.', 'positions');

  const { reactions } = staticResponse(rotor, { bearings: 'rigid' });
  const films = oilFilms(rotor, { rpm: rpms });
  const screened = [...rpms, ...valuesOf({ from: rpms[0], to: rpms[rpms.length - 1], steps: SCREENING_STEPS }, 'rpm')];
  const screening = positions.map((z) => {
    const solver = new HarmonicSolver(model, model.sound, { unbalances: [{ z, amount }], probes: [] });
    return largest(
      screened.flatMap((rpm) =>
        solver.at(rpm, rpm / 60).bearings.map(({ name, peak }) => ({ z, force: peak, bearing: name, rpm })),
      ),
    );
  });
  const worstPosition = largest(screening).z;
  const runs: BladeLossRun[] = [];
  for (const [i, rpm] of rpms.entries()) {
    options.onProgress?.(i / rpms.length);
    runs.push(runAt(rotor, options, { rpm, z: worstPosition, isSudden: i === 0 }));
    if (runs[i].stop) break;
  }
  const peak = largest(
    runs.flatMap(({ rpm, bearings }) => bearings.map(({ name, force }) => ({ force, bearing: name, rpm }))),
  );
  return { reactions, films, screening, worstPosition, runs, peak };
}

const largest = <T extends { force: number }>(entries: readonly T[]): T =>
  entries.reduce((best, entry) => (entry.force > best.force ? entry : best));

/** The blade leaves at once. At the lower speeds it is long gone, so there the unbalance grows over a quarter of the run. */
function runAt(
  rotor: Rotor,
  options: BladeLossOptions,
  { rpm, z, isSudden }: { rpm: number; z: number; isSudden: boolean },
): BladeLossRun {
  const { probes, clearances, basis, signal, minimumFilm = THINNEST_FILM } = options;
  const duration = (60 * checkedCount(options.revolutions ?? 20, 'revolutions', 1e4)) / rpm;
  const timeStep = 60 / rpm / checkedCount(options.stepsPerRevolution ?? 128, 'stepsPerRevolution', 1e5);
  const unbalanceFactor: History = isSudden
    ? 1
    : [
        [0, 0],
        [duration / 4, 1],
      ];
  const settled: number[] = [];
  const { peaks, stop } = transientResponse(rotor, {
    ...{ rpm, duration, timeStep, probes, clearances, basis, signal, minimumFilm, unbalanceFactor },
    unbalances: [{ z, amount: options.unbalance }],
    onSample(sample) {
      options.onSample?.(sample);
      if (sample.time < 0.75 * duration) return;
      for (const [b, { fx, fy }] of sample.bearings.entries())
        settled[b] = Math.max(settled[b] ?? 0, Math.hypot(fx, fy));
    },
  });
  return { rpm, bearings: peaks.map((peak, b) => ({ ...peak, settledForce: settled[b] ?? null })), stop };
}
