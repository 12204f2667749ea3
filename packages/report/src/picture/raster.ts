import type { ColorScale } from './colors.ts';
import { STRIDE } from './patch.ts';

/** Samples along each side of a pixel of the image; averaging them smooths the edges. */
export const OVERSAMPLING = 2;

const BACKGROUND = [255, 255, 255];
const NO_VALUE_COLOR = [203, 210, 220];
/** The palette holds those two, then the bands. */
const [NO_VALUE, FIRST_BAND] = [1, 2];
/** In samples: how far a face is pushed back at most, so that the lines lying on it stay in front. */
const MOST_OFFSET = 12;
/** In samples: a greater step in depth is a silhouette. */
const SILHOUETTE_STEP = 36;
/** In samples: neighbouring triangles overlap by this much, so that round-off opens no seam. */
const SEAM = 1e-7;
const FAR = -1e30;

export interface Pen {
  /** In samples. */
  readonly width: number;
  /** From 0, unseen, to 1, black. */
  readonly darkness: number;
}

/** A depth-buffered canvas. A vertex is x, y, depth, value and light, in a flat array. */
export class Raster {
  private readonly width: number;
  private readonly height: number;
  private readonly scale: ColorScale;
  private readonly depth: Float32Array;
  /** A place in the palette. */
  private readonly color: Uint8Array;
  private readonly light: Uint8Array;
  /** The darkest line over each sample, so that lines which overlap do not add up. */
  private readonly ink: Uint8Array;

  constructor(width: number, height: number, scale: ColorScale) {
    this.width = width * OVERSAMPLING;
    this.height = height * OVERSAMPLING;
    this.scale = scale;
    this.depth = new Float32Array(this.width * this.height).fill(FAR);
    this.color = new Uint8Array(this.depth.length);
    this.light = new Uint8Array(this.depth.length).fill(255);
    this.ink = new Uint8Array(this.depth.length);
  }

  /** The value is interpolated and then coloured, so that contours run through the cells. */
  triangle(v: Float64Array, first: number, second: number, third: number): void {
    const a = STRIDE * first;
    const b = STRIDE * second;
    const c = STRIDE * third;
    if (!setGradients(v, a, b, c)) return;
    const { width, depth, color, light } = this;
    const { low, high, colors } = this.scale;
    const perValue = high > low ? colors.length / (high - low) : 0;
    const offset = Math.min(0.5 + 2.5 * Math.sqrt(perX[2] ** 2 + perY[2] ** 2), MOST_OFFSET);
    const top = Math.max(Math.ceil(Math.min(v[a + 1], v[b + 1], v[c + 1])), 0);
    const bottom = Math.min(Math.max(v[a + 1], v[b + 1], v[c + 1]), this.height - 1);
    for (let y = Math.min(top, this.height) | 0; y <= bottom; y++) {
      span[0] = Infinity;
      span[1] = -Infinity;
      widenSpan(v, a, b, y);
      widenSpan(v, b, c, y);
      widenSpan(v, c, a, y);
      const dy = y - v[a + 1];
      const right = Math.min(span[1] + SEAM, width - 1);
      // Whole numbers by `| 0`, which keeps the loop's indices out of floating point.
      for (let x = Math.min(Math.max(Math.ceil(span[0] - SEAM), 0), width) | 0; x <= right; x++) {
        const at = y * width + x;
        const dx = x - v[a];
        const z = v[a + 2] + perX[2] * dx + perY[2] * dy - offset;
        if (z <= depth[at]) continue;
        const band = (v[a + 3] + perX[3] * dx + perY[3] * dy - low) * perValue;
        depth[at] = z;
        color[at] = Number.isFinite(band) ? FIRST_BAND + Math.min(Math.max(band, 0), colors.length - 1) : NO_VALUE;
        light[at] = Math.min(255 * (v[a + 4] + perX[4] * dx + perY[4] * dy) + 0.5, 255);
      }
    }
  }

