import { cellCount } from '@asterion/mesh';
import { type BarOptions, chooseBars, type Designer, LAYERS, type Layer } from '@asterion/reinforcement';
import type { Block, Table } from '@asterion/report';
import type { ElementResult } from './envelopes.ts';
import type { Plan } from './source.ts';

export const TITLES = {
  xBottom: 'Bottom x bars',
  xTop: 'Top x bars',
  yBottom: 'Bottom y bars',
  yTop: 'Top y bars',
  shear: 'Links',
};

/** From m²/m to cm²/m, rounded up. */
export const shownArea = (area: number): number => Math.ceil(area * 1e6 - 1e-6) / 100 + 0;

export function steelMaps(results: readonly ElementResult[], plan: Plan | undefined): Block[] {
  const areas = (name: keyof typeof TITLES) => results.map(({ design }) => 1e4 * (design.steel?.[name] ?? Number.NaN));
  if (!plan) {
    if (results.every(({ design }) => !design.steel)) return [];
    const x = results.map((_, i) => i + 1);
    const series = LAYERS.map((name) => ({ name: TITLES[name], x, y: areas(name), style: 'points' as const }));
    const caption = 'Failed elements have no point. Add the columns x and y to the forces for maps.';
    return [
      { kind: 'chart', title: 'Steel', caption, x: { label: 'element, in order' }, y: { label: 'cm²/m' }, series },
    ];
  }
  const map = (title: string, label: string, byElement: readonly number[], caption?: string): Block => {
    const values = new Float64Array(cellCount(plan.mesh)).fill(Number.NaN);
    for (const [i, { element }] of results.entries()) values[plan.cells.get(element) ?? -1] = byElement[i];
    return { kind: 'picture', title, caption, mesh: plan.mesh, field: { label, location: 'cell', values } };
  };
  const statuses = results.map(({ design }) => ['ok', 'warning', 'failed'].indexOf(design.status));
  const caption = statuses.includes(2) ? 'Grey elements FAILED: no steel makes them safe.' : undefined;
  return [
    ...(statuses.some(Boolean) ? [map('Status', '0 ok, 1 warning, 2 failed', statuses)] : []),
    ...([...LAYERS, 'shear'] as const)
      .filter((name) => areas(name).some((area) => area > 0))
      .map((name) => map(TITLES[name], name === 'shear' ? 'cm²/m²' : 'cm²/m', areas(name), caption)),
  ];
}

/** Bars that suit every one of `results`, within 9.3.1.1(3) and what the crack width assumed. */
function suggestion(
  results: readonly ElementResult[],
  layer: Layer,
  limits: readonly BarOptions[],
): (string | number)[] {
  const area = results.reduce((most, { design }) => Math.max(most, design.steel?.[layer] ?? 0), 0);
  if (area === 0) return [0, 'none needed', 0];
  const least = (key: keyof BarOptions) => limits.reduce((value, limit) => Math.min(value, limit[key]), Infinity);
  const bars = chooseBars(area, { maxSpacing: least('maxSpacing'), maxDiameter: least('maxDiameter') });
  if (!bars) return [shownArea(area), 'one layer is not enough: redesign with the cover of two', '–'];
  return [shownArea(area), `Ø${1000 * bars.diameter} at ${1000 * bars.spacing} mm`, Math.floor(1e6 * bars.area) / 100];
}

export function barSchedule(results: readonly ElementResult[], designers: readonly Designer[]): Table {
  const limits = designers.map(({ section: { thickness, topCover, bottomCover, checks, crack } }): BarOptions => {
    const cover = Math.min(topCover, bottomCover);
    const fit = { maxSpacing: 2 * thickness, maxDiameter: Math.min(cover / 2, thickness / 8) };
    if (!checks.has('crack-width')) return fit;
    return {
      maxSpacing: Math.min(fit.maxSpacing, 5 * cover),
      maxDiameter: Math.min(fit.maxDiameter, crack.barDiameter),
    };
  });
  const sound = results.filter(({ design }) => design.steel);
  const rows = LAYERS.flatMap((layer) => {
    const sorted = sound.toSorted((a, b) => (a.design.steel?.[layer] ?? 0) - (b.design.steel?.[layer] ?? 0));
    const peak = sorted.at(-1);
    if (!peak) return [];
    const most = sorted.slice(0, Math.ceil(0.75 * sorted.length));
    return [
      [TITLES[layer], `the peak, element ${peak.element}`, ...suggestion(sorted, layer, limits)],
      ...(sorted.length >= 20
        ? [[TITLES[layer], 'the lighter three quarters', ...suggestion(most, layer, limits)]]
        : []),
    ];
  });
  const failures = results.length - sound.length;
  return {
    kind: 'table',
    title: 'Suggested bars',
    caption: failures > 0 ? `These bars do NOT cover the ${failures} failed element(s).` : undefined,
    columns: ['layer', 'for', 'needed, cm²/m', 'bars', 'provided, cm²/m'],
    rows,
  };
}
