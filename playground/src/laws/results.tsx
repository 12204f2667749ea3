import { dot, line, pointer, ruleX, ruleY, tip } from '@observablehq/plot';
import { useState } from 'preact/hooks';
import type { Fault } from '../fault.ts';
import { unitOf, withUnit } from '../form/describe.ts';
import type { Result } from '../jobs/use-job.ts';
import { extentOf, shown } from '../numbers.ts';
import { Chart, COLORS } from '../ui/chart.tsx';
import { Figure, Notices, type Reading, Readings, Results } from '../ui/parts.tsx';
import { StudyFile } from '../ui/study-file.tsx';
import { PATHS } from './paths.ts';
import type { PointOutput, Quantity } from './run.ts';

interface Props {
  readonly result: Result<'point'> | undefined;
  readonly ghost: Result<'point'> | undefined;
  readonly fault: Fault | undefined;
  readonly isBusy: boolean;
}

type Axes = (output: PointOutput) => readonly [Quantity, Quantity];

const loop: Axes = ({ strain, stress }) => [strain, stress];
const labelOf = ({ label, dimension }: Quantity) => withUnit(label, unitOf(dimension));
const pointsOf = ([x, y]: ReturnType<Axes>) => x.values.map((value, i) => [value, y.values[i]]);

export function PointResults({ result, ghost, fault, isBusy }: Props) {
  const [chosen, setChosen] = useState('');
  if (!result) return <Results isBusy={isBusy} fault={fault} />;
  const { output, input } = result;
  const { title, isHold, control } = PATHS[input.path];
  const { strain, stress, failure, warnings } = output;
  const held: Axes = (of) => [of.time, control === 'stress' ? of.strain : of.stress];
  const quantities = (of: PointOutput) => [of.stress, of.strain, ...of.others];
  const history: Axes = (of) => [of.time, quantities(of).find(({ name }) => name === chosen) ?? of.stress];
  const [least, greatest] = extentOf(stress.values);
  const legend = [{ name: input.law, color: COLORS.main }, ...(ghost ? [{ name: 'before', color: COLORS.ghost }] : [])];
  return (
    <Results isBusy={isBusy} fault={fault}>
      <Figure title={title} legend={legend} isPinned>
        <Curves
          name={isHold ? 'Response in time' : 'Stress-strain curve'}
          axes={isHold ? held : loop}
          {...{ output, ghost }}
          shape={0.52}
        />
      </Figure>
      <Notices
        failure={failure && `The curve shows the part of the path that was followed. ${failure}`}
        warnings={warnings}
      />
      <Readings
        values={[
          readingOf('Greatest stress', stress, greatest),
          readingOf('Least stress', stress, least),
          readingOf('Final stress', stress),
          readingOf('Final strain', strain),
        ]}
      />
      <Figure
        title="History"
        tools={
          <select
            aria-label="Quantity"
            value={history(output)[1].name}
            onChange={(event) => setChosen(event.currentTarget.value)}
          >
            {quantities(output).map(({ name, label }) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </select>
        }
      >
        <Curves name="History" axes={history} {...{ output, ghost }} shape={0.24} />
      </Figure>
      <StudyFile study={output.study} />
    </Results>
  );
}

function readingOf(name: string, { values, dimension }: Quantity, value = values[values.length - 1]): Reading {
  const isRoundOff = values.some((other) => Math.abs(value) < 1e-8 * Math.abs(other));
  return [name, shown(isRoundOff ? 0 : value), unitOf(dimension)];
}

interface CurvesProps {
  readonly name: string;
  readonly axes: Axes;
  readonly output: PointOutput;
  readonly ghost: Result<'point'> | undefined;
  readonly shape: number;
}

function Curves({ name, axes, output, ghost, shape }: CurvesProps) {
  const [x, y] = axes(output);
  const points = pointsOf([x, y]);
  const marks = () => [
    ruleX([0], { stroke: COLORS.axis }),
    ruleY([0], { stroke: COLORS.axis }),
    ghost && line(pointsOf(axes(ghost.output)), { stroke: COLORS.ghost, strokeWidth: 1.5, className: 'ghost' }),
    line(points, { stroke: COLORS.main, strokeWidth: 2, className: 'curve' }),
    dot(points.slice(-1), { fill: output.failure ? COLORS.second : COLORS.main, r: 4 }),
    tip(points, pointer({ x: '0', y: '1', format: { x: (value) => shown(value), y: (value) => shown(value) } })),
  ];
  return (
    <Chart
      name={name}
      x={{ label: labelOf(x) }}
      y={{ label: labelOf(y) }}
      shape={shape}
      marks={marks}
      of={[output, ghost, y.name]}
    />
  );
}
