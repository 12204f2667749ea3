import type { Parameters } from '@asterion/kernel';
import { useMemo, useRef, useState } from 'preact/hooks';
import { LAWS, lawNamed } from '../families.ts';
import { faultIn } from '../fault.ts';
import { Fields } from '../form/fields.tsx';
import { type Result, useJob } from '../jobs/use-job.ts';
import { Panel } from '../ui/parts.tsx';
import { lawOf, startingMaterial } from './material.ts';
import { LawPicker, MaterialForm } from './material-form.tsx';
import { opening } from './opening.ts';
import { PATH_SETTINGS, PATHS, type PathName } from './paths.ts';
import { PointResults } from './results.tsx';
import type { PointInput } from './run.ts';
import { suggestedSettings } from './suggest.ts';
import { SURROUNDINGS, withNeeds } from './surroundings.ts';

const FIRST_LAW = 'chaboche-2';

export function LawBench() {
  const [input, setInput] = useState(() => opening(lawNamed(FIRST_LAW)));
  const [chosenPath, setChosenPath] = useState<PathName>();
  const [ghost, setGhost] = useState<Result<'point'>>();
  const isAdjusting = useRef(false);
  const { result, fault, isBusy } = useJob('point', input);
  const definition = lawNamed(input.law);
  const starting = useMemo(() => lawOf(definition, startingMaterial(definition)), [definition]);
  const suggested = useMemo(() => suggestedSettings(starting, input.path), [starting, input.path]);

  /** The ghost is the curve from before the whole drag, not from its last pixel. */
  const adjust = (change: Partial<PointInput>) => {
    if (!isAdjusting.current) setGhost(result);
    isAdjusting.current = true;
    setInput({ ...input, ...change });
  };
  const endAdjusting = () => {
    isAdjusting.current = false;
  };
  const restart = (next: PointInput) => {
    setGhost(undefined);
    setInput(next);
  };
  const setMaterial = (material: Parameters) =>
    adjust({ material, surroundings: withNeeds(lawOf(definition, material), input.surroundings) });
  const setPath = (path: PathName) => {
    setChosenPath(path);
    restart({ ...input, path, settings: suggestedSettings(starting, path) });
  };
  const isComparable = ghost?.input.law === result?.input.law && ghost?.input.path === result?.input.path;

  return (
    <>
      <div class="controls" onChange={endAdjusting} onPointerDownCapture={endAdjusting} onFocusIn={endAdjusting}>
        <Panel title="Law">
          <LawPicker law={definition} among={LAWS} onChange={(law) => restart(opening(law, chosenPath))} />
        </Panel>
        <Panel title="Path">
          <div class="field">
            <select
              aria-label="Path"
              value={input.path}
              onChange={(event) => setPath(event.currentTarget.value as PathName)}
            >
              {Object.entries(PATHS).map(([name, { title }]) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </select>
            {faultIn(fault, 'path') && <p class="error">{fault?.message}</p>}
          </div>
          <Fields
            descriptions={scaledTo(suggested)}
            names={PATHS[input.path].settings}
            values={input.settings}
            fault={faultIn(fault, 'settings')}
            onChange={(settings) => adjust({ settings })}
          />
          <details open={Object.keys(input.surroundings).length > 0}>
            <summary>External variables</summary>
            <Fields
              descriptions={SURROUNDINGS}
              values={input.surroundings}
              fault={faultIn(fault, 'surroundings')}
              onChange={(surroundings) => adjust({ surroundings })}
            />
          </details>
        </Panel>
        <Panel title="Material" onReset={() => setMaterial(startingMaterial(definition))}>
          <MaterialForm
            key={input.law}
            law={definition}
            material={input.material}
            fault={faultIn(fault, 'material')}
            onChange={setMaterial}
          />
        </Panel>
      </div>
      <PointResults result={result} ghost={isComparable ? ghost : undefined} fault={fault} isBusy={isBusy} />
    </>
  );
}

/** The sliders of a hold span the law's own scale. */
function scaledTo(suggested: Parameters) {
  const around = (name: 'strain' | 'stress') => {
    const size = Math.abs(Number(suggested[name] ?? 1));
    return { ...PATH_SETTINGS[name], typical: [-size, size] as const };
  };
  return { ...PATH_SETTINGS, strain: around('strain'), stress: around('stress') };
}
