import type { TestCurve } from './problem.ts';

/** The share of the strain that may be plastic on the elastic line. */
const LINEARITY = 0.03;
/** Between the recalls of successive back stresses. */
const SPREAD = 6;

/** What the first loading of a uniaxial test shows directly, reading it as σ = σy + Q (1 − e^(−γ εᵖ)). */
export interface Estimates {
  readonly youngModulus: number;
  readonly yieldStress: number;
  /** Q, up to the asymptote. */
  readonly saturation: number;
  /** γ, the slope at the origin over Q. */
  readonly rate: number;
  /** Of the stress against total strain, over the second half. */
  readonly finalSlope: number;
}

type Point = readonly [strain: number, stress: number];

/** Up to the first reversal, as an equivalent tension. */
function firstLoading({ strain, stress, component = 'xx', conditions }: TestCurve): Point[] {
  const isShear = component[0] !== component[1];
  const [strain0, stress0] = [conditions?.initialStrain?.[component] ?? 0, conditions?.initialStress?.[component] ?? 0];
  const points: Point[] = [];
  let peak = 0;
  const size = strain.reduce((most, value) => Math.max(most, Math.abs(value - strain0)), 0);
  for (const [i, value] of strain.entries()) {
    const reached = Math.abs(value - strain0);
    if (reached < peak - 0.02 * size) break;
    if (reached <= peak) continue;
    peak = reached;
    points.push([
      (isShear ? 2 / Math.sqrt(3) : 1) * reached,
      (isShear ? Math.sqrt(3) : 1) * Math.abs(stress[i] - stress0),
    ]);
  }
  return points;
}

/** Undefined if the curve shows no yielding. */
export function estimate(curve: TestCurve, knownModulus: number | undefined): Estimates | undefined {
  const points = firstLoading(curve);
  const [lastStrain, top] = points.at(-1) ?? [0, 0];
  const early = points.filter(([, stress], i) => i === 0 || stress < 0.4 * top);
  const sum = (term: (point: Point) => number) => early.reduce((total, point) => total + term(point), 0);
  const E = knownModulus ?? sum(([e, s]) => e * s) / sum(([e]) => e * e);
  const plastic = ([strain, stress]: Point) => strain - stress / E;
  const isElastic = points.map((point) => plastic(point) <= LINEARITY * point[0]);
  const knee = Math.max(isElastic.lastIndexOf(true), 0);
  if (!(E > 0) || knee >= points.length - 1) return undefined;

  const yieldStress = points[knee][1];
  const saturation = Math.max(top - yieldStress, 0.01 * top);
  // Half of the saturation is reached at εᵖ = ln 2 / γ: the slope at the origin, but less exposed to noise.
  const flowing = points.slice(knee + 1);
  const half = flowing.find(([, stress]) => stress >= yieldStress + saturation / 2) ?? flowing[0];
  const [middleStrain, middleStress] = points[Math.floor((knee + points.length - 1) / 2)];
  return {
    youngModulus: E,
    yieldStress,
    saturation,
    rate: Math.LN2 / plastic(half),
    finalSlope: (top - middleStress) / (lastStrain - middleStrain),
  };
}

/**
 * A start for a parameter of a hardening metal, by its English name. Back stress `index` of `count` takes an equal share
 * C/γ of the saturation. The recalls are set apart, since equal ones would stay equal.
 */
export function startFor(name: string, index: number, count: number, estimates: Estimates): number | undefined {
  const { youngModulus, yieldStress, saturation, rate, finalSlope } = estimates;
  const recall = rate * SPREAD ** ((count - 1) / 2 - index);
  const starts: Record<string, number> = {
    youngModulus,
    yieldStress,
    tangentModulus: finalSlope,
    recall,
    modulus: (recall * saturation) / count,
    finalYieldStress: yieldStress + (count > 0 ? 0.3 : 1) * saturation,
    isotropicRate: count > 0 ? rate / 20 : rate,
  };
  return starts[name];
}
