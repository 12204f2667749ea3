import {
  AnalysisError,
  COMPONENTS,
  checkedChoice,
  checkedCount,
  checkedNumber,
  InputError,
  type Law,
  type Points,
  TabulatedFunction,
} from '@asterion/kernel';
import { drivePoint } from '@asterion/material-point';
import { largest, sumOfSquares } from './measures.ts';
import type { CalibrationData, TestCurve } from './problem.ts';
import type { CurveFit } from './result.ts';

/** Undefined if the law refuses its parameters or cannot follow the test. By name, since a user's law may bring its own kernel. */
export function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Error && ['InputError', 'AnalysisError'].includes(error.name)) return undefined;
    throw error;
  }
}

function check(curve: TestCurve): void {
  const {
    strain,
    stress,
    time = strain.map((_, i) => i),
    weight = 1,
    steps = 1,
    component = 'xx',
    control = 'strain',
  } = curve;
  for (const [key, values] of Object.entries({ strain, stress, time })) {
    if (values.length !== strain.length || values.length < 2) {
      throw new InputError(`A curve needs 2 points at least, and as many values of ${key} as of strain.`);
    }
    const bad = values.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw new InputError(`The ${key} of point ${bad + 1} is not a finite number.`);
    if (largest(values) === 0) throw new InputError(`The ${key} of this curve is zero throughout.`);
  }
  const late = time.findIndex((t, i) => (i === 0 ? t < 0 : t <= time[i - 1]));
  if (late >= 0)
    throw new InputError(
      `Times must increase from 0, but point ${late + 1} has ${time[late]}. Give each test its own curve.`,
    );
  checkedNumber(weight, 'weight', { above: 0 });
  checkedCount(steps, 'steps');
  checkedChoice(component, 'component', COMPONENTS);
  checkedChoice(control, 'control', ['strain', 'stress']);
}

/** A test curve, and its simulation. */
export class Experiment {
  readonly name: string;
  readonly curve: TestCurve;
  readonly weight: number;
  private readonly time: readonly number[];
  private readonly imposed: Points;
  private readonly measured: readonly number[];
  private readonly scales: readonly number[];
  private readonly instants: readonly number[];

  constructor(curve: TestCurve, index: number, residuals: CalibrationData['residuals']) {
    check(curve);
    const { component = 'xx', control = 'strain', steps, conditions = {} } = curve;
    if (conditions.strain?.[component] !== undefined || conditions.stress?.[component] !== undefined) {
      throw new InputError(`The curve itself drives the component ${component}: impose only the others.`);
    }
    this.name = curve.name ?? `curve ${index + 1}`;
    this.curve = curve;
    this.weight = curve.weight ?? 1;
    this.time = curve.time ?? curve.strain.map((_, i) => i + 1);
    this.measured = control === 'strain' ? curve.stress : curve.strain;
    const size = largest(this.measured);
    this.scales = this.measured.map((value) => (residuals === 'relative' ? Math.abs(value) || Number.NaN : size));

    const points = this.time.map((t, i) => [t, curve[control][i]] as const);
    const initial = (control === 'strain' ? conditions.initialStrain : conditions.initialStress)?.[component] ?? 0;
    this.imposed = this.time[0] > 0 ? [[0, initial], ...points] : points;
    const end = this.time[this.time.length - 1];
    this.instants = steps
      ? Array.from({ length: steps }, (_, k) => end * ((k + 1) / steps))
      : this.time.filter((t) => t > 0);
  }

  /** The response at each point. `halved` cuts every step in two; `slowness` stretches time. */
  simulate(law: Law, { halved = false, slowness = 1 } = {}): number[] {
    const { component = 'xx', control = 'strain', conditions = {} } = this.curve;
    const instants = halved ? this.instants.flatMap((t, i, all) => [(t + (all[i - 1] ?? 0)) / 2, t]) : this.instants;
    const slowed: Law = {
      ...law,
      integrate: (step, response) => law.integrate({ ...step, timeStep: slowness * step.timeStep }, response),
    };
    const result = drivePoint({
      ...conditions,
      [control]: { ...conditions[control], [component]: this.imposed },
      law: slowness === 1 ? law : slowed,
      times: instants,
    });
    if (result.failure) throw new AnalysisError(`${this.name}: ${result.failure}`);
    const values = result.column(`${control === 'strain' ? 'sig' : 'eps'}_${component}`);
    const points = result.column('time').map((t, i) => [t, values[i]] as const);
    const response = new TabulatedFunction(points, { variable: 'time', outside: 'constant' });
    return this.time.map((t) => response.at(t));
  }

  compare(computed: readonly number[]): CurveFit {
    const residuals = computed.map((value, i) => (value - this.measured[i]) / this.scales[i]);
    const counted = residuals.filter((residual) => !Number.isNaN(residual));
    return { name: this.name, computed, residuals, rms: Math.sqrt(sumOfSquares(counted) / counted.length) };
  }

  /** The root mean square of the change between two simulations, on the scale of the residuals. */
  gap(a: readonly number[], b: readonly number[]): number {
    return this.compare(a.map((value, i) => value - b[i] + this.measured[i])).rms;
  }
}
