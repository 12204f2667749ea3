import { bodyBlocks } from '@asterion/mesh';
import { dot, line, ruleY } from '@observablehq/plot';
import { useMemo, useState } from 'preact/hooks';
import { unitOf, withUnit } from '../form/describe.ts';
import { type Result, useJob } from '../jobs/use-job.ts';
import { extentOf, shown } from '../numbers.ts';
import { Chart, COLORS } from '../ui/chart.tsx';
import { Drawing } from '../ui/drawing.tsx';
import { Figure, Notices, Readings } from '../ui/parts.tsx';
import { useWidth } from '../ui/use-width.ts';
import type { PictureInput } from './picture.ts';
import type { Frame } from './run.ts';
import { SPECIMENS } from './specimens.ts';

const KILO = 1000;
const ROUND_OFF = 1e-12;
/** Below this the picture's colour bar and notes would crowd it, so it is drawn wider and shrunk. */
const LEAST_WIDTH = 480;
const MOST_WIDTH = 720;

export function PlaneResults({ result }: { readonly result: Result<'plane'> }) {
  const { input, output } = result;
  const { mesh, frames, failure, warnings } = output;
  const [chosenField, setChosenField] = useState('');
  const [chosen, setChosen] = useState<{ step: number; of: unknown }>();
  const step = chosen?.of === input ? chosen.step : frames.length;
  const frame: Frame | undefined = frames[step - 1];
  const field = frame?.fields.find(({ name }) => name === chosenField) ?? frame?.fields[0];
  const [ref, width] = useWidth();
  const request = useMemo((): PictureInput | undefined => {
    if (!frame || !field || width === 0) return undefined;
    const { isQuarter, share } = SPECIMENS[input.specimen];
    return {
      mesh,
      isQuarter,
      motion: frame.motion,
      reach: Math.abs(share * Number(input.settings.displacement)),
      label: withUnit(field.name, unitOf(field.dimension)),
      values: field.values,
      width: Math.min(Math.max(width, LEAST_WIDTH), MOST_WIDTH),
    };
  }, [input, mesh, frame, field, width]);
  const picture = useJob('picture', request);
  const cells = bodyBlocks(mesh).reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      <Notices failure={failure ?? picture.fault?.message} warnings={warnings} />
      <Figure
        title="Deformed mesh"
        isPinned
        tools={
          frame && (
            <>
              <label>
                Step {step}
                <input
                  type="range"
                  aria-label="Step"
                  min={1}
                  max={frames.length}
                  value={step}
                  onInput={(event) => setChosen({ step: event.currentTarget.valueAsNumber, of: input })}
                />
              </label>
              <select
                aria-label="Field"
                value={field?.name}
                onChange={(event) => setChosenField(event.currentTarget.value)}
              >
                {frame.fields.map(({ name }) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </>
          )
        }
      >
        <div ref={ref} class={frame ? 'picture' : 'picture old'} aria-busy={picture.isBusy}>
          {picture.result && (
            <Drawing svg={picture.result.output} name={`${picture.result.input.label} on the deformed mesh`} />
          )}
        </div>
      </Figure>
      <Readings
        values={[
          [
            'Displacement',
            frame ? shown(Math.abs(frame.displacement) < ROUND_OFF ? 0 : frame.displacement) : '–',
            'mm',
          ],
          ['Force', frame ? shown(frame.force / KILO) : '–', 'kN'],
          field
            ? [`Greatest ${field.name}`, shown(extentOf(field.values)[1]), unitOf(field.dimension)]
            : ['Greatest', '–', ''],
          ['Cells solved', String(cells), ''],
        ]}
      />
      <Figure title="Load curve">
        <LoadCurve frames={frames} step={step} />
      </Figure>
    </>
  );
}

function LoadCurve({ frames, step }: { readonly frames: readonly Frame[]; readonly step: number }) {
  const points = [[0, 0], ...frames.map(({ displacement, force }) => [displacement, force / KILO])];
  const marks = () => [
    ruleY([0], { stroke: COLORS.axis }),
    line(points, { stroke: COLORS.main, strokeWidth: 2 }),
    dot(points, { fill: COLORS.main, r: 2.5 }),
    dot([points[step]], { fill: COLORS.second, stroke: 'white', r: 6 }),
  ];
  return (
    <Chart
      name="Load curve"
      x={{ label: 'Displacement (mm)' }}
      y={{ label: 'Force (kN)' }}
      shape={0.28}
      marks={marks}
      of={[frames, step]}
    />
  );
}
