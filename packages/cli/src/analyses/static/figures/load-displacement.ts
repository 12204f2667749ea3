import type { Solution } from '@asterion/fem';
import type { Chart } from '@asterion/report';
import type { StartRecorder } from '../recorder.ts';
import type { StaticStudy } from '../schema/index.ts';

const AXES = ['x', 'y', 'z'] as const;

/** A force and a displacement that may make the curve. */
interface Gauge {
  readonly axis: string;
  readonly forceLabel: string;
  readonly displacementLabel: string;
  read(): readonly [displacement: number, force: number];
}

/** Each displacement that a support drives, with its reaction. */
function drivenGauges({ supports = [] }: StaticStudy, solution: Solution): Gauge[] {
  return supports.flatMap(({ group, ...imposed }) =>
    AXES.filter((axis) => {
      const history = imposed[`u${axis}`] ?? 0;
      return typeof history === 'number' ? history !== 0 : history.some(([, value]) => value !== 0);
    }).map((axis) => ({
      axis,
      forceLabel: `Reaction on ${group}`,
      displacementLabel: `Imposed displacement of ${group}`,
      read: () => [solution.probe({ value: `u${axis}`, group }), solution.probe({ reaction: axis, group })] as const,
    })),
  );
}

/** The resultant of the loads, known from the reactions, with the largest displacement along it. */
function resultantGauges(solution: Solution): Gauge[] {
  return AXES.map((axis, k) => ({
    axis,
    forceLabel: 'Resultant load',
    displacementLabel: 'Largest displacement',
    read() {
      const [u, reactions] = ['displacement', 'reaction'].map((name) => solution.nodalField(name).values);
      let [largest, resultant] = [0, 0];
      for (let i = k; i < u.length; i += 3) {
        if (Math.abs(u[i]) > Math.abs(largest)) largest = u[i];
        resultant -= reactions[i];
      }
      // Reactions that balance each other, as under a thermal strain, leave only the solver's residual.
      const size = reactions.reduce((sum, reaction) => sum + Math.abs(reaction), 0);
      return [largest, Math.abs(resultant) > 1e-5 * size ? resultant : 0];
    },
  }));
}

/** Measured along the direction of the largest force, so that the curve rises to the right. */
function chartOf({ gauge, x, y }: { gauge: Gauge; x: number[]; y: number[] }, { model }: StaticStudy): Chart {
  const sign = Math.sign(y.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)));
  const along = `along ${sign < 0 ? '−' : ''}${gauge.axis}`;
  return {
    kind: 'chart',
    title: 'Load and displacement',
    caption: model === 'axisymmetric' ? 'Forces are per radian.' : undefined,
    x: { label: `${gauge.displacementLabel} ${along}` },
    y: { label: `${gauge.forceLabel} ${along}` },
    series: [{ x: x.map((u) => sign * u), y: y.map((force) => sign * force), style: 'line-points' }],
  };
}

/** The curve of the gauge that does the most work, unless the study chooses its own curves. */
export const loadDisplacement: StartRecorder = (study, solution, context) => {
  if (study.report?.curves || study.control?.work !== undefined) return {};
  const driven = drivenGauges(study, solution);
  const gauges = driven.length > 0 ? driven : study.loads ? resultantGauges(solution) : [];
  const isStressFree = study.materials.every(({ initialStress }) => !initialStress);
  const { curves } = context.keep('load-displacement', {
    curves: gauges.map(() => ({ x: isStressFree ? [0] : [], y: isStressFree ? [0] : [], work: 0 })),
  });

  context.figures((): Chart[] =>
    curves
      .map((curve, i) => ({ ...curve, gauge: gauges[i] }))
      .filter(({ work }) => work > 0)
      .sort((a, b) => b.work - a.work)
      .slice(0, 1)
      .map((curve) => chartOf(curve, study)),
  );
  return {
    step() {
      for (const [i, curve] of curves.entries()) {
        const [displacement, force] = gauges[i].read();
        curve.x.push(displacement);
        curve.y.push(force);
        curve.work = Math.max(curve.work, Math.abs(displacement * force));
      }
    },
  };
};
