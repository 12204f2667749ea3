import { originOf } from '../../counts.ts';
import type { ShownCase, ShownCheck } from '../data.ts';
import { largestShare } from './case.tsx';
import { NEAR_THE_LIMIT } from './marks.tsx';
import type { Place } from './place.ts';
import { basisOf } from './words.ts';

function hasStatus(check: ShownCheck, wanted: string): boolean {
  if (wanted === 'drifting') return check.drift !== undefined;
  if (wanted === 'tight') return (largestShare([check]) ?? 0) > NEAR_THE_LIMIT;
  return wanted === 'gap' ? check.knownGap === true : check.status === wanted;
}

/** The checks of a case that pass the filters. Each word of the search is in the case's text or in the check's name. */
export function matchingChecks(
  one: ShownCase,
  { search = '', package: name, area, status, basis }: Place,
): ShownCheck[] {
  if ((name && one.package !== name) || (area && one.area !== area)) return [];
  const text = [one.key, one.package, one.problem, one.source, ...one.caveats].join('\n').toLowerCase();
  const words = search
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => !text.includes(word));
  return one.checks.filter(
    (check) =>
      (!status || hasStatus(check, status)) &&
      (!basis || basis === basisOf(check) || basis === originOf(check)) &&
      words.every((word) => `${one.key}/${check.check}`.toLowerCase().includes(word)),
  );
}
