import type { ParameterValue, Points, TemperatureTable } from '@asterion/kernel';
import { rounded } from '@asterion/kernel';
import { useMemo } from 'preact/hooks';
import { type Fault, faultIn } from '../fault.ts';
import { typed } from '../numbers.ts';
import { type Described, type Numeric, titleOf, unitOf } from './describe.ts';
import { NumberInput } from './number-input.tsx';
import { sliderScale } from './slider-scale.ts';
import { TableEditor } from './table-editor.tsx';

export interface ControlProps<Description, Value> {
  readonly label: string;
  /** The ids of the texts that explain the control. */
  readonly help: string;
  readonly description: Description;
  readonly value: Value;
  readonly fault: Fault | undefined;
  readonly onChange: (value: ParameterValue) => void;
}

export function NumberControl({ label, help, description, value, fault, onChange }: ControlProps<Numeric, number>) {
  const scale = useMemo(() => sliderScale(description), [description]);
  return (
    <div class="slide">
      {scale && (
        <input
          type="range"
          aria-label={label}
          aria-describedby={help}
          aria-valuetext={typed(value)}
          min={scale.min}
          max={scale.max}
          step={scale.step}
          value={scale.positionOf(value)}
          onInput={({ currentTarget }) => onChange(scale.valueAt(currentTarget.valueAsNumber))}
        />
      )}
      <NumberInput label={label} describedBy={help} value={value} isInvalid={Boolean(fault)} onChange={onChange} />
      <span class="unit">{unitOf(description.dimension, description.rootDimension)}</span>
    </div>
  );
}

export function ChoiceControl({
  label,
  help,
  description,
  value,
  onChange,
}: ControlProps<Described<'choice'>, string>) {
  return (
    <select
      aria-label={label}
      aria-describedby={help}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {Object.entries(description.options).map(([option, keyword]) => (
        <option key={option} value={option}>
          {option === keyword ? option : `${option} (${keyword})`}
        </option>
      ))}
    </select>
  );
}

type Curve = Pick<Described<'curve'>, 'variable' | 'dimensions'>;

export function CurveControl({ label, description, value, fault, onChange }: ControlProps<Curve, Points>) {
  const { variable, dimensions } = description;
  const [x, y] = value.at(-1) ?? [0, 0];
  return (
    <TableEditor<0 | 1, Points[number]>
      noun={`${label.toLowerCase()} point`}
      columns={[
        { key: 0, title: titleOf(variable), unit: unitOf(dimensions[0]) },
        { key: 1, title: 'Value', unit: unitOf(dimensions[1]) },
      ]}
      rows={value}
      newRow={() => [rounded(x + (Math.abs(x) || 1), 3), y]}
      fault={fault}
      onChange={onChange}
    />
  );
}

export function TemperatureControl(props: ControlProps<Numeric, TemperatureTable>) {
  return (
    <CurveControl
      {...props}
      description={{ variable: 'temperature', dimensions: [{ temperature: 1 }, props.description.dimension] }}
      value={props.value.temperature}
      fault={faultIn(props.fault, 'temperature')}
      onChange={(points) => props.onChange({ temperature: points as Points })}
    />
  );
}
