import { AnalysisError } from '@asterion/kernel';
import type { Highs } from 'highs';
import { equilibrate, noTruss } from './statics.ts';
import {
  type Bar,
  directionOf,
  heldDirections,
  largestLoad,
  lengthOf,
  nodalSums,
  type Strengths,
  strainFor,
  type Truss,
} from './truss.ts';

/** A bar on offer, with its cost per unit force and the forces that it may take. */
export interface Offer {
  readonly bar: Bar;
  readonly tieCost: number;
  readonly strutCost: number;
  readonly mayBeTie: boolean;
  readonly maxCompression: number;
}

/** The bars that work, in equilibrium to round-off. */
export interface Layout {
  readonly truss: Truss;
  readonly forces: Float64Array;
}

/** Smaller forces, over the largest load, are the solver's noise. */
const IDLE = 1e-9;

let loading: Promise<Highs> | undefined;
function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS entry, whose default export is one level deeper.
  loading ??= import('highs').then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}

export function offerOf(truss: Truss, bar: Bar, strengths: Strengths): Offer {
  const [tieCost, strutCost] = [1, -1].map((sign) => lengthOf(truss, bar) * strainFor(sign, strengths));
  return { bar, tieCost, strutCost, mayBeTie: true, maxCompression: Infinity };
}

const term = (factor: number, name: string) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;

/** In CPLEX's LP format, scaled so that the largest load and the largest cost are 1. */
function programmeOf(truss: Truss, offers: readonly Offer[]): string | undefined {
  const scale = largestLoad(truss);
  const dearest = offers.reduce((most, { tieCost, strutCost }) => Math.max(most, tieCost, strutCost), 0);
  const [held, loads] = [heldDirections(truss), nodalSums(truss, [])];
  const rows = Array.from(held, (): string[] => []);
  const [costs, bounds]: string[][] = [[], []];
  for (const [i, { bar, tieCost, strutCost, mayBeTie, maxCompression }] of offers.entries()) {
    const direction = directionOf(truss, bar);
    const addColumn = (name: string, sign: number, cost: number) => {
      costs.push(term(cost / dearest, name));
      for (const [k, cosine] of direction.entries()) {
        if (Math.abs(cosine) < 1e-12) continue;
        rows[2 * bar[0] + k].push(term(sign * cosine, name));
        rows[2 * bar[1] + k].push(term(-sign * cosine, name));
      }
    };
    if (mayBeTie) addColumn(`t${i}`, 1, tieCost);
    addColumn(`c${i}`, -1, strutCost);
    if (maxCompression < Infinity) bounds.push(`c${i} <= ${maxCompression / scale}`);
  }
  if (rows.some((row, i) => row.length === 0 && !held[i] && Math.abs(loads[i]) > IDLE * scale)) return undefined;
  const equations = rows.flatMap((row, i) =>
    held[i] || row.length === 0 ? [] : [`r${i}: ${row.join('\n')} = ${-loads[i] / scale}`],
  );
  return ['Minimize', 'cost:', ...costs, 'Subject To', ...equations, 'Bounds', ...bounds, 'End'].join('\n');
}

/** The cheapest forces in equilibrium, by linear programming; undefined if there are none. */
export async function cheapestLayout(truss: Truss, offers: readonly Offer[]): Promise<Layout | undefined> {
  const programme = offers.length > 0 && programmeOf(truss, offers);
  if (!programme) return undefined;
  const solution = (await loadHighs()).solve(programme, { presolve: 'off', primal_feasibility_tolerance: 1e-9 });
  if (/infeasible/i.test(solution.Status)) return undefined;
  if (solution.Status !== 'Optimal')
    throw new AnalysisError(`The linear programme ended with the status "${solution.Status}".`);
  const columns: Readonly<Record<string, { Primal: number } | undefined>> = solution.Columns;
  const working = offers
    .map(({ bar }, i) => ({ bar, share: (columns[`t${i}`]?.Primal ?? 0) - (columns[`c${i}`]?.Primal ?? 0) }))
    .filter(({ share }) => Math.abs(share) > IDLE);
  const chosen = { ...truss, bars: working.map(({ bar }) => bar) };
  const start = working.map(({ share }) => share * largestLoad(truss));
  const forces = equilibrate(chosen, start.map(Math.abs), start);
  return forces && { truss: chosen, forces };
}

/** The forces of least strain energy on the given bars, by linear programming. Idle bars are left out. */
export async function optimalLayout(truss: Truss, strengths: Strengths): Promise<Layout> {
  const layout = await cheapestLayout(
    truss,
    truss.bars.map((bar) => offerOf(truss, bar, strengths)),
  );
  if (!layout) throw noTruss();
  return layout;
}
