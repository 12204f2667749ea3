import { rounded } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { type HarmonicPoint, harmonicResponse, type Phasor } from '@asterion/rotordynamics';
import { MICRONS, progressOf, type Section, SPEED_AXIS, writeTable } from '../section.ts';

const cells = (...phasors: Phasor[]) => phasors.flatMap(({ amplitude, phaseDeg }) => [amplitude, phaseDeg]);
const columns = (...names: string[]) => names.flatMap((name) => [`${name}_amplitude`, `${name}_phase_deg`]);

export const harmonicSection: Section<'harmonic'> = (rotor, options, context) => {
  const { points, resonances } = harmonicResponse(rotor, { ...options, ...progressOf(context, 'Harmonic response') });
  if (rotor.description.unbalances?.length && (options.frequencyHz !== undefined || (options.order ?? 1) !== 1)) {
    context.warn('The unbalances take no part in a response that is not synchronous.', ['harmonic']);
  }
  const others = (['uz', 'rz'] as const).filter((name) =>
    points.some(({ probes }) => probes.some((probe) => probe[name].amplitude > 0)),
  );
  if (resonances.length > 0) {
    writeTable(
      context,
      'resonances',
      ['probe', 'rpm', 'amplitude', 'amplification_factor', 'separation_margin'],
      resonances.map((peak) => [peak.probe, peak.rpm, peak.amplitude, peak.amplificationFactor, peak.separationMargin]),
    );
  }
  writeTable(
    context,
    'harmonic',
    [
      'rpm',
      'frequency_hz',
      'probe',
      ...columns('ux', 'uy'),
      'major',
      'minor',
      'inclination_deg',
      ...columns(...others),
    ],
    points.flatMap(({ rpm, frequencyHz, probes }) =>
      probes.map((probe) => [
        rpm,
        frequencyHz,
        probe.name,
        ...cells(probe.ux, probe.uy),
        probe.major,
        probe.minor,
        probe.inclinationDeg,
        ...cells(...others.map((name) => probe[name])),
      ]),
    ),
  );
  if (points[0].bearings.length > 0) {
    writeTable(
      context,
      'harmonic_forces',
      ['rpm', 'frequency_hz', 'bearing', ...columns('fx', 'fy'), 'peak'],
      points.flatMap(({ rpm, frequencyHz, bearings }) =>
        bearings.map(({ name, fx, fy, peak }) => [rpm, frequencyHz, name, ...cells(fx, fy), peak]),
      ),
    );
  }
  context.figures(() => {
    const last = points.filter(({ rpm }) => rpm === points[points.length - 1].rpm);
    const operating = [options.operatingRpm ?? []].flat();
    const curve = options.frequencyHz !== undefined && last.length > 1 ? last : points;
    const isOneLine =
      curve === last ||
      options.frequencyHz === undefined ||
      new Set(points.map((point) => point.frequencyHz)).size === 1;
    return [
      ...(isOneLine && curve.length > 1 ? bodeCharts(curve, curve === last ? undefined : operating, others) : []),
      ...orbitCharts(points),
    ];
  });
};

/** Against the speed if there are `operating` speeds to mark, even none; else against the frequency. */
function bodeCharts(
  points: readonly HarmonicPoint[],
  operating: number[] | undefined,
  others: readonly ('uz' | 'rz')[],
): Chart[] {
  const abscissas = points.map(({ rpm, frequencyHz }) => (operating ? rpm : frequencyHz));
  const x = operating ? SPEED_AXIS : { label: `Frequency (Hz), at ${points[0].rpm} rpm` };
  const rules = (operating ?? []).map((at) => ({ axis: 'x' as const, at, label: 'operating' }));
  const chart = (title: string, label: string, log: boolean, series: Chart['series']): Chart[] =>
    series.some(({ y }) => Array.from(y).some((value) => value > 0 || value < 0))
      ? [{ kind: 'chart', title, wide: title === 'Harmonic amplitude' || !log, x, y: { label, log }, series, rules }]
      : [];
  const byProbe = (
    value: (probe: HarmonicPoint['probes'][number], before?: HarmonicPoint['probes'][number]) => number,
  ) =>
    points[0].probes.map(({ name }, p) => ({
      name,
      x: abscissas,
      y: points.map(({ probes }, i) => value(probes[p], points[i - 1]?.probes[p])),
    }));
  // A gap where the phase wraps round.
  const phases = byProbe(({ ux }, before) =>
    ux.amplitude === 0 || (before && Math.abs(ux.phaseDeg - before.ux.phaseDeg) > 180) ? Number.NaN : ux.phaseDeg,
  );
  const forces = points[0].bearings.map(({ name }, b) => ({
    name,
    x: abscissas,
    y: points.map(({ bearings }) => bearings[b].peak),
  }));
  return [
    ...chart(
      'Harmonic amplitude',
      'Semi-major axis (µm)',
      true,
      byProbe(({ major }) => MICRONS * major),
    ),
    ...chart('Harmonic phase', 'Phase of ux (°)', false, phases),
    ...chart('Harmonic bearing forces', 'Peak force (N)', true, forces),
    ...others.flatMap((name) =>
      chart(
        `Harmonic amplitude of ${name}`,
        name === 'uz' ? 'uz (µm)' : 'rz (µrad)',
        true,
        byProbe((probe) => MICRONS * probe[name].amplitude),
      ),
    ),
  ];
}

function orbitCharts(points: readonly HarmonicPoint[]): Chart[] {
  const size = ({ probes }: HarmonicPoint) => Math.max(0, ...probes.map(({ major }) => major));
  const largest = points.reduce((best, point) => (size(point) > size(best) ? point : best));
  if (size(largest) === 0) return [];
  const trace = ({ amplitude, phaseDeg }: Phasor) =>
    Array.from({ length: 71 }, (_, k) => MICRONS * amplitude * Math.cos(((5 * k + phaseDeg) * Math.PI) / 180));
  const series = largest.probes.flatMap(({ name, ux, uy }) => [
    { name, x: trace(ux), y: trace(uy) },
    { name, x: trace(ux).slice(0, 1), y: trace(uy).slice(0, 1), style: 'points' as const },
  ]);
  const title = `Orbits at ${rounded(largest.rpm)} rpm, ${rounded(largest.frequencyHz, 4)} Hz`;
  const caption = 'At the largest response. Each runs from its dot, at time 0, round to the gap.';
  return [{ kind: 'chart', title, caption, x: { label: 'ux (µm)' }, y: { label: 'uy (µm)' }, equalAxes: true, series }];
}
