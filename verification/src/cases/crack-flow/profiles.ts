import type { FlowResult } from '@asterion/crack-flow';
import type { CaseContext } from '../../case.ts';

export function plotProfiles(
  { plot }: CaseContext,
  quantity: 'pressure' | 'temperature',
  flows: Readonly<Record<string, FlowResult>>,
): void {
  const series = Object.entries(flows).map(([name, { profile }]) => ({
    name,
    x: profile.map(({ abscissa }) => abscissa),
    y: profile.map((point) => point[quantity]),
  }));
  const yLabel = `${quantity} (${quantity === 'pressure' ? 'Pa' : '°C'})`;
  plot({ title: `The ${quantity} along the crack`, xLabel: 'abscissa (m)', yLabel, series });
}
