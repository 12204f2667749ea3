import { contract, findRoot, InputError, type TabulatedFunction, type Tensor } from '@asterion/kernel';
import type { NumberedPart, Structure } from '../model/structure.ts';
import type { ControlEquation, Line } from './equation.ts';

/** Positive if a strain takes a point further than the step allows; convex in that strain. */
type Excess = (strain: Tensor) => number;

interface Criterion {
  readonly which: 'local' | 'driving';
  excessAt(part: NumberedPart, point: number, old: Tensor, advance: number): Excess;
  /** Whether a root may make the load factor negative. */
  mayReverse(oldStrains: readonly Float64Array[]): boolean;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** max Δε : ε⁻ / ‖ε⁻‖ = τ; where there is no strain yet, ‖Δε‖ stands in. */
export function strainControl(structure: Structure, history: TabulatedFunction): ControlEquation {
  return pointwiseControl(usable(structure.parts, 'strain'), history, {
    which: 'local',
    excessAt(_part, _point, old, advance) {
      const size = Math.sqrt(contract(old, old));
      return (strain) =>
        (size > 0 ? contract(strain, old) / size - size : Math.sqrt(contract(strain, strain))) - advance;
    },
    mayReverse: (old) => old.some((strains) => strains.some(Boolean)),
  });
}

/** max (d* − d⁻) = τ, with d* the damage that the strain calls for. */
export function damageControl(structure: Structure, history: TabulatedFunction): ControlEquation {
  const damageable = structure.parts.filter(({ region }) => region.law.damageExcess);
  return pointwiseControl(usable(damageable, 'damage'), history, {
    which: 'driving',
    excessAt({ region, elements }, point, old, advance) {
      const state = { ...elements.points.stateOf(point), strain: old };
      return (strain) => region.law.damageExcess?.(state, strain, advance) ?? -1;
    },
    mayReverse: () => false,
  });
}

function usable(parts: readonly NumberedPart[], key: string): NumberedPart[] {
  const kept = parts.filter(({ elements, region }) => elements.strains && !region.law.traits.finiteStrain);
  if (kept.length > 0) return kept;
  const law = key === 'damage' ? ' and a damage law, such as mazars' : '';
  throw new InputError(`Control by ${key} needs displacement or grad-epsi elements in small strain${law}.`, {
    path: [key],
  });
}

function pointwiseControl(
  parts: readonly NumberedPart[],
  history: TabulatedFunction,
  criterion: Criterion,
): ControlEquation {
  const strainsUnder = (vector: Float64Array) => parts.map((part) => strainsOf(part, vector, criterion.which));
  return {
    linear: false,
    predictable: false,
    forStep({ state, time }) {
      const advance = history.at(time) - history.at(state.time);
      const old = strainsUnder(state.values);
      const excesses = parts.map((part, i) =>
        Array.from({ length: old[i].length / 6 }, (_, point) =>
          criterion.excessAt(part, point, old[i].subarray(6 * point, 6 * point + 6), advance),
        ),
      );
      const mayReverse = criterion.mayReverse(old);
      const roots = ({ base, direction, loadFactor }: Line) =>
        admissibleEnds(excesses, strainsUnder(base), strainsUnder(direction)).filter(
          (root) => mayReverse || loadFactor + root >= 0,
        );
      return { advance, roots };
    },
  };
}

function strainsOf(
  { elements, unknowns, region }: NumberedPart,
  vector: Float64Array,
  which: Criterion['which'],
): Float64Array {
  const strains = new Float64Array(6 * elements.points.count);
  const values = new Float64Array(elements.layout.length);
  const perElement = strains.length / region.cells.length;
  for (let element = 0; element < region.cells.length; element++) {
    for (let i = 0; i < values.length; i++) values[i] = vector[unknowns[element * values.length + i]];
    elements.strains?.(element, values, which, strains.subarray(element * perElement));
  }
  return strains;
}

/** The ends of the interval of x over which every point admits `base + x · direction`; none if it is empty. */
function admissibleEnds(
  excesses: readonly Excess[][],
  base: readonly Float64Array[],
  direction: readonly Float64Array[],
): number[] {
  // No step changes a strain by 100%.
  const reach =
    1 /
    Math.max(...direction.map((strains) => strains.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0)));
  const strain = new Float64Array(6);
  let [low, high] = [-reach, reach];
  for (const [part, ofPart] of excesses.entries()) {
    for (const [point, excess] of ofPart.entries()) {
      const f = (x: number) => {
        for (let i = 0, k = 6 * point; i < 6; i++, k++) strain[i] = base[part][k] + x * direction[part][k];
        return excess(strain);
      };
      const [lowIsOut, highIsOut] = [f(low) > 0, f(high) > 0];
      if (!lowIsOut && !highIsOut) continue;
      const inside = !lowIsOut ? low : !highIsOut ? high : admissiblePoint(f, low, high);
      if (inside === undefined) return [];
      if (lowIsOut) low = findRoot(f, low, inside) ?? low;
      if (highIsOut) high = findRoot(f, inside, high) ?? high;
    }
  }
  return [low, high].filter((end) => Math.abs(end) < reach);
}

/** Golden-section search of a convex function, until it is not positive. */
function admissiblePoint(f: (x: number) => number, low: number, high: number): number | undefined {
  if (low < 0 && high > 0 && f(0) <= 0) return 0;
  for (let iteration = 0; iteration < 80; iteration++) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    const [atLeft, atRight] = [f(left), f(right)];
    if (Math.min(atLeft, atRight) <= 0) return atLeft <= 0 ? left : right;
    if (atLeft < atRight) high = right;
    else low = left;
  }
  return undefined;
}
