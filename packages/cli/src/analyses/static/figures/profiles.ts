import type { Solution } from '@asterion/fem';
import { InputError, within } from '@asterion/kernel';
import type { Chart, Series } from '@asterion/report';
import type { StartRecorder } from '../recorder.ts';
import type { StaticStudy } from '../schema/index.ts';
import { mainName } from '../variants.ts';

type Profile = NonNullable<StaticStudy['profiles']>[number];

/** Rows of distance, x, y, z and the value. */
function sample({ value, from, to, points = 101 }: Profile, solution: Solution): number[][] {
  const span = [0, 1, 2].map((k) => (to[k] ?? 0) - (from[k] ?? 0));
  return Array.from({ length: points }, (_, i) => {
    const share = i / (points - 1);
    const at = span.map((length, k) => (from[k] ?? 0) + share * length);
    return [share * Math.hypot(...span), ...at, solution.probe({ value, at })];
  });
}

/** A table and a curve for each of the study's profiles, in the last state. */
export const profiles: StartRecorder = (study, solution, context) => {
  const { profiles = [] } = study;
  profiles.forEach((profile, i) => {
    if (profiles.findIndex(({ name }) => name.toLowerCase() === profile.name.toLowerCase()) < i) {
      throw new InputError(`Two profiles are called "${profile.name}": rename one.`, { path: ['profiles', i, 'name'] });
    }
    within(['profiles', i], () => sample(profile, solution));
  });
  const series = profiles.map((): Series[] => []);
  const record = (name: string | undefined, suffix: string, from: Solution) => {
    profiles.forEach((profile, i) => {
      const table = context.table(`profile_${profile.name}${suffix}`, ['distance', 'x', 'y', 'z', profile.value]);
      for (const row of within(['profiles', i], () => sample(profile, from))) table.add(row);
      series[i].push({ name, x: table.column('distance'), y: table.column(profile.value) });
    });
  };
  context.figures(() =>
    profiles
      .map(
        ({ name, value, from }, i): Chart => ({
          kind: 'chart',
          title: `${value} along ${name}`,
          x: { label: `distance from (${from.join(', ')})` },
          y: { label: value },
          series: series[i],
        }),
      )
      .filter((chart) => chart.series.length > 0),
  );
  return {
    finish: () => record(mainName(study), '', solution),
    compare: (name, result) => record(name, `_${name}`, result.solution),
  };
};
