import { Spectrum, type Tensor } from '@asterion/kernel';

/** The stress depends on the choice of axes where damages are equal, so round-off must not turn them. */
const DIAGONAL = 1e-7 * Math.SQRT2;

/** The two axes of each Mandel component. */
export const FIRST_AXIS: readonly number[] = [0, 1, 2, 0, 0, 1];
export const SECOND_AXIS: readonly number[] = [0, 1, 2, 1, 2, 2];

/** The principal axes of a tensor; the global ones if it is all but diagonal. Tensors are read at a place in an array. */
export class Frame {
  readonly values: Float64Array;
  /** The six unit Mandel tensors of the frame, in global components, one per row. */
  readonly basis = new Float64Array(36);
  private readonly spectrum = new Spectrum();
  private readonly copy: Tensor = new Float64Array(6);

  constructor() {
    this.values = this.spectrum.values;
  }

  set(source: Float64Array, at: number): void {
    const { copy, basis } = this;
    for (let i = 0; i < 6; i++) copy[i] = source[at + i];
    const normal = Math.max(Math.abs(copy[0]), Math.abs(copy[1]), Math.abs(copy[2]));
    const shear = Math.max(Math.abs(copy[3]), Math.abs(copy[4]), Math.abs(copy[5]));
    if (shear <= DIAGONAL * normal) copy[3] = copy[4] = copy[5] = 0;
    this.spectrum.decompose(copy);
    const { axes } = this.spectrum;
    for (let k = 0; k < 6; k++) {
      const u = 3 * FIRST_AXIS[k];
      const v = 3 * SECOND_AXIS[k];
      const along = k < 3 ? 1 : Math.SQRT2;
      const across = k < 3 ? Math.SQRT1_2 : 1;
      for (let i = 0; i < 3; i++) basis[6 * k + i] = along * axes[u + i] * axes[v + i];
      basis[6 * k + 3] = across * (axes[u] * axes[v + 1] + axes[u + 1] * axes[v]);
      basis[6 * k + 4] = across * (axes[u] * axes[v + 2] + axes[u + 2] * axes[v]);
      basis[6 * k + 5] = across * (axes[u + 1] * axes[v + 2] + axes[u + 2] * axes[v + 1]);
    }
  }

  /** The components along the axes: the normal ones alone if `local` has three places. */
  project(source: Float64Array, at: number, local: Float64Array): void {
    const { basis } = this;
    for (let k = 0; k < local.length; k++) {
      let sum = 0;
      for (let i = 0; i < 6; i++) sum += basis[6 * k + i] * source[at + i];
      local[k] = sum;
    }
  }

  /** Adds the tensor that has the given three or six components along the axes. */
  add(local: Float64Array, target: Float64Array, at: number): void {
    const { basis } = this;
    for (let k = 0; k < local.length; k++) {
      const value = local[k];
      for (let i = 0; i < 6; i++) target[at + i] += value * basis[6 * k + i];
    }
  }

  /** As `add`, in place of what was there. */
  write(local: Float64Array, target: Float64Array, at: number): void {
    for (let i = 0; i < 6; i++) target[at + i] = 0;
    this.add(local, target, at);
  }
}
