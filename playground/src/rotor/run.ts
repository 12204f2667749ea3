import { InputError, readParameters, within } from '@asterion/kernel';
import type { ShaftDrawing } from '@asterion/report';
import { type Campbell, campbellDiagram, createRotor, type RotorMaterial } from '@asterion/rotordynamics';
import { constant } from '../form/describe.ts';
import { shown } from '../numbers.ts';

type Rows<Key extends string> = readonly Readonly<Record<Key, number>>[];

export const SWEEP = {
  topSpeed: constant('end of the diagram, in rpm', {}, { above: 0 }, [5000, 30_000]),
  modes: constant('number of bending modes', {}, { atLeast: 1, atMost: 40 }, [2, 30]),
};

/** In SI units. */
export interface RotorInput {
  readonly material: RotorMaterial;
  readonly shaft: Rows<'length' | 'outerDiameter' | 'innerDiameter'>;
  readonly disks: Rows<'z' | 'outerDiameter' | 'width'>;
  readonly bearings: Rows<'z' | 'kxx' | 'kyy' | 'cxx' | 'cyy'>;
  readonly sweep: Readonly<Record<keyof typeof SWEEP, number>>;
}

export interface RotorOutput {
  readonly drawing: ShaftDrawing;
  readonly mass: number;
  readonly diagram: Campbell;
  readonly study: object;
}

/** A compressor: three impellers between the bearings, and an overhung coupling. */
export const COMPRESSOR: RotorInput = {
  material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 },
  shaft: [
    { length: 0.3, outerDiameter: 0.06, innerDiameter: 0 },
    { length: 0.8, outerDiameter: 0.09, innerDiameter: 0 },
    { length: 0.4, outerDiameter: 0.06, innerDiameter: 0 },
  ],
  disks: [
    { z: 0.45, outerDiameter: 0.4, width: 0.05 },
    { z: 0.7, outerDiameter: 0.36, width: 0.05 },
    { z: 0.95, outerDiameter: 0.32, width: 0.05 },
    { z: 1.45, outerDiameter: 0.3, width: 0.04 },
  ],
  bearings: [
    { z: 0.1, kxx: 8e7, kyy: 1e8, cxx: 1e4, cyy: 1e4 },
    { z: 1.25, kxx: 8e7, kyy: 1e8, cxx: 1e4, cyy: 1e4 },
  ],
  sweep: { topSpeed: 15_000, modes: 6 },
};

const SPEEDS = 40;

/** On passive bearings a rotor is stable, so the bench need not judge that. */
function checkPassive(bearings: RotorInput['bearings']): void {
  for (const [i, { z: _, ...coefficients }] of bearings.entries()) {
    for (const [name, value] of Object.entries(coefficients)) {
      if (value < 0) throw new InputError(`${name} must be ≥ 0 here; got ${value}.`, { path: ['bearings', i, name] });
    }
  }
}

export function runRotor({ sweep, ...machine }: RotorInput): RotorOutput {
  checkPassive(machine.bearings);
  const description = { ...machine, motions: ['bending'] as const };
  const rotor = createRotor(description);
  const { campbell, diagram } = within(['sweep'], () =>
    readParameters(SWEEP, sweep, ({ topSpeed, modes }) => {
      const campbell = { rpm: { from: 0, to: topSpeed, steps: SPEEDS }, modes };
      return { campbell, diagram: campbellDiagram(rotor, campbell) };
    }),
  );
  const drawing: ShaftDrawing = {
    kind: 'shaft',
    title: 'Rotor',
    axisLabel: 'z (m)',
    elements: rotor.elements.map(({ start, end, outerDiameter, innerDiameter }) => ({
      start,
      end,
      outerDiameter,
      innerDiameter,
    })),
    disks: machine.disks.map(({ z, outerDiameter, width }, i) => ({
      z,
      diameter: outerDiameter,
      width,
      label: `${shown(rotor.disks[i].mass, 3)} kg`,
    })),
    marks: machine.bearings.map(({ z }, i) => ({ z, symbol: 'bearing', label: `bearing ${i + 1}` })),
  };
  return { drawing, mass: rotor.mass, diagram, study: { analysis: 'rotor', ...description, campbell } };
}
