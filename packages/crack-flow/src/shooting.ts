import { AnalysisError, findRoot } from '@asterion/kernel';
import { Duct, type FlowModel, type Station } from './duct.ts';
import type { Entry } from './entry.ts';
import { march } from './march.ts';

export interface Shooting {
  readonly model: FlowModel;
  readonly entry: Entry;
  readonly inletPressure: number;
  readonly outletPressure: number;
  readonly tolerance: number;
}

export interface Shot {
  readonly massFlow: number;
  readonly stations: readonly Station[];
  readonly choked: boolean;
}

const [COARSE, FINE] = [0.2, 0.04];

/** The largest flow that reaches the outlet with at least its pressure, looked for downwards from `ceiling`. */
export function findFlow(shooting: Shooting, ceiling: number): Shot {
  const rough = search(shooting, { guess: ceiling, spread: 2, resolution: COARSE, tolerance: 2e-3 });
  return search(shooting, { guess: rough.massFlow, spread: 1.004, resolution: FINE, tolerance: shooting.tolerance });
}

function search(
  { model, entry, inletPressure, outletPressure }: Shooting,
  { guess, spread, resolution, tolerance }: Record<'guess' | 'spread' | 'resolution' | 'tolerance', number>,
): Shot {
  const { channel, heating } = model;
  const inner = [...channel.knots, ...(heating?.wall.abscissas ?? [])].filter((z) => z > 0 && z < channel.length);
  const knots = [...new Set(inner)].sort((a, b) => a - b).concat(channel.length);
  let passing: Omit<Shot, 'choked'> = { massFlow: 0, stations: [] };
  let failing = { massFlow: Infinity, z: 0, pressure: 0 };
  const margins = new Map<number, number>();

  /** Positive if the crack could pass more; continuous where the flow is not choked. */
  const margin = (massFlow: number): number => {
    const known = margins.get(massFlow);
    if (known !== undefined) return known;
    const start = entry.at(massFlow / channel.at(0).area);
    const stations = start ? march(new Duct(model, massFlow, start), knots, resolution) : [];
    const { z, pressure } = stations.at(-1) ?? { z: 0, pressure: outletPressure };
    const surplus = (pressure ** 2 - outletPressure ** 2) / (inletPressure ** 2 - outletPressure ** 2);
    const value = z < channel.length ? Math.min(surplus, 0) - (channel.length - z) / channel.length : surplus;
    if (value >= 0 && massFlow > passing.massFlow) passing = { massFlow, stations };
    if (value < 0 && massFlow < failing.massFlow) failing = { massFlow, z, pressure: start ? pressure : inletPressure };
    margins.set(massFlow, value);
    return value;
  };

  for (
    let flow = guess, factor = spread;
    passing.massFlow === 0 || failing.massFlow === Infinity;
    factor = Math.min(factor ** 2, 2)
  ) {
    if (!(flow > 1e-12 * guess && flow < 1e12 * guess)) {
      throw new AnalysisError(
        'No steady flow was found. The pressure difference may be too small to lift the fluid to the outlet.',
      );
    }
    flow = margin(flow) >= 0 ? flow * factor : flow / factor;
  }
  findRoot(margin, passing.massFlow, failing.massFlow, tolerance * passing.massFlow);
  // At a true limit, the flow that passes is in much the same state where the other chokes. If not, the two lie either
  // side of a jump, as where a front of condensation leaps.
  const abreast = passing.stations.find(({ z }) => z >= failing.z)?.pressure ?? 0;
  const choked = failing.z < channel.length && failing.pressure > abreast / 4 && margin(passing.massFlow) > 0;
  return { ...passing, choked };
}
