import { InputError } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { COEFFICIENTS, type FilmState, oilFilms, type Reaction, staticResponse } from '@asterion/rotordynamics';
import type { Context } from '../../../analysis.ts';
import { MICRONS, type Section, SHAFT_AXIS, SPEED_AXIS, writeTable } from '../section.ts';

export const staticSection: Section<'static'> = (rotor, options, context) => {
  const { ux, uy, rx, ry, reactions } = staticResponse(rotor, options);
  if ([...ux, ...uy].every((value) => value === 0))
    context.warn('Nothing bends the shaft: give gravity, loads or an offset.', ['static']);
  writeReactions(context, 'reactions', reactions);
  writeTable(
    context,
    'deflection',
    ['z', 'ux', 'uy', 'rx', 'ry'],
    rotor.nodes.map((z, i) => [z, ux[i], uy[i], rx[i], ry[i]]),
  );
  const series = Object.entries({ uy, ux })
    .filter(([name, values]) => name === 'uy' || values.some((value) => value !== 0))
    .map(([name, values]) => ({ name, x: rotor.nodes, y: values.map((value) => MICRONS * value) }));
  const rules = reactions.map(({ z }) => ({ axis: 'x' as const, at: z }));
  context.figures(() => [
    { kind: 'chart', title: 'Static deflection', x: SHAFT_AXIS, y: { label: 'Displacement (µm)' }, series, rules },
  ]);
};

export function writeReactions(context: Context, table: string, reactions: readonly Reaction[]): void {
  writeTable(
    context,
    table,
    ['name', 'z', 'fx', 'fy', 'mx', 'my'],
    reactions.map(({ name, z, fx, fy, mx, my }) => [name, z, fx, fy, mx, my]),
  );
}

export function writeFilms(context: Context, table: string, films: readonly FilmState[]): void {
  const columns = ['bearing', 'rpm', 'load', 'eccentricity_ratio', 'attitude_deg', 'minimum_film', ...COEFFICIENTS];
  const rows = films.map((film) => [
    film.bearing,
    film.rpm,
    film.load,
    film.eccentricityRatio,
    film.attitudeDeg,
    film.minimumFilm,
    ...COEFFICIENTS.map((name) => film[name]),
  ]);
  writeTable(context, table, columns, rows);
}

export const filmsOf: typeof oilFilms = (rotor, options) => {
  const films = oilFilms(rotor, options);
  if (films.length === 0) throw new InputError('No bearing has a journal: give one, or remove this key.');
  return films;
};

export const oilFilmsSection: Section<'oilFilms'> = (rotor, options, context) => {
  const films = filmsOf(rotor, options);
  writeFilms(context, 'oil_films', films);
  const charts = (bearing: string) =>
    [
      ['k', 'Stiffness', 'N/m'],
      ['c', 'Damping', 'N·s/m'],
    ].map(([letter, quantity, unit]): Chart => {
      const own = films.filter((film) => film.bearing === bearing);
      const series = COEFFICIENTS.filter((name) => name[0] === letter).map((name) => ({
        name,
        x: own.map(({ rpm }) => rpm),
        y: own.map((film) => film[name]),
        style: 'line-points' as const,
      }));
      return {
        kind: 'chart',
        title: `${quantity} of ${bearing}`,
        x: SPEED_AXIS,
        y: { label: `${quantity} (${unit})` },
        series,
      };
    });
  context.figures(() => [...new Set(films.map(({ bearing }) => bearing))].flatMap(charts));
};
