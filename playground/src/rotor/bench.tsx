import { rounded } from '@asterion/kernel';
import { useState } from 'preact/hooks';
import { faultIn } from '../fault.ts';
import { Fields } from '../form/fields.tsx';
import { NumberInput } from '../form/number-input.tsx';
import { type Column, TableEditor } from '../form/table-editor.tsx';
import { useJob } from '../jobs/use-job.ts';
import { Panel, Results } from '../ui/parts.tsx';
import { RotorResults } from './results.tsx';
import { COMPRESSOR, type RotorInput, SWEEP } from './run.ts';

const column = <const Key,>(key: Key, title: string, unit: string): Column<Key> => ({ key, title, unit });

const SEGMENT = [
  column('length', 'Length', 'm'),
  column('outerDiameter', 'Diameter', 'm'),
  column('innerDiameter', 'Bore', 'm'),
];
const DISK = [column('z', 'Position', 'm'), column('outerDiameter', 'Diameter', 'm'), column('width', 'Width', 'm')];
const BEARING = [
  column('z', 'Position', 'm'),
  column('kxx', 'kxx', 'N/m'),
  column('kyy', 'kyy', 'N/m'),
  column('cxx', 'cxx', 'N·s/m'),
  column('cyy', 'cyy', 'N·s/m'),
];
const MATERIAL = [
  column('youngModulus', "Young's modulus", 'Pa'),
  column('poissonRatio', "Poisson's ratio", ''),
  column('density', 'Density', 'kg/m³'),
];

/** The middle of the longest stretch of the shaft that holds nothing. */
function freePlace({ shaft, disks, bearings }: RotorInput): number {
  const length = shaft.reduce((sum, segment) => sum + segment.length, 0);
  const taken = [0, length, ...[...disks, ...bearings].map(({ z }) => Math.min(z, length))].sort((a, b) => a - b);
  const gaps = taken.slice(1).map((z, i) => z - taken[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return rounded(taken[widest] + gaps[widest] / 2, 3);
}

export function RotorBench() {
  const [input, setInput] = useState(COMPRESSOR);
  const { result, fault, isBusy } = useJob('rotor', input);
  const change = (part: Partial<RotorInput>) => setInput({ ...input, ...part });
  const refusal = (key: string) => faultIn(fault, key) && <p class="error">{fault?.message}</p>;
  const { shaft, disks, bearings, material } = input;
  return (
    <>
      <div class="controls">
        <Panel title="Shaft" onReset={() => setInput(COMPRESSOR)}>
          <TableEditor
            noun="segment"
            columns={SEGMENT}
            rows={shaft}
            newRow={() => shaft.at(-1) ?? COMPRESSOR.shaft[0]}
            fault={faultIn(fault, 'shaft')}
            onChange={(shaft) => change({ shaft })}
          />
          {refusal('shaft')}
        </Panel>
        <Panel title="Disks">
          <TableEditor
            noun="disk"
            columns={DISK}
            rows={disks}
            newRow={() => ({ ...(disks.at(-1) ?? COMPRESSOR.disks[0]), z: freePlace(input) })}
            fault={faultIn(fault, 'disks')}
            onChange={(disks) => change({ disks })}
          />
          {refusal('disks')}
        </Panel>
        <Panel title="Bearings">
          <TableEditor
            noun="bearing"
            columns={BEARING}
            rows={bearings}
            newRow={() => ({ ...(bearings.at(-1) ?? COMPRESSOR.bearings[0]), z: freePlace(input) })}
            fault={faultIn(fault, 'bearings')}
            onChange={(bearings) => change({ bearings })}
          />
          {refusal('bearings')}
        </Panel>
        <Panel title="Diagram">
          <Fields
            descriptions={SWEEP}
            values={input.sweep}
            fault={faultIn(fault, 'sweep')}
            onChange={(sweep) => change({ sweep: sweep as RotorInput['sweep'] })}
          />
        </Panel>
        <Panel title="Material">
          {MATERIAL.map(({ key, title, unit }) => (
            <div key={key} class="slide">
              <span>{title}</span>
              <NumberInput
                label={title}
                value={material[key]}
                isInvalid={Boolean(faultIn(faultIn(fault, 'material'), key))}
                onChange={(value) => change({ material: { ...material, [key]: value } })}
              />
              <span class="unit">{unit}</span>
            </div>
          ))}
          {refusal('material')}
        </Panel>
      </div>
      <Results isBusy={isBusy} fault={fault}>
        {result && <RotorResults output={result.output} />}
      </Results>
    </>
  );
}
