import { type ShaftDrawing, shaftSvg } from '@asterion/report';
import type { Campbell, Whirl } from '@asterion/rotordynamics';
import { dot, line, link, text } from '@observablehq/plot';
import { useMemo } from 'preact/hooks';
import { shown } from '../numbers.ts';
import { Chart, COLORS } from '../ui/chart.tsx';
import { Drawing } from '../ui/drawing.tsx';
import { Figure, Notices } from '../ui/parts.tsx';
import { StudyFile } from '../ui/study-file.tsx';
import { useWidth } from '../ui/use-width.ts';
import type { RotorOutput } from './run.ts';

const WHIRLS: Record<Whirl, { name: string; color: string }> = {
  forward: { name: 'forward', color: COLORS.main },
  backward: { name: 'backward', color: COLORS.second },
  none: { name: 'planar', color: COLORS.third },
};

const TRUNCATED = 'The 1× line rises above these modes, so critical speeds may be missing: ask for more modes.';

export function RotorResults({ output: { drawing, mass, diagram, study } }: { readonly output: RotorOutput }) {
  const { branches, isTruncated } = diagram;
  const whirls = new Set(branches.flatMap((modes) => modes.slice(1).flatMap((mode) => mode?.whirl ?? [])));
  const legend = [
    ...Object.entries(WHIRLS).flatMap(([whirl, entry]) => (whirls.has(whirl as Whirl) ? entry : [])),
    { name: '1×', color: COLORS.axis, mark: 'dash' as const },
    { name: 'critical', color: COLORS.ink, mark: 'dot' as const },
  ];
  return (
    <>
      <Figure title={`Section · ${shown(mass, 4)} kg`}>
        <Section drawing={drawing} />
      </Figure>
      <Figure title="Campbell diagram" legend={legend} isPinned>
        <CampbellChart diagram={diagram} />
      </Figure>
      <Notices warnings={isTruncated ? [TRUNCATED] : []} />
      <Figure title="Critical speeds">
        <CriticalSpeeds diagram={diagram} />
      </Figure>
      <StudyFile study={study} />
    </>
  );
}

function Section({ drawing }: { readonly drawing: ShaftDrawing }) {
  const [ref, width] = useWidth();
  const svg = useMemo(() => width > 0 && shaftSvg(drawing, { width: Math.min(width, 640) }), [drawing, width]);
  return <div ref={ref}>{svg && <Drawing svg={svg} name="Section of the rotor" />}</div>;
}

function CampbellChart({ diagram }: { readonly diagram: Campbell }) {
  const { rpm, branches, criticalSpeeds } = diagram;
  const top = rpm[rpm.length - 1];
  // A stretch takes the whirl of its faster end, for there is none at rest.
  const stretches = branches.flatMap((modes) =>
    modes.flatMap((mode, i) => {
      const before = modes[i - 1];
      if (!mode || !before) return [];
      return {
        x1: rpm[i - 1],
        y1: before.frequencyHz,
        x2: rpm[i],
        y2: mode.frequencyHz,
        color: WHIRLS[mode.whirl].color,
      };
    }),
  );
  const highest = 1.08 * Math.max(1, ...stretches.flatMap(({ y1, y2 }) => [y1, y2]));
  const at = { x: 'rpm', y: 'frequencyHz' };
  const marks = () => [
    line(
      [
        [0, 0],
        [top, top / 60],
      ],
      { stroke: COLORS.axis, strokeDasharray: '6 4', clip: true },
    ),
    link(stretches, {
      x1: 'x1',
      y1: 'y1',
      x2: 'x2',
      y2: 'y2',
      stroke: 'color',
      strokeWidth: 2,
      strokeLinecap: 'round',
    }),
    dot(criticalSpeeds, { ...at, fill: COLORS.ink, stroke: 'white', r: 4.5, className: 'critical' }),
    // Neighbours come in pairs, so their numbers stand on either side of the line in turn.
    ...[-1, 1].map((side, turn) =>
      text(criticalSpeeds, {
        ...at,
        filter: (_, i) => i % 2 === turn,
        text: (_, i) => i + 1,
        dx: 6 * side,
        dy: 12 * side,
        fill: COLORS.ink,
        stroke: 'white',
      }),
    ),
  ];
  return (
    <Chart
      name="Campbell diagram"
      x={{ label: 'Speed (rpm)', domain: [0, top] }}
      y={{ label: 'Damped frequency (Hz)', domain: [0, highest] }}
      shape={0.46}
      marks={marks}
      of={[diagram]}
    />
  );
}

function CriticalSpeeds({ diagram: { criticalSpeeds } }: { readonly diagram: Campbell }) {
  if (criticalSpeeds.length === 0) return <p class="help">The 1× line meets no mode in this range of speeds.</p>;
  return (
    <table class="values" aria-label="Critical speeds">
      <thead>
        <tr>
          {['No.', 'Speed (rpm)', 'Frequency (Hz)', 'Whirl', 'Damping (%)'].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {criticalSpeeds.map(({ rpm, frequencyHz, whirl, dampingRatio }, i) => (
          <tr key={i}>
            <td>{i + 1}</td>
            <td>{rpm.toFixed(0)}</td>
            <td>{frequencyHz.toFixed(2)}</td>
            <td>{WHIRLS[whirl].name}</td>
            <td>{(Math.round(1e4 * dampingRatio) / 100).toFixed(2)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
