import {
  describeRange,
  type ParameterDescription,
  type ParameterDescriptions,
  type Parameters,
  type ParameterValue,
  type Points,
  type TemperatureTable,
} from '@asterion/kernel';
import { useId } from 'preact/hooks';
import { type Fault, faultIn } from '../fault.ts';
import { ChoiceControl, type ControlProps, CurveControl, NumberControl, TemperatureControl } from './controls.tsx';
import { type Described, defaultOf, titleOf, typicalValue, typicalValues } from './describe.ts';

interface FieldsProps {
  readonly descriptions: ParameterDescriptions;
  /** Those to show; all if omitted. */
  readonly names?: readonly string[];
  readonly values: Parameters;
  readonly fault: Fault | undefined;
  /** `name` is that of the value that changed. */
  readonly onChange: (values: Parameters, name: string) => void;
  /** Tells the controls of one item of a list from those of another. */
  readonly suffix?: string;
}

/** A control for each described parameter. */
export function Fields({
  descriptions,
  names = Object.keys(descriptions),
  values,
  fault,
  onChange,
  suffix = '',
}: FieldsProps) {
  return (
    <>
      {names.map((name) => (
        <Field
          key={name}
          title={titleOf(name)}
          suffix={suffix}
          description={descriptions[name]}
          given={values[name]}
          fault={faultIn(fault, name)}
          onChange={(value) => onChange({ ...values, [name]: value }, name)}
        />
      ))}
    </>
  );
}

interface FieldProps {
  readonly title: string;
  readonly suffix: string;
  readonly description: ParameterDescription;
  readonly given: ParameterValue | undefined;
  readonly fault: Fault | undefined;
  readonly onChange: (value: ParameterValue | undefined) => void;
}

function Field({ title, suffix, description, given, fault, onChange }: FieldProps) {
  const id = useId();
  const help = `${id}-help ${id}-error`;
  const label = title + suffix;
  const value = given ?? defaultOf(description);
  const isOptional = description.optional && defaultOf(description) === undefined;
  const range = 'range' in description && Object.keys(description.range).length > 0 && describeRange(description.range);
  const isInItem = description.kind === 'list' && (fault?.path.length ?? 0) > 1;
  return (
    <div class="field">
      <div class="name">
        {isOptional ? (
          <label>
            <input
              type="checkbox"
              aria-label={`Use ${label}`}
              checked={value !== undefined}
              onChange={() => onChange(value === undefined ? typicalValue(description) : undefined)}
            />
            {title}
          </label>
        ) : (
          <span>{title}</span>
        )}
        {description.keyword && <code title="Code_Aster keyword">{description.keyword}</code>}
        {description.kind === 'coefficient' && value !== undefined && (
          <button
            type="button"
            class="quiet"
            title="Depends on temperature"
            aria-label={`f(T): ${label} depends on temperature`}
            aria-pressed={typeof value !== 'number'}
            onClick={() => onChange(otherForm(value as number | TemperatureTable) ?? typicalValue(description))}
          >
            f(T)
          </button>
        )}
      </div>
      <p class="help" id={`${id}-help`}>
        {range && <span class="range">{range.replaceAll('-', '−')} </span>}
        {description.meaning}
      </p>
      {value !== undefined && <Control {...{ label, help, description, value, fault, onChange }} />}
      {/* Below the control, which must not move while it is dragged. */}
      <div id={`${id}-error`}>{fault && !isInItem && <p class="error">{fault.message}</p>}</div>
    </div>
  );
}

/** A constant as a table over temperature, or a table's first value. */
const otherForm = (value: number | TemperatureTable): ParameterValue | undefined =>
  typeof value === 'number' ? { temperature: [0, 600].map((at) => [at, value] as const) } : value.temperature[0]?.[1];

function Control({ description, value, ...rest }: ControlProps<ParameterDescription, ParameterValue>) {
  switch (description.kind) {
    case 'choice':
      return <ChoiceControl {...rest} description={description} value={value as string} />;
    case 'curve':
      return <CurveControl {...rest} description={description} value={value as Points} />;
    case 'list':
      return <ListControl {...rest} description={description} value={value as Parameters[]} />;
    default:
      return typeof value === 'number' ? (
        <NumberControl {...rest} description={description} value={value} />
      ) : (
        <TemperatureControl {...rest} description={description} value={value as TemperatureTable} />
      );
  }
}

function ListControl({ label, description, value, fault, onChange }: ControlProps<Described<'list'>, Parameters[]>) {
  return (
    <>
      {value.map((item, i) => (
        <fieldset key={i} class="item">
          <legend>
            {label}, {i + 1} of {value.length}
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${label} ${i + 1}`}
              onClick={() => onChange(value.toSpliced(i, 1))}
            >
              ✕
            </button>
          </legend>
          <Fields
            descriptions={description.item}
            values={item}
            suffix={` of ${label.toLowerCase()} ${i + 1}`}
            fault={faultIn(fault, i)}
            onChange={(changed) => onChange(value.with(i, changed))}
          />
        </fieldset>
      ))}
      <button type="button" class="quiet add" onClick={() => onChange([...value, typicalValues(description.item)])}>
        Add to {label.toLowerCase()}
      </button>
    </>
  );
}
