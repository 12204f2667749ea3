import type { Mesh } from '@asterion/mesh';

/** A plane mesh is seen from +z; a solid or a shell, in a shaded parallel projection. */
export interface Picture {
  readonly kind: 'picture';
  readonly title: string;
  readonly caption?: string;
  readonly mesh: Mesh;
  readonly field?: PictureField;
  /** x, y and z of each node in turn. */
  readonly displacement?: ArrayLike<number>;
  /** If omitted, a round factor that makes the displacement visible. */
  readonly displacementScale?: number;
  /** The direction from the model to the eye. */
  readonly view?: readonly [number, number, number];
  /** Draws the edges of the cells; if omitted, wherever they are large enough to be told apart. */
  readonly cellEdges?: boolean;
  readonly overlays?: readonly Overlay[];
}

export interface PictureField {
  /** Heads the colour bar. */
  readonly label: string;
  readonly location: 'node' | 'cell';
  /** One per node or cell. A value that is not finite is drawn grey. */
  readonly values: ArrayLike<number>;
  /** The ends of the colour bar; the field's own extremes if omitted. */
  readonly range?: readonly [number, number];
  /** The number of contour bands, 12 if omitted. */
  readonly bands?: number | 'smooth';
  /** `rainbow` if omitted. `diverging` is centred on zero. */
  readonly palette?: 'rainbow' | 'viridis' | 'diverging';
}

/** A polyline drawn over the picture, such as a crack or a strut; a single point is a dot. It is not displaced. */
export interface Overlay {
  /** [x, y] or [x, y, z]. */
  readonly points: readonly (readonly number[])[];
  /** For the legend. Overlays of one name share a colour and an entry. */
  readonly name?: string;
  /** A CSS colour. */
  readonly color?: string;
  /** In pixels; 2 if omitted. */
  readonly width?: number;
  readonly dashed?: boolean;
  /** Written halfway between its ends, if they are far enough apart. */
  readonly label?: string;
}
