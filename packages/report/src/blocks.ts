import type { Picture } from './picture/picture.ts';
import type { ShaftDrawing } from './shaft-drawing.ts';

export type Value = number | string | boolean | null;

/** Every text is shown as it is, never read as markup. */
export interface Report {
  readonly title: string;
  readonly subtitle?: string;
  /** Why the analysis stopped; omitted if it ran to its end. */
  readonly failure?: string;
  /** Stands in red in place of "Done", where the analysis ran to its end but rejects its subject. */
  readonly rejection?: string;
  readonly warnings?: readonly string[];
  readonly summary?: Readonly<Record<string, Value>>;
  readonly blocks: readonly Block[];
}

export type Block = Chart | Picture | ShaftDrawing | Table | Note | Listing;

export interface Chart {
  readonly kind: 'chart';
  readonly title: string;
  readonly caption?: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly Series[];
  readonly rules?: readonly Rule[];
  /** One unit is as long on both axes, as an orbit or a path needs. */
  readonly equalAxes?: boolean;
  /** It takes the whole width of the page, even beside other charts. */
  readonly wide?: boolean;
}

export interface ChartAxis {
  readonly label: string;
  /** Points that are not positive are left out. */
  readonly log?: boolean;
  /** That of the data if omitted. */
  readonly range?: readonly [number, number];
}

/** Points are joined in the order given; one that is not finite leaves a gap. */
export interface Series {
  /** For the legend. Series of one name share a colour and an entry. */
  readonly name?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** `line` if omitted. */
  readonly style?: 'line' | 'dashed' | 'points' | 'line-points';
  /** A CSS colour. */
  readonly color?: string;
}

/** A line across the chart at one value of an axis, such as a critical speed or a limit. */
export interface Rule {
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly label?: string;
}

/** A long table shows its first and last rows. */
export interface Table {
  readonly kind: 'table';
  readonly title: string;
  readonly caption?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

export interface Note {
  readonly kind: 'note';
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/** Preformatted text, folded until it is opened. */
export interface Listing {
  readonly kind: 'listing';
  readonly title: string;
  readonly text: string;
}
