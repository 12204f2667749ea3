import { useState } from 'preact/hooks';
import { lawNamed } from '../families.ts';
import { faultIn } from '../fault.ts';
import { Fields } from '../form/fields.tsx';
import { useJob } from '../jobs/use-job.ts';
import { startingMaterial } from '../laws/material.ts';
import { LawPicker, MaterialForm } from '../laws/material-form.tsx';
import { Panel, Results } from '../ui/parts.tsx';
import { opening } from './opening.ts';
import { PlaneResults } from './results.tsx';
import { type PlaneInput, SETTINGS } from './run.ts';
import { SPECIMENS, type SpecimenName } from './specimens.ts';

const FIRST_LAW = 'von-mises-isotropic-linear';
/** A solve is long beside a slider's move, so a superseded one is ended at once. */
const PATIENCE = 200;

export function PlaneBench() {
  const [input, setInput] = useState(() => opening('plate with a hole', lawNamed(FIRST_LAW)));
  const { result, fault, isBusy, cancel } = useJob('plane', input, PATIENCE);
  const change = (part: Partial<PlaneInput>) => setInput({ ...input, ...part });
  const law = lawNamed(input.law);
  const { summary, feature } = SPECIMENS[input.specimen];
  const isCurrent = result?.input === input;
  const [done, steps] = isCurrent ? [result.output.frames.length, result.output.steps] : [0, 1];
  const outcome = fault
    ? 'Not solved'
    : isCurrent && result.output.failure
      ? `Stopped after step ${done} of ${steps}`
      : done === steps
        ? `Solved in ${steps} steps`
        : `Cancelled after step ${done}`;
  return (
    <>
      <div class="controls">
        <Panel title="Specimen">
          <div class="field">
            <select
              aria-label="Specimen"
              value={input.specimen}
              onChange={(event) => setInput(opening(event.currentTarget.value as SpecimenName, law, input))}
            >
              {Object.keys(SPECIMENS).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
            <p class="help">{summary}</p>
          </div>
          <Fields
            descriptions={{ [feature.name]: feature.description }}
            values={input.geometry}
            fault={faultIn(fault, 'geometry')}
            onChange={(geometry) => change({ geometry })}
          />
          <Fields
            descriptions={SETTINGS}
            values={input.settings}
            fault={faultIn(fault, 'settings')}
            onChange={(settings) => change({ settings })}
          />
        </Panel>
        <Panel title="Material" onReset={() => change({ material: startingMaterial(law) })}>
          <LawPicker law={law} onChange={(law) => setInput(opening(input.specimen, law, input))} />
          <MaterialForm
            key={input.law}
            law={law}
            material={input.material}
            fault={faultIn(fault, 'material')}
            onChange={(material) => change({ material })}
          />
        </Panel>
      </div>
      <Results isBusy={isBusy} fault={fault}>
        <div class="card run">
          <span role="status">{isBusy ? 'Solving…' : outcome}</span>
          <progress aria-label="Steps solved" value={done} max={steps} />
          <button type="button" onClick={isBusy ? cancel : () => change({})}>
            {isBusy ? 'Cancel' : 'Solve again'}
          </button>
        </div>
        {result && <PlaneResults result={result} isCurrent={isCurrent} />}
      </Results>
    </>
  );
}
