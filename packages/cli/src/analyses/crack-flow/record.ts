import type { FlowPoint } from '@asterion/crack-flow';
import type { CrackState, LipCell } from '@asterion/crack-flow/coupling';
import { rounded } from '@asterion/kernel';
import type { Block, Chart } from '@asterion/report';
import type { Context, TableWriter } from '../../analysis.ts';

type Quantity = keyof FlowPoint | keyof LipCell;
type Leak = Omit<CrackState, 'cells'> & { readonly cells: readonly Partial<Record<Quantity, number>>[] };

const QUANTITIES: readonly Quantity[] = [
  'abscissa',
  'opening',
  'pressure',
  'temperature',
  'velocity',
  'liquidFraction',
  'filmCoefficient',
  'heatFlux',
];
const TOTALS = ['massFlow', 'airFlow', 'vapourFlow', 'liquidFlow', 'heatToWall'] as const;
/** The title of each plotted profile, its unit, and the factor from SI. */
const PLOTS: readonly (readonly [Quantity, string, string, number])[] = [
  ['pressure', 'Pressure', 'MPa', 1e-6],
  ['temperature', 'Fluid temperature', '°C', 1],
  ['opening', 'Opening', 'µm', 1e6],
  ['velocity', 'Velocity', 'm/s', 1],
  ['liquidFraction', 'Liquid', '% of the mass', 100],
  ['heatFlux', 'Heat flux into the wall', 'kW/m²', 1e-3],
];
const PLOTTED_INSTANTS = 5;

const columnName = (key: string) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The tables `flow` and `profiles`, the summary and the charts, for either kind of study. */
export class LeakRecord {
  private readonly context: Context;
  private readonly quantities: readonly Quantity[];
  private readonly flow: TableWriter;
  private readonly profiles: TableWriter;
  private readonly plotted: ReadonlySet<number>;
  /** The states whose profiles are plotted: those at the chosen instants, and the latest. */
  private readonly kept: { readonly time: number; readonly leaks: readonly Leak[] }[];

  constructor(extras: readonly Quantity[], instants: readonly number[], context: Context) {
    this.context = context;
    this.kept = context.keep('leaks', { states: [] }).states;
    this.quantities = [...QUANTITIES, ...extras];
    this.flow = context.stepTable('flow', ['time', 'crack', ...TOTALS.map(columnName), 'least_opening', 'choked']);
    this.profiles = context.stepTable('profiles', ['time', 'crack', ...this.quantities.map(columnName)]);
    const spacing = (instants.length - 1) / (PLOTTED_INSTANTS - 1);
    this.plotted = new Set(Array.from({ length: PLOTTED_INSTANTS }, (_, i) => instants[Math.round(i * spacing)]));
    context.figures(() => this.charts());
  }

  add(time: number, leaks: readonly Leak[]): void {
    for (const leak of leaks) {
      this.flow.add([time, leak.name, ...TOTALS.map((key) => leak[key]), leak.leastOpening, leak.choked]);
      for (const cell of leak.cells)
        this.profiles.add([time, leak.name, ...this.quantities.map((key) => cell[key] ?? null)]);
      for (const warning of leak.warnings) this.context.warn(warning);
    }
    if (!this.plotted.has(this.kept.at(-1)?.time ?? Number.NaN)) this.kept.pop();
    this.kept.push({ time, leaks });
    const totals = TOTALS.map((key) => [columnName(key), leaks.reduce((sum, leak) => sum + leak[key], 0)]);
    this.context.summarise({ ...Object.fromEntries(totals), choked: leaks.some(({ choked }) => choked) });
  }

  private charts(): Block[] {
    const names = this.kept[0]?.leaks.map(({ name }) => name) ?? [];
    const against = (column: string, title: string, label: string): Chart => ({
      kind: 'chart',
      title,
      x: { label: 'Time (s)' },
      y: { label },
      series: names.map((name, i) => {
        const [x, y] = ['time', column].map((key) =>
          this.flow.column(key).filter((_, row) => row % names.length === i),
        );
        return { name, x, y };
      }),
    });
    const histories = [
      against('mass_flow', 'Leak rate', 'Mass flow (kg/s)'),
      against('heat_to_wall', 'Heat given to the walls', 'Power (W)'),
    ];
    return [
      ...(this.kept.length > 1 ? histories : []),
      ...names.flatMap((name, i) => this.profileCharts(i, names.length > 1 ? `"${name}"` : 'the crack')),
    ];
  }

  private profileCharts(index: number, crack: string): Chart[] {
    return PLOTS.flatMap(([key, title, unit, factor]): Chart[] => {
      const series = this.kept.map(({ time, leaks }) => ({
        name: this.kept.length > 1 ? `${rounded(time)} s` : undefined,
        x: leaks[index].cells.map(({ abscissa }) => abscissa ?? Number.NaN),
        y: leaks[index].cells.map((cell) => factor * (cell[key] ?? Number.NaN)),
      }));
      if (series.every(({ y }) => y.every((value) => value === 0))) return [];
      return [
        {
          kind: 'chart',
          title: `${title} along ${crack}`,
          x: { label: 'From the inlet (m)' },
          y: { label: `${title} (${unit})` },
          series,
        },
      ];
    });
  }
}
