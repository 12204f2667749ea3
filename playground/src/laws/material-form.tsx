import families from 'virtual:families';
import type { LawDefinition, Parameters } from '@asterion/kernel';
import { useMemo, useState } from 'preact/hooks';
import { lawNamed } from '../families.ts';
import type { Fault } from '../fault.ts';
import { titleOf } from '../form/describe.ts';
import { Fields } from '../form/fields.tsx';
import { startingMaterial, withCompanions } from './material.ts';

interface PickerProps {
  readonly law: LawDefinition;
  readonly among: readonly LawDefinition[];
  readonly onChange: (law: LawDefinition) => void;
}

export function LawPicker({ law, among, onChange }: PickerProps) {
  return (
    <div class="field">
      <select aria-label="Law" value={law.name} onChange={(event) => onChange(lawNamed(event.currentTarget.value))}>
        {families.map(({ name, laws }) => (
          <optgroup key={name} label={name}>
            {laws
              .filter((offered) => among.includes(offered))
              .map(({ name, keyword }) => (
                <option key={name} value={name}>
                  {keyword ? `${name} (${keyword})` : name}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      <p class="help">{law.summary}</p>
    </div>
  );
}

interface FormProps {
  readonly law: LawDefinition;
  readonly material: Parameters;
  readonly fault: Fault | undefined;
  readonly onChange: (material: Parameters) => void;
}

/** The parameters of the law's starting material, then its others, folded. */
export function MaterialForm({ law, material, fault, onChange }: FormProps) {
  const [last, setLast] = useState<{ name: string; switched: string[] }>();
  const starting = useMemo(() => startingMaterial(law), [law]);
  const names = Object.keys(law.parameters);
  const others = names.filter((name) => starting[name] === undefined);
  const change = (values: Parameters, name: string) => {
    const isSwitch = law.parameters[name].optional && (values[name] === undefined || material[name] === undefined);
    const { parameters, switched } = isSwitch
      ? withCompanions(law, values, name)
      : { parameters: values, switched: [] };
    setLast({ name, switched });
    onChange(parameters);
  };
  // A refusal that names no parameter goes to the one that brought it about.
  const placed = fault?.path.length === 0 && last ? { ...fault, path: [last.name] } : fault;
  const common = { descriptions: law.parameters, values: material, fault: placed, onChange: change };
  const switched =
    last?.switched.map((name) => `${titleOf(name)} ${material[name] === undefined ? 'off' : 'on'}`) ?? [];
  return (
    <>
      <Fields {...common} names={names.filter((name) => !others.includes(name))} />
      {others.length > 0 && (
        <details>
          <summary>More parameters ({others.length})</summary>
          <Fields {...common} names={others} />
        </details>
      )}
      <p class="aside" role="status">
        {switched.length > 0 && `Switched along, as the law requires: ${switched.join(', ')}.`}
      </p>
    </>
  );
}
