import { isDeepStrictEqual } from 'node:util';
import { historyFunction, instantsOf, rounded, type Times } from '@asterion/kernel';
import type { Study } from '../study/load.ts';
import { replaced } from '../study/paths.ts';

/** A study whose instants stop at the end of the step that holds `time`. */
export function upToInstant(study: { readonly times?: Times }, time: number): Record<string, unknown> {
  const times = study.times && instantsOf(study.times).filter((_, i, instants) => i === 0 || instants[i - 1] < time);
  return { ...study, times };
}

function historyUpTo(points: [number, number][], time: number): unknown[] {
  return [...points.filter(([at]) => at < time), rounded(historyFunction(points).at(time), 14)];
}

function pastOf({ name, analysis, values, histories }: Study, time: number): Record<string, unknown> {
  const cut = histories.reduce(
    (study, { path }) => replaced(study, path, (points) => historyUpTo(points as [number, number][], time)),
    values,
  );
  return { analysis: name, ...analysis.upTo?.(cut, time, values) };
}

/** The first key in which two studies differ up to `time`. What they ask for later does not count. */
export function firstDifference(a: Study, b: Study, time: number): string | undefined {
  const [first, second] = [pastOf(a, time), pastOf(b, time)];
  return Object.keys({ ...first, ...second }).find((key) => !isDeepStrictEqual(first[key], second[key]));
}
