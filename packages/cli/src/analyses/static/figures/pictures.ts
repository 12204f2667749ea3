import type { Solution } from '@asterion/fem';
import { rounded } from '@asterion/kernel';
import { largestMagnitude } from '@asterion/kernel/vectors';
import type { Picture } from '@asterion/report';
import { knownName } from '../../../study/spelling.ts';
import { nodalValues } from '../nodal-values.ts';
import type { StartRecorder } from '../recorder.ts';

/** Drawn, unless the study chooses, wherever the model has them and they are not zero. */
const USUAL_PICTURES: Readonly<Record<string, string>> = {
  von_mises: 'Von Mises stress',
  p: 'Cumulated plastic strain',
  damage: 'Damage',
  cracking: 'Largest tensile damage',
  compressive_damage: 'Compressive damage',
  advancement: 'Advancement of the reaction',
  localisation: "Rice's indicator",
  mxx: 'Moment of the x stresses',
  myy: 'Moment of the y stresses',
  displacement: 'Displacement',
};

interface Snapshot {
  readonly time: number;
  readonly displacement: Float64Array;
  /** One for each name. */
  readonly values: readonly Float64Array[];
  readonly captions: readonly (string | undefined)[];
}

function captionOf(solution: Solution, value: string): string | undefined {
  if (value === 'localisation') return 'The share of the Gauss points around each node at which a band can form.';
  if (!solution.fields.some(({ columns, location }) => location === 'point' && columns.includes(value)))
    return undefined;
  const [least, greatest] = (['min', 'max'] as const).map((take) => rounded(solution.probe({ value, take }), 4));
  return `Extrapolated to the nodes from the Gauss points, where it runs from ${least} to ${greatest}.`;
}

/** The last state and, if the body was unloaded since, the first picture at the largest displacement too. */
export const pictures: StartRecorder = ({ report = {} }, solution, context) => {
  const known = ['displacement', ...solution.fields.flatMap(({ columns }) => columns)];
  const usual = Object.keys(USUAL_PICTURES).filter((name) => known.includes(name));
  const names = (report.pictures ?? usual).map((given, i) =>
    knownName('value', given, known, ['report', 'pictures', i]),
  );
  const snapshot = (wanted: readonly string[]): Snapshot => ({
    time: solution.time,
    displacement: solution.nodalField('displacement').values,
    values: wanted.map((name) => nodalValues(solution, name)),
    captions: wanted.map((name) => captionOf(solution, name)),
  });
  const picture = ({ time, displacement, values, captions }: Snapshot, i: number, remark = ''): Picture => {
    const label = USUAL_PICTURES[names[i]] ?? names[i];
    return {
      kind: 'picture',
      title: `${label} at time ${rounded(time)}${remark}`,
      caption: captions[i] ?? undefined,
      mesh: solution.mesh,
      field: { label, location: 'node', values: values[i] },
      displacement,
      displacementScale: report.displacementScale,
      view: report.view,
    };
  };

  const kept = context.keep<{ peak?: Snapshot }>('pictures', {});
  return {
    step() {
      const { peak } = kept;
      const isPeak =
        !peak || largestMagnitude(solution.nodalField('displacement').values) > largestMagnitude(peak.displacement);
      if (isPeak) kept.peak = snapshot(names.slice(0, 1));
    },
    finish() {
      context.figures(() => {
        const { peak } = kept;
        if (!peak || names.length === 0) return [];
        const last = snapshot(names);
        const isUnloaded = largestMagnitude(last.displacement) < 0.99 * largestMagnitude(peak.displacement);
        const shown = [...names.keys()].filter(
          (i) => report.pictures || i === 0 || largestMagnitude(last.values[i]) > 0,
        );
        return [
          ...(isUnloaded ? [picture(peak, 0, ', the largest displacement')] : []),
          ...shown.map((i) => picture(last, i)),
        ];
      });
    },
  };
};
