import { InputError, rounded } from '@asterion/kernel';
import type { ShaftDrawing } from '@asterion/report';
import { type Crack, createRotor, type Rotor } from '@asterion/rotordynamics';
import type { Context } from '../../analysis.ts';
import { readTable } from '../../tables/index.ts';
import type { RotorStudy } from './schema/index.ts';
import { materialOf } from './schema/shared.ts';

export async function rotorOf(study: RotorStudy, context: Context): Promise<Rotor> {
  const { foundation } = study;
  const cracks: Crack[] = [];
  for (const [i, crack] of (study.cracks ?? []).entries()) {
    cracks.push({
      ...crack,
      law: crack.law === 'fitted' ? 'fitted' : await readCrackLaw(crack.law, ['cracks', i, 'law'], context),
    });
  }
  const rotor = createRotor({
    ...study,
    material: materialOf(study.material),
    shaft: study.shaft.map((segment) => ({ ...segment, material: segment.material && materialOf(segment.material) })),
    foundation:
      foundation && 'frame' in foundation
        ? { frame: { ...foundation.frame, material: materialOf(foundation.frame.material) } }
        : foundation,
    cracks,
  });
  study.bearings?.forEach(({ kxx, kyy, journal }, i) => {
    if ((kxx === undefined) !== (kyy === undefined))
      context.warn('Only one of kxx and kyy is given: the other is 0.', ['bearings', i]);
    if (journal?.model === 'short' && journal.length > 0.6 * journal.diameter) {
      context.warn('The short model overrates a bearing longer than half its diameter: use finite.', [
        'bearings',
        i,
        'journal',
      ]);
    }
  });
  rotor.disks.forEach(({ polarInertia, diametralInertia }, i) => {
    if (polarInertia > 2.001 * diametralInertia)
      context.warn('No real body has a polarInertia above twice its diametralInertia.', ['disks', i]);
  });
  return rotor;
}

function readCrackLaw(file: string, key: (string | number)[], context: Context): Promise<number[][]> {
  return context.read(file, key, async (bytes) => {
    const { rows, lines } = await readTable(bytes, {
      columns: {
        angle: { aliases: ['phi'], unit: 'rad' },
        stiffness: { aliases: ['k', 'k_phi', 'raideur'] },
        derivative: { aliases: ['dk', 'dk_dphi', 'derivee'] },
      },
      positional: true,
      warn: (message) => context.warn(message, key),
    });
    const bad = rows.findIndex(({ angle, stiffness }, i) => stiffness <= 0 || angle <= rows[i - 1]?.angle);
    if (bad >= 0)
      throw new InputError('The angles of a crack law must increase, and its stiffness be positive.', {
        line: lines[bad],
      });
    return rows.map(({ angle, stiffness, derivative }) => [angle, stiffness, derivative]);
  });
}

export function drawingOf({ description, elements, disks }: Rotor): ShaftDrawing {
  const marks = (['bearing', 'seal', 'restraint', 'crack', 'unbalance'] as const).flatMap((symbol) =>
    (description[`${symbol}s`] ?? []).map((entry: { z: number; name?: string }, i) => ({
      z: entry.z,
      symbol,
      label: entry.name ?? `${symbol}${i + 1}`,
    })),
  );
  const drawn = disks.map(({ z, mass, polarInertia, diametralInertia }, i) => {
    const given = description.disks?.[i];
    const label = `disk${i + 1}, ${rounded(mass, 3)} kg`;
    if (given && 'width' in given) return { z, diameter: given.outerDiameter, width: given.width, label };
    const bore = elements.find(({ end }) => end >= z)?.outerDiameter ?? 0;
    const diameter = Math.max(Math.sqrt(Math.max((8 * polarInertia) / mass - bore ** 2, 0)) || 0, 1.5 * bore);
    const width = Math.sqrt(Math.max((12 * diametralInertia - 6 * polarInertia) / mass, 0)) || 0;
    return {
      z,
      diameter: Number.isFinite(diameter) ? diameter : 1.5 * bore,
      width: Math.min(width, diameter / 3),
      label,
    };
  });
  const caption =
    'A disk given by its inertia is drawn as the ring that has it. A dashed line is a stiffness diameter.';
  return { kind: 'shaft', title: 'Rotor', caption, axisLabel: 'z (m)', elements, disks: drawn, marks };
}
