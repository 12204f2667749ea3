import { InputError } from '@asterion/kernel';
import { cross, unit } from '@asterion/kernel/geometry';
import { extent } from '../text.ts';

export type Vector = readonly [number, number, number];

/** The extent of points along x, y and z. */
const boundsOf = (points: Float64Array): [number, number][] =>
  [0, 1, 2].map((axis) => {
    const along = new Float64Array(points.length / 3);
    for (let i = 0; i < along.length; i++) along[i] = points[3 * i + axis];
    return extent(along);
  });

export const sizesOf = (points: Float64Array): number[] =>
  boundsOf(points).map(([least, greatest]) => greatest - least);

/** The directions of the picture's right, down and towards the eye. */
export type Frame = readonly [Vector, Vector, Vector];

export const FACE_ON: Vector = [0, 0, 1];

/** z is up, unless the eye looks mostly along it; then y is. */
export function frameOf(view: Vector): Frame {
  const eye = unit(view);
  if (!eye.every(Number.isFinite))
    throw new InputError('The view needs a direction, such as [1, -2, 1].', { path: ['view'] });
  const right = unit(cross(Math.abs(eye[2]) > 0.7 ? [0, 1, 0] : [0, 0, 1], eye));
  return [right, cross(right, eye), eye];
}

/** An oblique view that favours the body's broadest side. */
export function defaultView([x, y, z]: readonly number[]): Vector {
  if (z < 0.5 * Math.min(x, y)) return [0.42, 0.34, 1];
  return x < 0.5 * y ? [1, -0.65, 0.55] : [0.65, -1, 0.55];
}

/** A parallel projection onto pixels, with the depth in pixels too, growing towards the eye. */
export class Camera {
  readonly frame: Frame;
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
  private readonly origin: readonly number[];

  /** Fits the points within `width` × `height`, and takes the size that they need. */
  constructor(frame: Frame, points: Float64Array, limits: { width: number; height: number; margin: number }) {
    const { width, height, margin } = limits;
    const bounds = boundsOf(turned(frame, points));
    const [across, down] = bounds.map(([least, greatest]) => greatest - least);
    const fit = Math.min((width - 2 * margin) / across, (height - 2 * margin) / down);
    this.frame = frame;
    this.pixelsPerUnit = Number.isFinite(fit) ? fit : 1;
    this.width = Math.round(across * this.pixelsPerUnit + 2 * margin);
    this.height = Math.round(down * this.pixelsPerUnit + 2 * margin);
    this.origin = bounds.map(([least]) => least - margin / this.pixelsPerUnit);
  }

  project(points: Float64Array, magnification = 1): Float64Array {
    const factor = magnification * this.pixelsPerUnit;
    return turned(this.frame, points).map((value, i) => factor * (value - this.origin[i % 3]));
  }
}

function turned(frame: Frame, points: Float64Array): Float64Array {
  return points.map((_, i) => {
    const axis = frame[i % 3];
    const at = i - (i % 3);
    return axis[0] * points[at] + axis[1] * points[at + 1] + axis[2] * points[at + 2];
  });
}