  /** Draw every triangle first: they hide the line. */
  line(v: Float64Array, from: number, to: number, { width: thickness, darkness }: Pen): void {
    const a = STRIDE * from;
    const dx = v[STRIDE * to] - v[a];
    const dy = v[STRIDE * to + 1] - v[a + 1];
    const dz = v[STRIDE * to + 2] - v[a + 2];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
    const { width, height, depth, ink } = this;
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const left = Math.round(v[a] + t * dx - (thickness - 1) / 2);
      const top = Math.round(v[a + 1] + t * dy - (thickness - 1) / 2);
      for (let y = Math.max(top, 0); y < Math.min(top + thickness, height); y++) {
        for (let x = Math.max(left, 0); x < Math.min(left + thickness, width); x++) {
          const at = y * width + x;
          if (v[a + 2] + t * dz >= depth[at]) ink[at] = Math.max(ink[at], 255 * darkness);
        }
      }
    }
  }

  /** Outlines curved surfaces where they turn away from the eye. */
  silhouettes(darkness: number): void {
    const { width, depth, ink } = this;
    for (let at = width; at < depth.length; at++) {
      const step = Math.max(Math.abs(depth[at] - depth[at - 1]), Math.abs(depth[at] - depth[at - width]));
      if (step > SILHOUETTE_STEP) ink[at] = ink[at - 1] = ink[at - width] = 255 * darkness;
    }
  }

  /** Red, green and blue of each pixel, by rows. */
  pixels(): Uint8Array {
    const { width, height, color, light, ink } = this;
    const palette = Float64Array.from([BACKGROUND, NO_VALUE_COLOR, ...this.scale.colors].flat());
    const pixels = new Uint8Array((3 * color.length) / OVERSAMPLING ** 2);
    const perWeight = 1 / (255 * OVERSAMPLING) ** 2;
    for (let y = 0, out = 0; y < height; y += OVERSAMPLING) {
      for (let x = 0; x < width; x += OVERSAMPLING) {
        let red = 0;
        let green = 0;
        let blue = 0;
        for (let row = y; row < y + OVERSAMPLING; row++) {
          for (let at = row * width + x, end = at + OVERSAMPLING; at < end; at++) {
            const weight = light[at] * (255 - ink[at]) * perWeight;
            red += weight * palette[3 * color[at]];
            green += weight * palette[3 * color[at] + 1];
            blue += weight * palette[3 * color[at] + 2];
          }
        }
        pixels[out++] = red + 0.5;
        pixels[out++] = green + 0.5;
        pixels[out++] = blue + 0.5;
      }
    }
    return pixels;
  }
}

/** Of the triangle being drawn: the change of each vertex number per sample, and its ends in the current row. */
const perX = new Float64Array(STRIDE);
const perY = new Float64Array(STRIDE);
const span = new Float64Array(2);

/** False for a triangle seen edge-on. */
function setGradients(v: Float64Array, a: number, b: number, c: number): boolean {
  const x1 = v[b] - v[a];
  const y1 = v[b + 1] - v[a + 1];
  const x2 = v[c] - v[a];
  const y2 = v[c + 1] - v[a + 1];
  const area = x1 * y2 - x2 * y1;
  for (let k = 2; k < STRIDE; k++) {
    perX[k] = ((v[b + k] - v[a + k]) * y2 - (v[c + k] - v[a + k]) * y1) / area;
    perY[k] = ((v[c + k] - v[a + k]) * x1 - (v[b + k] - v[a + k]) * x2) / area;
  }
  return Math.abs(area) > 1e-3;
}

function widenSpan(v: Float64Array, from: number, to: number, y: number): void {
  const share = (y - v[from + 1]) / (v[to + 1] - v[from + 1]);
  if (!(share >= 0 && share <= 1)) return;
  const x = v[from] + share * (v[to] - v[from]);
  if (x < span[0]) span[0] = x;
  if (x > span[1]) span[1] = x;
}
