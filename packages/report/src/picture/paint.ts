import { dot, unit } from '@asterion/kernel/geometry';
import type { CellType } from '@asterion/mesh';
import type { Camera } from './camera.ts';
import type { ColorScale } from './colors.ts';
import { normalOf, type Patch, patchOf, placeSample, type Sample, STRIDE } from './patch.ts';
import type { Picture, PictureField } from './picture.ts';
import { OVERSAMPLING, type Pen, Raster } from './raster.ts';
import type { Piece, Skin } from './skin.ts';

/** Pixels of the image for each pixel of the page, for fine screens and print. */
export const DENSITY = 1.5;

const SAMPLES_PER_PIXEL = DENSITY * OVERSAMPLING;
const MOST_DIVISIONS = 12;
/** From the upper left, a little behind the eye's shoulder. */
const LIGHT = unit([-0.25, -0.45, 1]);
const AMBIENT = 0.52;
const FEATURE: Pen = { width: 3, darkness: 0.8 };
const GHOST: Pen = { width: 2, darkness: 0.3 };

export interface Scene {
  readonly skin: Skin;
  readonly camera: Camera;
  /** The nodes, displaced. */
  readonly points: Float64Array;
  readonly scale: ColorScale;
  /** Face-on and unshaded, so that its colours are exactly those of the bar. */
  readonly isPlane: boolean;
}

export function paint(
  { mesh, field, displacement, cellEdges }: Picture,
  { skin, camera, points, scale, isPlane }: Scene,
) {
  const [width, height] = [camera.width, camera.height].map((size) => Math.ceil(size * DENSITY));
  const raster = new Raster(width, height, scale);
  const projected = camera.project(points, SAMPLES_PER_PIXEL);
  const cellSize = meanLength(skin.edges, projected) / SAMPLES_PER_PIXEL;
  const divisions = Math.min(Math.max(Math.ceil(cellSize / 4), 1), MOST_DIVISIONS);
  const types = new Set([...skin.faces, ...skin.edges].map(({ type }) => type));
  const patches = Object.fromEntries([...types].map((type) => [type, patchOf(type, divisions)])) as Record<
    CellType,
    Patch
  >;
  const vertices = new Float64Array(STRIDE * (divisions + 1) ** 2);

  for (const face of skin.faces) {
    const { samples, triangles } = patches[face.type];
    for (let i = 0; i < samples.length; i++) {
      placeSample(samples[i], face.nodes, projected, vertices, STRIDE * i);
      vertices[STRIDE * i + 3] = field ? valueAt(samples[i], face, field) : Number.NaN;
      const facing = isPlane ? 1 : Math.abs(dot(normalOf(samples[i], face.nodes, projected), LIGHT)) || 0;
      vertices[STRIDE * i + 4] = Math.min(1, AMBIENT + 0.56 * facing);
    }
    for (let i = 0; i < triangles.length; i += 3)
      raster.triangle(vertices, triangles[i], triangles[i + 1], triangles[i + 2]);
  }

  const stroke = (edge: Piece, nodes: Float64Array, pen: Pen) => {
    const { samples } = patches[edge.type];
    for (let i = 0; i < samples.length; i++) placeSample(samples[i], edge.nodes, nodes, vertices, STRIDE * i);
    for (let i = 1; i < samples.length; i++) raster.line(vertices, i - 1, i, pen);
  };
  const thin: Pen = { width: cellSize > 20 ? 2 : 1, darkness: cellSize > 20 ? 0.28 : 0.36 };
  for (const edge of skin.edges) {
    if (edge.isFeature) stroke(edge, projected, FEATURE);
    else if (cellEdges ?? cellSize > 4) stroke(edge, projected, thin);
  }
  if (!isPlane) raster.silhouettes(FEATURE.darkness);
  if (isPlane && displacement) {
    const undeformed = camera.project(mesh.coordinates, SAMPLES_PER_PIXEL);
    for (const edge of skin.edges) if (edge.isFeature) stroke(edge, undeformed, GHOST);
  }
  return { width, height, data: raster.pixels() };
}

function valueAt({ values: shape }: Sample, { nodes, cell }: Piece, { location, values }: PictureField): number {
  if (location === 'cell') return values[cell];
  let sum = 0;
  for (let a = 0; a < nodes.length; a++) sum += shape[a] * values[nodes[a]];
  return sum;
}

function meanLength(edges: readonly Piece[], points: Float64Array): number {
  const length = ({ nodes }: Piece) => {
    const [a, b] = [3 * nodes[0], 3 * nodes[1]];
    return Math.hypot(points[a] - points[b], points[a + 1] - points[b + 1], points[a + 2] - points[b + 2]);
  };
  return edges.reduce((sum, edge) => sum + length(edge), 0) / (edges.length || 1);
}
