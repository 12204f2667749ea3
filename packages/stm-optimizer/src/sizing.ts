import { checkedCount, checkedNumber } from '@asterion/kernel';
import { equilibrate, noTruss } from './statics.ts';
import { largestLoad, type SizedTruss, type Strengths, sized, stressFor, type Truss } from './truss.ts';

/** Of the fully stressed sizing. */
export interface SizingOptions {
  /** SECTION_MINI; if omitted, the steel for a ten-thousandth of the largest load. */
  readonly minArea?: number;
  /** NMAX_ITER; 150 if omitted. */
  readonly maxIterations?: number;
  /** RESI_RELA_SECTION; 1e-6 if omitted. */
  readonly sectionTolerance?: number;
  /** RESI_RELA_TOPO, where removal starts; 1e-5 if omitted. */
  readonly topologyTolerance?: number;
  /** CRIT_SECTION, the largest relative change of an area in one iteration; 0.5 if omitted. */
  readonly maxAreaChange?: number;
  /** CRIT_ELIM, the largest share of the bars removed; 0.1 if omitted. */
  readonly maxRemoved?: number;
}

/** Every iterate balances the loads and is sized for its own forces, so it is safe even if it has not converged. */
export interface Sizing extends SizedTruss {
  readonly converged: boolean;
  readonly iterations: number;
}

interface Iterate {
  readonly truss: Truss;
  readonly areas: readonly number[];
  readonly forces: ArrayLike<number>;
  readonly change: number;
  readonly iterations: number;
}

/** `usualArea` stands for an omitted `minArea`. */
export function sizingSettings(options: SizingOptions, usualArea: number): Required<SizingOptions> {
  const {
    minArea = usualArea,
    maxIterations = 150,
    sectionTolerance = 1e-6,
    maxAreaChange = 0.5,
    maxRemoved = 0.1,
  } = options;
  const { topologyTolerance = 10 * sectionTolerance } = options;
  return {
    minArea: checkedNumber(minArea, 'minArea', { above: 0 }),
    maxIterations: checkedCount(maxIterations, 'maxIterations'),
    sectionTolerance: checkedNumber(sectionTolerance, 'sectionTolerance', { above: 0 }),
    topologyTolerance: checkedNumber(topologyTolerance, 'topologyTolerance', { above: sectionTolerance }),
    maxAreaChange: checkedNumber(maxAreaChange, 'maxAreaChange', { above: 0, below: 1 }),
    maxRemoved: checkedNumber(maxRemoved, 'maxRemoved', { atLeast: 0, atMost: 1 }),
  };
}

/** Fully stressed sizing. The scheme `topo` also removes idle bars. */
export function fullyStressed(
  truss: Truss,
  strengths: Strengths,
  options: SizingOptions & { readonly scheme: 'section' | 'topo' },
): Sizing {
  const settings = sizingSettings(options, (1e-4 * largestLoad(truss)) / strengths.tieStress);
  const { minArea, maxIterations, sectionTolerance, maxAreaChange } = settings;
  const forcesOf = ({ truss, areas, forces }: Iterate) =>
    equilibrate(
      truss,
      areas.map((area, i) => area * (forces[i] > 0 ? strengths.steelModulus : strengths.concreteModulus)),
    );

  function iterate(start: Iterate, tolerance: number): Iterate {
    let state = start;
    for (let i = 0; i < maxIterations && state.change > tolerance; i++) {
      const forces = forcesOf(state);
      if (!forces && state.iterations === 0) throw noTruss();
      if (!forces) break;
      const old = state.areas;
      const areas = old.map((area, j) => {
        const target = Math.abs(forces[j]) / stressFor(forces[j], strengths);
        return Math.max(Math.min(target, (1 + maxAreaChange) * area), (1 - maxAreaChange) * area, minArea);
      });
      const change = Math.sqrt(areas.reduce((sum, area, j) => sum + (area / old[j] - 1) ** 2, 0));
      state = { truss: state.truss, areas, forces, change, iterations: state.iterations + 1 };
    }
    return state;
  }

  /** The least loaded of the bars at the smallest area go, as many as leave the loads balanced. */
  function pruned(state: Iterate): Iterate {
    const { areas, forces } = state;
    const idle = [...areas.keys()]
      .filter((i) => areas[i] <= minArea)
      .sort((a, b) => Math.abs(forces[a]) - Math.abs(forces[b]));
    for (
      let count = Math.min(idle.length, Math.floor(settings.maxRemoved * areas.length));
      count > 0;
      count = Math.floor(0.8 * count)
    ) {
      const removed = new Set(idle.slice(0, count));
      const kept = <T>(list: ArrayLike<T>) => Array.from(list).filter((_, i) => !removed.has(i));
      const trial = {
        ...state,
        truss: { ...truss, bars: kept(truss.bars) },
        areas: kept(areas),
        forces: kept(forces),
        change: Infinity,
      };
      if (forcesOf(trial)) return trial;
    }
    return state;
  }

  const firstArea = Math.max(largestLoad(truss) / strengths.strutStress, minArea);
  let state: Iterate = {
    truss,
    areas: truss.bars.map(() => firstArea),
    forces: truss.bars.map(() => 1),
    change: Infinity,
    iterations: 0,
  };
  if (options.scheme === 'topo') state = pruned(iterate(state, settings.topologyTolerance));
  state = iterate(state, sectionTolerance);
  return {
    ...sized(state.truss, state.forces, strengths, minArea),
    converged: state.change <= sectionTolerance,
    iterations: state.iterations,
  };
}
