import type { Chart } from '@asterion/report';
import { type BladeLossRun, bladeLoss } from '@asterion/rotordynamics';
import { MICRONS, progressOf, type Section, SPEED_AXIS, writeTable } from '../section.ts';
import { writeFilms, writeReactions } from './statics.ts';
import { describeStop } from './transient.ts';

export const bladeLossSection: Section<'bladeLoss'> = (rotor, options, context) => {
  const { reactions, films, screening, worstPosition, runs, peak } = bladeLoss(rotor, {
    ...options,
    ...progressOf(context, 'Blade loss'),
  });
  writeTable(
    context,
    'blade_loss',
    ['rpm', 'bearing', 'peak_force', 'settled_force', 'thinnest_film', 'stop'],
    runs.flatMap(({ rpm, bearings, stop }) =>
      bearings.map(({ name, force, settledForce, thinnestFilm }) => [
        rpm,
        name,
        force,
        settledForce,
        thinnestFilm,
        stop?.reason ?? null,
      ]),
    ),
  );
  writeTable(
    context,
    'blade_loss_positions',
    ['z', 'linear_force', 'bearing', 'rpm'],
    screening.map(({ z, force, bearing, rpm }) => [z, force, bearing, rpm]),
  );
  writeReactions(context, 'blade_loss_reactions', reactions);
  if (films.length > 0) writeFilms(context, 'blade_loss_films', films);
  context.summarise({
    worst_position: worstPosition,
    peak_bearing_force: peak.force,
    peak_bearing: peak.bearing,
    peak_rpm: peak.rpm,
  });
  const { rpm, stop } = runs[runs.length - 1];
  if (stop) context.warn(`The blade-loss study stopped at ${rpm} rpm: ${describeStop(stop)}.`);
  context.figures(() => [
    chart(runs, 'Bearing forces after the blade loss', 'Peak force (N)', ({ force }) => force),
    ...(films.length > 0
      ? [
          chart(
            runs,
            'Oil films after the blade loss',
            'Thinnest film (µm)',
            ({ thinnestFilm }) => MICRONS * (thinnestFilm ?? Number.NaN),
          ),
        ]
      : []),
  ]);
};

function chart(
  runs: readonly BladeLossRun[],
  title: string,
  label: string,
  value: (bearing: BladeLossRun['bearings'][number]) => number,
): Chart {
  const series = runs[0].bearings.map(({ name }, b) => ({
    name,
    x: runs.map(({ rpm }) => rpm),
    y: runs.map(({ bearings }) => value(bearings[b])),
    style: 'line-points' as const,
  }));
  return { kind: 'chart', title, x: SPEED_AXIS, y: { label }, series, rules: [{ axis: 'y', at: 0 }] };
}
