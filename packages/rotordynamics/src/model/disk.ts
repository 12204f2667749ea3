import { checkedNumber } from '@asterion/kernel';
import { NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import type { Disk, DiskInertia } from '../description.ts';
import type { ShaftElement } from './shaft.ts';

export function inertiaOf(disk: Disk, shaft: ShaftElement): DiskInertia {
  if ('mass' in disk) {
    for (const key of ['mass', 'polarInertia', 'diametralInertia'] as const)
      checkedNumber(disk[key], key, NOT_NEGATIVE);
    return disk;
  }
  const D = checkedNumber(disk.outerDiameter, 'outerDiameter', POSITIVE);
  const d = checkedNumber(disk.innerDiameter ?? shaft.outerDiameter, 'innerDiameter', NOT_NEGATIVE);
  const h = checkedNumber(disk.width, 'width', POSITIVE);
  if (d >= D) throw refusal(`The disk's outerDiameter ${D} must exceed its bore, ${d}.`, 'outerDiameter');
  const mass =
    (checkedNumber(disk.density ?? shaft.material.density, 'density', POSITIVE) * Math.PI * h * (D * D - d * d)) / 4;
  const polarInertia = (mass * (D * D + d * d)) / 8;
  return { z: disk.z, mass, polarInertia, diametralInertia: polarInertia / 2 + (mass * h * h) / 12 };
}
