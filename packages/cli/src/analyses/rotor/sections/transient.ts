import { rounded } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { type Sample, type Stop, type TransientState, transientResponse } from '@asterion/rotordynamics';
import type { TableWriter } from '../../../analysis.ts';
import type { RotorStudy } from '../schema/index.ts';
import { MICRONS, progressOf, type Section, SPEED_AXIS, writeTable } from '../section.ts';

const MOST_ROWS = 20_000;
const MOST_DRAWN = 1500;
const TIME_AXIS = { label: 'Time (s)' };

export const describeStop = ({ reason, z, time }: Stop): string =>
  `${reason === 'contact' ? 'the rotor touched the stator' : 'the oil film grew too thin'} at z = ${z}, after ${rounded(time, 4)} s`;

const stepsPerSample = ({ sampleEvery, duration, timeStep }: NonNullable<RotorStudy['transient']>) =>
  sampleEvery ?? Math.min(Math.max(Math.ceil(duration / timeStep / MOST_ROWS), 1), 1e9);

export function upTo({ transient, ...rest }: RotorStudy, time: number, whole: RotorStudy): Record<string, unknown> {
  if (!transient) return rest;
  const { duration, sampleEvery: _, ...options } = transient;
  // An exponential ramp is fitted to the duration, and a basis to the highest speed.
  const isWhole = typeof options.rpm === 'object' && ('rate' in options.rpm || options.basis !== undefined);
  return {
    ...rest,
    transient: { ...options, ...(isWhole && { rpm: whole.transient?.rpm }) },
    'transient.duration': isWhole ? duration : duration > time - options.timeStep,
    'transient.sampleEvery': stepsPerSample(transient),
  };
}

export const transientSection: Section<'transient'> = (rotor, options, context) => {
  const sampleEvery = stepsPerSample(options);
  const steps = Math.ceil(options.duration / options.timeStep - 1e-6);
  const others = [
    ...(options.forces?.some(({ fz }) => fz) ? ['uz' as const] : []),
    ...(options.forces?.some(({ mz }) => mz) ? ['rz' as const] : []),
  ];
  const quantities = ['ux', 'uy', ...others, 'envelope'] as const;
  const entriesOf = ({ time, rpm, probes, bearings }: Sample): [string, number][] => [
    ['time', rounded(time, 14)],
    ['rpm', rounded(rpm, 14)],
    ...probes.flatMap((probe) => quantities.map((key): [string, number] => [`${probe.name}_${key}`, probe[key]])),
    ...bearings.flatMap((bearing) =>
      (['fx', 'fy', 'film'] as const).flatMap((key): [string, number][] =>
        bearing[key] === null ? [] : [[`${bearing.name}_${key}`, bearing[key]]],
      ),
    ),
  ];
  const start = (sample: Sample) => {
    const writer = context.stepTable(
      'transient',
      entriesOf(sample).map(([name]) => name),
    );
    context.figures(() => charts(writer, sample, others));
    return writer;
  };
  const kept = context.keep<{ first?: Sample; fastest: number }>('transient', { fastest: 0 });
  let table = kept.first && start(kept.first);
  const { peaks, stop } = transientResponse(rotor, {
    ...options,
    ...progressOf(context, 'Transient'),
    sampleEvery,
    resume: context.resumed<TransientState>(),
    onSample(sample, save) {
      kept.first ??= sample;
      kept.fastest = Math.max(kept.fastest, Math.abs(sample.rpm));
      table ??= start(sample);
      table.add(entriesOf(sample).map(([, value]) => value));
      // A longer run would not have the last sample, unless it falls in turn.
      const step = Math.round(sample.time / options.timeStep);
      if (step % sampleEvery === 0) context.checkpoint(sample.time, save, step + sampleEvery > steps);
    },
  });
  if (peaks.length > 0) {
    writeTable(
      context,
      'transient_peaks',
      ['bearing', 'peak_force', 'time', 'thinnest_film'],
      peaks.map(({ name, force, time, thinnestFilm }) => [name, force, time, thinnestFilm]),
    );
  }
  if (stop) context.warn(`The transient stopped: ${describeStop(stop)}.`);
  if (options.scheme !== 'adaptive' && (kept.fastest / 60) * options.timeStep > 1 / 20) {
    context.warn('Fewer than 20 steps a revolution distort the response: shorten the step.', ['transient', 'timeStep']);
  }
};

function charts(table: TableWriter, { probes, bearings }: Sample, others: readonly string[]): Chart[] {
  const [time, rpm] = [table.column('time'), table.column('rpm')];
  const microns = (column: string) => table.column(column).map((value) => MICRONS * value);
  const turns = [0];
  for (let i = 1; i < time.length; i++) turns.push(turns[i - 1] + (Math.abs(rpm[i]) / 60) * (time[i] - time[i - 1]));
  const total = turns[turns.length - 1];
  const isRamp = [1, -1].some((sign) => rpm.every((speed, i) => i === 0 || sign * speed > sign * rpm[i - 1]));
  // The peak of each revolution, or of as many rows as make one point of the figure.
  const rows = Math.max(Math.ceil(time.length / MOST_DRAWN), total > 20 ? Math.ceil(time.length / total) : 1);
  const groupOf = (i: number) => (total > 20 && total < MOST_DRAWN ? Math.floor(turns[i]) : Math.floor(i / rows));
  const envelope = (name: string, values: readonly number[]) => {
    const [x, y]: number[][] = [[], []];
    values.forEach((value, i) => {
      if (i > 0 && groupOf(i) === groupOf(i - 1)) {
        if (value <= y[y.length - 1]) return;
        x.pop();
        y.pop();
      }
      x.push((isRamp ? rpm : time)[i]);
      y.push(value);
    });
    return { name, x, y };
  };
  const x = isRamp ? SPEED_AXIS : TIME_AXIS;
  const recent = Math.max(
    time.length - MOST_DRAWN,
    total > 0 ? turns.findIndex((turned) => turned >= total - 5) : 0,
    0,
  );
  const last = (column: string) => microns(column).slice(recent);
  const forces = bearings.map(({ name }) => {
    const fy = table.column(`${name}_fy`);
    return envelope(
      name,
      table.column(`${name}_fx`).map((fx, i) => Math.hypot(fx, fy[i])),
    );
  });
  const history = (key: string): Chart => ({
    kind: 'chart',
    title: `History of ${key}, at the end`,
    x: TIME_AXIS,
    y: { label: `${key} (${key === 'rz' ? 'µrad' : 'µm'})` },
    series: probes.map(({ name }) => ({ name, x: time.slice(recent), y: last(`${name}_${key}`) })),
  });
  const all: Chart[] = [
    {
      kind: 'chart',
      wide: true,
      title: isRamp ? `Run-${rpm[0] < rpm[1] ? 'up' : 'down'} envelope` : 'Envelope',
      x,
      y: { label: 'Distance from the start (µm)' },
      series: probes.map(({ name }) => envelope(name, microns(`${name}_envelope`))),
    },
    {
      kind: 'chart',
      title: 'Envelope of the bearing forces',
      wide: true,
      x,
      y: { label: 'Force (N)' },
      series: forces,
    },
    ...['uy', ...others].map(history),
    {
      kind: 'chart',
      title: 'Orbits, at the end',
      x: { label: 'ux (µm)' },
      y: { label: 'uy (µm)' },
      equalAxes: true,
      series: probes.map(({ name }) => ({ name, x: last(`${name}_ux`), y: last(`${name}_uy`) })),
    },
  ];
  return all.filter(({ series }) => series.length > 0);
}
