import { unknownName } from '@asterion/kernel';
import { type Gauge, NOTHING } from '../algebra/gauge.ts';
import { each, refusal } from '../checks.ts';
import type { Model } from './model.ts';

/** A section of the shaft, or the housing of a named bearing. */
export type Probe = { readonly name?: string } & ({ readonly z: number } | { readonly housing: string });

export interface PlacedProbe {
  readonly name: string;
  readonly ux: Gauge;
  readonly uy: Gauge;
  readonly uz: Gauge;
  readonly rz: Gauge;
}

/** Without probes: the disks and the bearings, or else the middle of the shaft. */
export function placeProbes(model: Model, probes: readonly Probe[] | undefined): PlacedProbe[] {
  const housings = model.complete.links.map((link) => link.connection).filter(({ role }) => role === 'bearing');
  const defaults = [
    ...model.disks.map(({ z }, i) => ({ name: `disk${i + 1}`, z })),
    ...(model.disks.length > 0 ? [] : [{ name: 'middle', z: model.length / 2 }]),
    ...housings.map(({ name, z }) => ({ name, z })),
  ];
  const names = new Set<string>();
  return each<Probe, PlacedProbe>('probes', probes ?? defaults, (probe, i) => {
    const name = probe.name ?? `probe${i + 1}`;
    if (names.has(name)) throw refusal(`Two probes are called "${name}": rename one.`);
    names.add(name);
    if ('z' in probe) {
      const [ux, uy, uz, rz] = (['ux', 'uy', 'uz', 'rz'] as const).map((freedom) =>
        model.gaugeAt(probe.z, freedom, 'probe'),
      );
      return { name, ux, uy, uz, rz };
    }
    const bearing = housings.find((housing) => housing.name === probe.housing);
    if (!bearing)
      throw refusal(
        unknownName(
          'bearing',
          probe.housing,
          housings.map((housing) => housing.name),
        ),
        'housing',
      );
    return { name, ux: bearing.base[0], uy: bearing.base[1], uz: NOTHING, rz: NOTHING };
  });
}
