import { type Solution, solveStatic } from '@asterion/fem';
import {
  type Dimension,
  type Law,
  type LawDefinition,
  type Parameters,
  type Points,
  readParameters,
  within,
} from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import { choice, constant } from '../form/describe.ts';
import { onsetOf } from '../laws/suggest.ts';
import { withNeeds } from '../laws/surroundings.ts';
import { SPECIMENS, type Specimen, type SpecimenName, THICKNESS } from './specimens.ts';

export const SETTINGS = {
  model: choice(`${THICKNESS} mm thick`, ['plane-stress', 'plane-strain']),
  cellSize: constant('mean size of the eight-node cells', { length: 1 }, { atLeast: 0.5 }, [3, 12]),
  displacement: constant('imposed between the ends', { length: 1 }, {}, [0.002, 20]),
  loading: choice('in equal steps of displacement', ['load', 'load and return']),
};

export interface PlaneInput {
  readonly specimen: SpecimenName;
  readonly geometry: Parameters;
  readonly settings: Parameters;
  readonly law: string;
  readonly material: Parameters;
}

export interface NodalValues {
  readonly name: string;
  readonly dimension: Dimension;
  readonly values: Float64Array;
}

/** The state after a step. Its displacement and force are those of the whole specimen. */
export interface Frame {
  readonly displacement: number;
  readonly force: number;
  readonly motion: Float64Array;
  readonly fields: readonly NodalValues[];
}

export interface PlaneOutput {
  readonly mesh: Mesh;
  readonly frames: readonly Frame[];
  readonly steps: number;
  readonly failure?: string;
  readonly warnings: readonly string[];
}

const STEPS_PER_LEG = 16;
const DURATION_PER_LEG = 1;
const SOFTENING =
  'This law softens. Past the peak load the result depends on the mesh, and the run stops if the response snaps back.';

/** `report` gets what there is after each step. */
export async function runPlane(
  definition: LawDefinition,
  input: PlaneInput,
  report: (part: PlaneOutput) => void,
): Promise<PlaneOutput> {
  const specimen: Specimen = SPECIMENS[input.specimen];
  const { feature, direction, share } = specimen;
  const law = within(['material'], () => definition.create(input.material));
  const size = within(['geometry'], () =>
    readParameters({ [feature.name]: feature.description }, input.geometry, (given) => given[feature.name] as number),
  );
  const { model, displacement, loading, cellSize } = within(['settings'], () =>
    readParameters(SETTINGS, input.settings, (checked) => checked),
  );
  const mesh = within(['settings'], () => specimen.mesh(size, cellSize));
  const ends = loading === 'load' ? [0, displacement] : [0, displacement, 0];
  const motion: Points = ends.map((end, leg) => [leg * DURATION_PER_LEG, share * end]);
  const steps = (ends.length - 1) * STEPS_PER_LEG;
  // Each element gives the law its own size.
  const { elementSize: _, ...surroundings } = withNeeds(law);
  const frames: Frame[] = [];
  const { failure, warnings } = await solveStatic(
    {
      ...surroundings,
      mesh,
      model,
      thickness: THICKNESS,
      materials: [{ law }],
      supports: [...specimen.supports, { group: 'end', [`u${direction}`]: motion }],
      times: [{ to: motion[motion.length - 1][0], steps }],
      probes: [
        { name: 'motion', value: `u${direction}`, group: 'end' },
        { name: 'reaction', reaction: direction, group: 'end' },
      ],
      newton: { maxCuts: 5 },
    },
    {
      onStart: () => report({ mesh, frames, steps, warnings: [] }),
      onStep(solution, [, moved, reaction]) {
        frames.push({
          displacement: moved / share,
          force: reaction / share,
          motion: solution.nodalField('displacement').values.slice(),
          fields: fieldsOf(solution, law),
        });
        report({ mesh, frames, steps, warnings: [] });
      },
    },
  );
  const doubts = [...(law.warnings ?? []), ...warnings, ...(onsetOf(law, 1).softens ? [SOFTENING] : [])];
  return { mesh, frames, steps, failure, warnings: [...new Set(doubts)] };
}

/** Only fields that a mirror leaves unchanged, so that a quarter can be shown whole. */
function fieldsOf(solution: Solution, law: Law): NodalValues[] {
  const component = (field: string, index: number) => {
    const { values, components } = solution.nodalField(field);
    return values.filter((_, i) => i % components.length === index);
  };
  const known = solution.fields.map(({ name }) => name);
  const scalars = law.stateVariables.filter(({ kind, name }) => kind === 'scalar' && known.includes(name));
  return [
    { name: 'von Mises', dimension: { stress: 1 }, values: component('von_mises', 0) },
    { name: 'σxx', dimension: { stress: 1 }, values: component('stress', 0) },
    { name: 'σyy', dimension: { stress: 1 }, values: component('stress', 1) },
    ...scalars.map(({ name, dimension }) => ({ name, dimension, values: component(name, 0) })),
  ];
}
