import { rounded } from '@asterion/kernel';
import type { Chart, Series } from '@asterion/report';
import { type Campbell, campbellDiagram, criticalSpeedMap, type Mode } from '@asterion/rotordynamics';
import { progressOf, type Section, SPEED_AXIS, writeTable } from '../section.ts';

const COLORS: Readonly<Record<string, string>> = {
  forward: '#1f5fa8',
  backward: '#d9541e',
  bending: '#159bb0',
  torsion: '#2a9155',
  axial: '#8a4fb0',
};
const MODE_COLUMNS = ['frequency_hz', 'damping_ratio', 'log_decrement', 'whirl', 'kind'];
const cellsOf = (mode: Mode) => [mode.frequencyHz, mode.dampingRatio, mode.logDecrement, mode.whirl, mode.kind];

export const campbellSection: Section<'campbell'> = (rotor, options, context) => {
  const diagram = campbellDiagram(rotor, { ...options, ...progressOf(context, 'Campbell diagram') });
  const { rpm, branches, criticalSpeeds, stabilityThresholdRpm: threshold } = diagram;
  writeTable(
    context,
    'critical_speeds',
    ['rpm', 'order', 'branch', ...MODE_COLUMNS],
    criticalSpeeds.map((critical) => [critical.rpm, critical.order, critical.branch, ...cellsOf(critical)]),
  );
  writeTable(
    context,
    'campbell',
    ['branch', 'rpm', ...MODE_COLUMNS],
    branches.flatMap((modes, b) => modes.flatMap((mode, i) => (mode ? [[b + 1, rpm[i], ...cellsOf(mode)]] : []))),
  );
  context.summarise({
    first_critical_rpm: criticalSpeeds.find(({ order }) => order === 1)?.rpm ?? null,
    stability_threshold_rpm: threshold,
  });
  if (threshold !== null)
    context.warn(
      `The rotor is unstable ${threshold === rpm[0] ? 'at the lowest speed,' : 'from'} ${rounded(threshold, 4)} rpm.`,
    );
  if (diagram.isTruncated)
    context.warn('An excitation rises above these modes, so critical speeds are missing: ask for more modes.', [
      'campbell',
      'modes',
    ]);
  context.figures(() => charts(diagram, options.orders ?? [1]));
};

function charts(
  { rpm, branches, criticalSpeeds, stabilityThresholdRpm }: Campbell,
  orders: readonly number[],
): Chart[] {
  const range = [rpm[0], rpm[rpm.length - 1]] as const;
  const highest = Math.max(1, ...branches.map((modes) => Math.max(...modes.map((mode) => mode?.frequencyHz ?? 0))));
  const rules =
    stabilityThresholdRpm === null ? [] : [{ axis: 'x' as const, at: stabilityThresholdRpm, label: 'unstable above' }];
  const lines = orders.map(
    (order): Series => ({
      name: `${order}×`,
      x: range,
      y: range.map((speed) => (order * speed) / 60),
      style: 'dashed',
      color: '#6b7280',
    }),
  );
  const diagram: Chart = {
    kind: 'chart',
    title: 'Campbell diagram',
    wide: true,
    x: { ...SPEED_AXIS, range },
    y: { label: 'Damped frequency (Hz)', range: [0, 1.05 * highest] },
    series: [
      ...branches.flatMap((modes) => piecesOf(rpm, modes, 'frequencyHz')),
      ...lines,
      {
        name: 'critical speed',
        x: criticalSpeeds.map((c) => c.rpm),
        y: criticalSpeeds.map((c) => c.frequencyHz),
        style: 'points',
        color: '#1f2937',
      },
    ],
    rules,
  };
  if (branches.every((modes) => modes.every((mode) => !mode?.dampingRatio))) return [diagram];
  const series = branches.flatMap((modes) => piecesOf(rpm, modes, 'dampingRatio'));
  return [
    diagram,
    {
      kind: 'chart',
      title: 'Stability',
      x: diagram.x,
      y: { label: 'Damping ratio' },
      series,
      rules: [...rules, { axis: 'y', at: 0 }],
    },
  ];
}

/** A branch, cut where its whirl changes. A stretch takes the whirl of its faster end, for there is none at rest. */
function piecesOf(
  rpm: readonly number[],
  modes: Campbell['branches'][number],
  quantity: 'frequencyHz' | 'dampingRatio',
): Series[] {
  const names = modes.map((mode) => (mode?.whirl === 'none' ? mode.kind : mode?.whirl));
  return [...new Set(names.slice(1).flatMap((name) => name ?? []))].map((name) => ({
    name,
    color: COLORS[name],
    x: rpm,
    y: modes.map((mode, i) =>
      mode && ((i > 0 && names[i] === name) || names[i + 1] === name) ? mode[quantity] : Number.NaN,
    ),
  }));
}

export const mapSection: Section<'criticalSpeedMap'> = (rotor, options, context) => {
  const points = criticalSpeedMap(rotor, { ...options, ...progressOf(context, 'Critical-speed map') });
  writeTable(
    context,
    'critical_speed_map',
    ['stiffness', 'mode', 'rpm'],
    points.flatMap(({ stiffness, criticalRpm }) => criticalRpm.map((rpm, i) => [stiffness, i + 1, rpm])),
  );
  const series = Array.from({ length: options.modes }, (_, i) => ({
    name: `mode ${i + 1}`,
    x: points.map(({ stiffness }) => stiffness),
    y: points.map(({ criticalRpm }) => criticalRpm[i] ?? Number.NaN),
  }));
  const caption = 'Undamped forward critical speeds, on equal isotropic bearings.';
  context.figures(() => [
    {
      kind: 'chart',
      title: 'Critical-speed map',
      caption,
      x: { label: 'Bearing stiffness (N/m)', log: true },
      y: { ...SPEED_AXIS, log: true },
      series,
    },
  ]);
};
