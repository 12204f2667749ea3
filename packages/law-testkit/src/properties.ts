import type { Law } from '@asterion/kernel';
import { impureSteps, uncleanSteps } from './contract.ts';
import { rotationGap, unitsGap } from './invariance.ts';
import type { KitOptions, PropertyName, Trial } from './options.ts';
import { regularisedGap } from './regularised.ts';
import { tangentGap } from './tangent.ts';
import { distance, stressScale, type Visit, walk, worstOf } from './walk.ts';

export interface Property {
  /** What `measure` gives, for messages. */
  readonly meaning: string;
  readonly tolerance: number;
  /** 0 at best; undefined if the law lacks the capability. */
  measure(law: Law, trial: Trial): number | undefined;
}

const REFINEMENTS = [1, 4, 16, 64, 256];

/** The change from 64 to 256 steps a segment, over the largest change at the coarser levels. First order gives 1/64 to 1/4. */
function refinementRatio(law: Law, trial: Trial): number {
  const walks = REFINEMENTS.map((parts) => walk(law, trial, parts));
  if (walks.some((visits) => visits.length < trial.path.length)) return 0;
  const changes = walks
    .slice(1)
    .map((fine, level) =>
      worstOf(fine.map(({ response }, i) => distance(response.stress, walks[level][i].response.stress))),
    );
  const last = changes.length - 1;
  return changes[last] / (worstOf(changes.slice(0, last)) + 0.01 * stressScale(law, trial, walks[0]));
}

/** The largest value of a stress that the law must keep from being positive, over the stress of the walk. */
function worstStress(law: Law, trial: Trial, stressOf: (visit: Visit) => number): number {
  const visits = walk(law, trial);
  return worstOf(visits.map(stressOf)) / stressScale(law, trial, visits);
}

export const PROPERTIES: Readonly<Record<PropertyName, Property>> = {
  tangent: { meaning: 'the gap between its tangent and central differences', tolerance: 1e-6, measure: tangentGap },
  regularised: {
    meaning: 'the gap of its regularised tangents to central differences, or of its regularised step to its own',
    tolerance: 1e-6,
    measure: regularisedGap,
  },
  rotation: { meaning: 'the change of its results in a rotated frame', tolerance: 1e-8, measure: rotationGap },
  units: { meaning: 'the change of its results in other units', tolerance: 1e-8, measure: unitsGap },
  purity: {
    meaning: 'the number of steps that alter their input or cannot be repeated',
    tolerance: 0,
    measure: impureSteps,
  },
  extremes: { meaning: 'the number of zero or huge steps that end badly', tolerance: 0, measure: uncleanSteps },
  refinement: {
    meaning: 'the change with the finest steps, over that with coarser ones',
    tolerance: 0.5,
    measure: refinementRatio,
  },
  admissibility: {
    meaning: 'the stress beyond its yield surface',
    tolerance: 1e-8,
    measure(law, trial) {
      const excess = law.yieldExcess?.bind(law);
      return excess && worstStress(law, trial, ({ step, response }) => excess(step, response));
    },
  },
  dissipation: {
    meaning: 'its negative dissipation',
    tolerance: 1e-8,
    measure(law, trial) {
      const dissipation = law.dissipation?.bind(law);
      return (
        dissipation && worstStress(law, trial, ({ step, response }) => -dissipation(step, response) / trial.strainScale)
      );
    },
  },
};

/** The bound that a property is held to; Infinity if it is declared without one. */
export function toleranceOf(property: PropertyName, { declared }: KitOptions = {}): number {
  return declared?.[property] ? (declared[property].tolerance ?? Infinity) : PROPERTIES[property].tolerance;
}
