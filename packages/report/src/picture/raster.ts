import type { ColorScale } from './colors.ts';
import { STRIDE } from './patch.ts';

/** Samples along each side of a pixel of the image; averaging them smooths the edges. */
export const OVERSAMPLING = 2;

const NO_VALUE_COLOR = [203, 210, 220];
/** In samples: how far a face is pushed back at most, so that the lines lying on it stay in front. */
const MOST_OFFSET = 12;
/** In samples: a greater step in depth is a silhouette. */
const SILHOUETTE_STEP = 36;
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
  private readonly color: Uint8Array;
  /** The darkest line over each sample, so that lines which overlap do not add up. */
  private readonly ink: Uint8Array;

  constructor(width: number, height: number, scale: ColorScale) {
    this.width = width * OVERSAMPLING;
    this.height = height * OVERSAMPLING;
    this.scale = scale;
    this.depth = new Float32Array(this.width * this.height).fill(FAR);
    this.color = new Uint8Array(3 * this.depth.length).fill(255);
    this.ink = new Uint8Array(this.depth.length);
  }

  /** The value is interpolated and then coloured, so that contours run through the cells. */
  triangle(v: Float64Array, first: number, second: number, third: number): void {
    const [a, b, c] = [STRIDE * first, STRIDE * second, STRIDE * third];
    const [x0, y0] = [v[a], v[a + 1]];
    const [x1, y1, x2, y2] = [v[b] - x0, v[b + 1] - y0, v[c] - x0, v[c + 1] - y0];
    const area = x1 * y2 - x2 * y1;
    if (!(Math.abs(area) > 1e-12)) return;
    const [z1, z2] = [v[b + 2] - v[a + 2], v[c + 2] - v[a + 2]];
    const slope = Math.hypot(z1 * y2 - z2 * y1, z2 * x1 - z1 * x2) / Math.abs(area);
    const z0 = v[a + 2] - Math.min(0.5 + 2.5 * slope, MOST_OFFSET);
    const { width, depth, color } = this;
    const { low, high, colors } = this.scale;
    const perValue = high > low ? colors.length / (high - low) : 0;
    const left = Math.max(Math.ceil(x0 + Math.min(0, x1, x2)), 0);
    const right = Math.min(x0 + Math.max(0, x1, x2), width - 1);
    const bottom = Math.min(y0 + Math.max(0, y1, y2), this.height - 1);
    for (let y = Math.max(Math.ceil(y0 + Math.min(0, y1, y2)), 0); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const s = ((x - x0) * y2 - (y - y0) * x2) / area;
        const t = ((y - y0) * x1 - (x - x0) * y1) / area;
        if (s < -1e-9 || t < -1e-9 || s + t > 1 + 1e-9) continue;
        const at = y * width + x;
        const z = z0 + s * z1 + t * z2;
        if (z <= depth[at]) continue;
        depth[at] = z;
        const value = (1 - s - t) * v[a + 3] + s * v[b + 3] + t * v[c + 3];
        const light = (1 - s - t) * v[a + 4] + s * v[b + 4] + t * v[c + 4];
        const band = Math.min(Math.max(Math.floor((value - low) * perValue), 0), colors.length - 1);
        const rgb = Number.isFinite(value) ? colors[band] : NO_VALUE_COLOR;
        for (let k = 0; k < 3; k++) color[3 * at + k] = light * rgb[k] + 0.5;
      }
    }
  }

  /** Draw every triangle first: they hide the line. */
  line(v: Float64Array, from: number, to: number, { width: thickness, darkness }: Pen): void {
    const [a, b] = [STRIDE * from, STRIDE * to];
    const [dx, dy, dz] = [v[b] - v[a], v[b + 1] - v[a + 1], v[b + 2] - v[a + 2]];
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
    const { width, height, color, ink } = this;
    const pixels = new Uint8Array(color.length / OVERSAMPLING ** 2);
    for (let y = 0, out = 0; y < height; y += OVERSAMPLING) {
      for (let x = 0; x < width; x += OVERSAMPLING) {
        for (let k = 0; k < 3; k++) {
          let sum = 0;
          for (let row = y; row < y + OVERSAMPLING; row++) {
            const start = row * width + x;
            for (let at = start; at < start + OVERSAMPLING; at++) sum += color[3 * at + k] * (255 - ink[at]);
          }
          pixels[out++] = sum / (255 * OVERSAMPLING ** 2);
        }
      }
    }
    return pixels;
  }
}
