import { useState } from 'preact/hooks';
import { LAWS, lawNamed } from '../families.ts';
import { faultIn } from '../fault.ts';
import { Fields } from '../form/fields.tsx';
import { useJob } from '../jobs/use-job.ts';
import { lawOf, startingMaterial } from '../laws/material.ts';
import { LawPicker, MaterialForm } from '../laws/material-form.tsx';
import { isIncompressible } from '../laws/paths.ts';
import { Panel, Results } from '../ui/parts.tsx';
import { opening } from './opening.ts';
import { PlaneResults } from './results.tsx';
import { type PlaneInput, type PlaneOutput, SETTINGS } from './run.ts';
import { SPECIMENS, type SpecimenName } from './specimens.ts';

const FIRST_LAW = 'von-mises-isotropic-linear';
/** A solve is long beside a slider's move, so a superseded one is ended at once. */
const PATIENCE = 200;

/** Displacement elements cannot take an incompressible law. */
const PLANE_LAWS = LAWS.filter((definition) => {
  const law = lawOf(definition, startingMaterial(definition));
  return !law || !isIncompressible(law);
});

function outcomeOf(output: PlaneOutput | undefined): string {
  if (!output) return 'Not solved';
  const { frames, steps, failure } = output;
  if (!failure && frames.length === steps) return `Solved in ${steps} steps`;
  return `${failure ? 'Stopped' : 'Cancelled'} after step ${frames.length} of ${steps}`;
}

export function PlaneBench() {
  const [input, setInput] = useState(() => opening('plate with a hole', lawNamed(FIRST_LAW)));
  const { result, fault, isBusy, cancel } = useJob('plane', input, PATIENCE);
  const change = (part: Partial<PlaneInput>) => setInput({ ...input, ...part });
  const law = lawNamed(input.law);
  const { summary, feature } = SPECIMENS[input.specimen];
  const output = result?.input === input ? result.output : undefined;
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
          <LawPicker law={law} among={PLANE_LAWS} onChange={(law) => setInput(opening(input.specimen, law, input))} />
          <MaterialForm
            key={input.law}
            law={law}
            material={input.material}
            fault={faultIn(fault, 'material')}
            onChange={(material) => change({ material })}
          />
        </Panel>
      </div>
      <Results isBusy={isBusy} isOutdated={!output} fault={fault}>
        <div class="card run">
          <span role="status">{isBusy ? 'Solving…' : outcomeOf(output)}</span>
          <progress aria-label="Steps solved" value={output?.frames.length ?? 0} max={output?.steps ?? 1} />
          <button type="button" onClick={isBusy ? cancel : () => change({})}>
            {isBusy ? 'Cancel' : 'Solve again'}
          </button>
        </div>
        {result && <PlaneResults result={result} />}
      </Results>
    </>
  );
}
