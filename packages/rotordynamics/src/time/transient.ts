import { checkedChoice, checkedCount, checkedNumber, within } from '@asterion/kernel';
import { POSITIVE, refusal } from '../checks.ts';
import { type Basis, reduce } from '../modes/basis.ts';
import { modelOf, type Rotor } from '../rotor.ts';
import { fastest, type Monitor, report } from '../sweep.ts';
import { Dynamics, type Excitation } from './dynamics.ts';
import { equilibrium } from './equilibrium.ts';
import { type SpeedProgram, speedLaw } from './speed-law.ts';
import { type SchemeOptions, Stepper } from './stepper.ts';
import { type BearingPeak, type Sample, type Stop, Watch, type WatchOptions } from './watch.ts';

/** `unbalances` replace those of the rotor, and `unbalanceFactor` multiplies them. */
export interface TransientOptions extends SchemeOptions, Excitation, WatchOptions, Monitor {
  readonly rpm: SpeedProgram;
  /** The rotor starts still: in equilibrium under its steady loads (`static`, if omitted), or undeformed. */
  readonly start?: 'static' | 'undeformed';
  readonly basis?: Basis;
  /** The number of steps from one sample to the next; 1 if omitted. The first and last instants are sampled too. */
  readonly sampleEvery?: number;
  /** During the call, `checkpoint` gives the state from which a later run goes on after this sample. */
  onSample?(sample: Sample, checkpoint: () => TransientState): void;
  /** A state of a run of the same rotor with the same options. The rest of the run repeats bit for bit. */
  readonly resume?: TransientState;
}

/** All that a run remembers. It survives `JSON.stringify`. */
export interface TransientState {
  readonly format: 1;
  /** The number of steps taken. */
  readonly step: number;
  readonly time: number;
  /** In the unknowns of the run, which are amplitudes if it has a basis. */
  readonly displacement: readonly number[];
  readonly velocity: readonly number[];
  readonly acceleration: readonly number[];
  /** What the step control remembers. */
  readonly control: { readonly halvings: number; readonly amplitude: number };
  readonly peaks: readonly Readonly<BearingPeak>[];
  /** Why the run ended early. */
  readonly stop: Stop | null;
}

const MOST_STEPS = 1e9;
const STEPS_PER_REPORT = 256;

/** Integrates the motion in time, handing out samples as they come, and returns the last state. */
export function transientResponse(rotor: Rotor, options: TransientOptions): TransientState {
  const model = modelOf(rotor);
  const { timeStep, resume, onSample } = options;
  const duration = checkedNumber(options.duration, 'duration', POSITIVE);
  checkedNumber(timeStep, 'timeStep', { atLeast: duration / MOST_STEPS, atMost: duration });
  const steps = Math.ceil(duration / timeStep - 1e-6);
  const sampleEvery = checkedCount(options.sampleEvery ?? 1, 'sampleEvery', MOST_STEPS);
  if (model.lossFactor > 0) {
    throw refusal(
      'A lossFactor has no meaning in time: use massFactor and stiffnessFactor, or a basis with dampingRatios.',
    );
  }
  const law = within(['rpm'], () => speedLaw(options.rpm, duration));
  const speeds = Array.from({ length: 101 }, (_, k) => {
    const spin = { angle: 0, speed: 0, acceleration: 0 };
    law((duration * k) / 100, spin);
    return spin.speed;
  });
  const equations = reduce(model, model.cracked, options.basis, fastest(speeds));
  const dynamics = new Dynamics(model, equations, law, {
    ...options,
    unbalances: options.unbalances ?? rotor.description.unbalances,
  });
  const isStatic = checkedChoice(options.start ?? 'static', 'start', ['static', 'undeformed']) === 'static';
  const origin = isStatic ? equilibrium(model, dynamics.links, dynamics.steady) : new Float64Array(equations.size);
  const stepper = new Stepper(dynamics, options, origin);
  const watch = new Watch(model, dynamics, options, origin);
  const { state } = stepper;

  let step = resume?.step ?? 0;
  let stop = resume ? within(['resume'], () => restore(resume, stepper, watch)) : watch.observe(state);
  const checkpoint = (): TransientState => ({
    format: 1,
    step,
    time: step * timeStep,
    displacement: [...state.q],
    velocity: [...state.v],
    acceleration: [...state.a],
    control: { halvings: stepper.halvings, amplitude: stepper.amplitude },
    peaks: structuredClone(watch.peaks),
    stop,
  });
  if (!resume) onSample?.(watch.sample(state), checkpoint);
  while (step < steps && !stop) {
    if (step % STEPS_PER_REPORT === 0) report(options, step / steps);
    stepper.take(++step);
    stop = watch.observe(state);
    if (step % sampleEvery === 0 || step === steps || stop) onSample?.(watch.sample(state), checkpoint);
  }
  return checkpoint();
}

function restore(saved: TransientState, stepper: Stepper, watch: Watch): Stop | null {
  const { q, v, a } = stepper.state;
  const vectors = [saved.displacement, saved.velocity, saved.acceleration];
  if (
    saved.format !== 1 ||
    vectors.some((vector) => vector?.length !== q.length || !vector.every(Number.isFinite)) ||
    !(Number.isInteger(saved.step) && saved.step >= 0) ||
    saved.peaks?.length !== watch.peaks.length
  ) {
    throw refusal('This state is not that of a run of this rotor with these options.');
  }
  for (const [k, vector] of [q, v, a].entries()) vector.set(vectors[k]);
  stepper.halvings = saved.control.halvings;
  stepper.amplitude = saved.control.amplitude;
  watch.peaks = saved.peaks.map((peak) => ({ ...peak }));
  return saved.stop;
}
