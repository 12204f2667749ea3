import { InputError } from './errors.ts';

export type Points = readonly (readonly [number, number])[];

/** What a table gives beyond its ends: an error, the end value, or the end segment's line. */
export const EXTRAPOLATIONS = ['refuse', 'constant', 'linear'] as const;
export type Extrapolation = (typeof EXTRAPOLATIONS)[number];

export interface TableOptions {
  /** What the abscissa is, for messages. */
  readonly variable: string;
  readonly outside: Extrapolation;
}

/** A function given by points, linear between them. */
export class TabulatedFunction {
  readonly abscissas: Float64Array;
  readonly values: Float64Array;
  readonly isConstant: boolean;
  private readonly options: TableOptions;

  constructor(points: Points, options: TableOptions) {
    checkPoints(points, options.variable);
    this.abscissas = Float64Array.from(points, (point) => point[0]);
    this.values = Float64Array.from(points, (point) => point[1]);
    this.isConstant = points.length === 1;
    this.options = options;
  }

  static constant(value: number): TabulatedFunction {
    return new TabulatedFunction([[0, value]], { variable: 'abscissa', outside: 'constant' });
  }

  /** A table of one point has that value everywhere, even where `x` is not given. */
  at(x: number): number {
    return this.isConstant ? this.values[0] : this.interpolate(x);
  }

  /** Whether `x` lies between the first and last points, to round-off. */
  covers(x: number): boolean {
    const first = this.abscissas[0];
    const last = this.abscissas[this.abscissas.length - 1];
    const slack = 1e-12 * (Math.abs(first) + Math.abs(last));
    return this.isConstant || (x >= first - slack && x <= last + slack);
  }

  private interpolate(x: number): number {
    const { abscissas, values } = this;
    const last = abscissas.length - 1;
    if (this.options.outside !== 'linear' && !(x > abscissas[0] && x < abscissas[last])) {
      if (Number.isNaN(x) || (this.options.outside === 'refuse' && !this.covers(x))) throw this.outsideError(x);
      return values[x <= abscissas[0] ? 0 : last];
    }
    let low = 0;
    for (let high = last; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (abscissas[middle] <= x) low = middle;
      else high = middle;
    }
    const share = (x - abscissas[low]) / (abscissas[low + 1] - abscissas[low]);
    return values[low] + share * (values[low + 1] - values[low]);
  }

  private outsideError(x: number): InputError {
    const { variable } = this.options;
    if (Number.isNaN(x)) return new InputError(`A value depends on the ${variable}, which is not given.`);
    return new InputError(
      `The ${variable} ${x} is outside the table, which runs from ${this.abscissas[0]} to ${this.abscissas.at(-1)}. ` +
        'Add points, or set "outside" to constant or linear.',
    );
  }
}

/** Throws unless `points` are pairs of finite numbers with increasing abscissas. */
export function checkPoints(points: unknown, variable: string): asserts points is Points {
  if (!Array.isArray(points) || points.length === 0) {
    throw new InputError(`Expected a list of [${variable}, value] pairs, such as [[0, 0], [1, 5]].`);
  }
  points.forEach((point, i) => {
    if (!Array.isArray(point) || point.length !== 2 || !point.every(Number.isFinite)) {
      throw new InputError(`Point ${i + 1} must be a pair of numbers [${variable}, value].`, { path: [i] });
    }
    if (i > 0 && point[0] <= points[i - 1][0]) {
      const message = `The ${variable} must increase from point to point, but ${point[0]} follows ${points[i - 1][0]}.`;
      throw new InputError(message, { path: [i] });
    }
  });
}
