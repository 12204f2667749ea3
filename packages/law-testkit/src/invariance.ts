import { type Dimension, type Law, stateSize } from '@asterion/kernel';
import { norm } from '@asterion/kernel/vectors';
import type { Trial } from './options.ts';
import { rotated } from './rotation.ts';
import { convertibleUnits, convertParameters, factorOf } from './units.ts';
import { distance, stressScale, type Visit, walk, worstOf } from './walk.ts';

/** From MPa, mm and s to Pa, m and minutes. */
const OTHER_UNITS = { stress: 1e6, length: 1e-3, time: 1 / 60 };

/** Brings a scalar or a tensor of the second walk back to the terms of the first. */
type Restore = (values: Float64Array, dimension: Dimension) => Float64Array;

/** The largest relative gap between two walks, in the stress and in each state variable. */
function gapBetween(law: Law, trial: Trial, others: readonly Visit[], restore: Restore): number {
  const visits = walk(law, trial).slice(0, others.length);
  const stress = stressScale(law, trial, visits);
  const gaps = visits.map(
    ({ response }, i) => distance(response.stress, restore(others[i].response.stress, { stress: 1 })) / stress,
  );
  for (const [k, { kind, dimension }] of law.stateVariables.entries()) {
    // Round-off may tip a flag at the edge of a regime.
    if (kind === 'flag') continue;
    const [from, to] = [k, k + 1].map((count) => stateSize(law.stateVariables.slice(0, count)));
    const read = ({ response }: Visit) => response.state.subarray(from, to);
    const floor = dimension.stress ? stress ** dimension.stress : trial.strainScale;
    const size = Math.max(0.01 * floor, ...visits.map((visit) => norm(read(visit))));
    gaps.push(...visits.map((visit, i) => distance(read(visit), restore(read(others[i]), dimension)) / size));
  }
  return worstOf(gaps);
}

export function rotationGap(law: Law, trial: Trial): number {
  const path = trial.path.map((segment) => ({
    ...segment,
    strain: [...rotated(Float64Array.from(segment.strain), trial.angles)],
  }));
  const back = trial.angles.map((angle) => -angle).reverse();
  return gapBetween(law, trial, walk(law, { ...trial, path }), (values) =>
    values.length === 6 ? rotated(values, back) : values,
  );
}

export function unitsGap(law: Law, trial: Trial): number {
  const units = convertibleUnits(law, OTHER_UNITS);
  const converted = walk(law.definition.create(convertParameters(law, units)), {
    ...trial,
    path: trial.path.map((segment) => ({ ...segment, duration: segment.duration * factorOf({ time: 1 }, units) })),
    elementSize: trial.elementSize && trial.elementSize * factorOf({ length: 1 }, units),
  });
  return gapBetween(law, trial, converted, (values, dimension) =>
    values.map((value) => value / factorOf(dimension, units)),
  );
}
