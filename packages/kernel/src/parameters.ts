import type { Range } from './range.ts';
import type { Extrapolation, Points, TabulatedFunction } from './tabulated.ts';

/** Exponents of the base quantities; `{}` is dimensionless. */
export interface Dimension {
  readonly stress?: number;
  readonly length?: number;
  readonly time?: number;
  readonly temperature?: number;
}

interface Described {
  readonly meaning: string;
  /** Code_Aster's keyword, accepted in place of the English name. */
  readonly keyword?: string;
  /** May be left out although it has no default. */
  readonly optional?: true;
}

interface Numeric extends Described {
  readonly dimension: Dimension;
  /** A further factor of the dimension: the n-th root of `of`, where n is the parameter named `order`. */
  readonly rootDimension?: { readonly of: Dimension; readonly order: string };
  readonly range: Range;
  readonly default?: number;
  /** Usual values in MPa, mm, s and °C. Test generators draw from them; they are never a default. */
  readonly typical: readonly [number, number];
}

/** A number that may depend on temperature. */
export interface CoefficientDescription extends Numeric {
  readonly kind: 'coefficient';
}

/** A plain number. */
export interface ConstantDescription extends Numeric {
  readonly kind: 'constant';
}

export interface ChoiceDescription extends Described {
  readonly kind: 'choice';
  /** Each option's English name, with Code_Aster's value for it. */
  readonly options: Readonly<Record<string, string | number>>;
  readonly default?: string;
}

/** A list of [abscissa, value] points. */
export interface CurveDescription extends Described {
  readonly kind: 'curve';
  readonly variable: string;
  /** Of the abscissas, then of the values. */
  readonly dimensions: readonly [Dimension, Dimension];
  readonly typical: Points;
}

/** Any number of like sets of parameters, such as one for each back stress. */
export interface ListDescription extends Described {
  readonly kind: 'list';
  readonly item: ParameterDescriptions;
  /** Usual lengths. */
  readonly typical: readonly [number, number];
}

export type ParameterDescription =
  CoefficientDescription | ConstantDescription | ChoiceDescription | CurveDescription | ListDescription;

/** A law's parameters, by English name. */
export type ParameterDescriptions = Readonly<Record<string, ParameterDescription>>;

export interface TemperatureTable {
  readonly temperature: Points;
  /** `refuse` if omitted. */
  readonly outside?: Extrapolation;
}

export type ParameterValue = number | string | Points | TemperatureTable | readonly Parameters[];

/** Plain data as a user writes it: by English name or by keyword, in any case. */
export type Parameters = { readonly [name: string]: ParameterValue | undefined };

type Checked<D> = D extends CoefficientDescription
  ? TabulatedFunction
  : D extends ConstantDescription
    ? number
    : D extends ChoiceDescription
      ? keyof D['options']
      : D extends ListDescription
        ? readonly CheckedParameters<D['item']>[]
        : Points;

/** What a law is built from: checked values by English name, defaults filled in. */
export type CheckedParameters<P extends ParameterDescriptions> = {
  readonly [Name in keyof P]: P[Name] extends { optional: true } ? Checked<P[Name]> | undefined : Checked<P[Name]>;
};
