import { InputError } from '@asterion/kernel';
import { cellCount, meshDimension, nodeCount } from '@asterion/mesh';
import { encode } from 'fast-png';
import { escaped, extent, FONT, formatNumber, INK, MUTED, roundDown } from '../text.ts';
import { colorBar, label, moved, overlayLegend, overlayLines, overlayPoints, scaleBar, triad } from './annotations.ts';
import { Camera, defaultView, FACE_ON, frameOf, sizesOf } from './camera.ts';
import { colorScale } from './colors.ts';
import { DENSITY, paint } from './paint.ts';
import type { Picture } from './picture.ts';
import { skinOf } from './skin.ts';

const PAGE_WIDTH = 980;
const BAR_WIDTH = 130;
const FOOT = 64;
const [LEAST_HEIGHT, MOST_HEIGHT] = [230, 540];
/** The share of the model's size that the largest displacement is magnified to, at most. */
const VISIBLE_SHARE = 0.08;

/** A standalone SVG. The mesh is a bitmap within it, so that its size does not grow with the number of cells. */
export function pictureSvg(picture: Picture, { width = PAGE_WIDTH }: { readonly width?: number } = {}): string {
  checkLengths(picture);
  const { mesh, field, displacement, overlays = [] } = picture;
  const magnification = picture.displacementScale ?? visibleScale(picture);
  const points = displacement ? mesh.coordinates.map((x, i) => x + magnification * displacement[i]) : mesh.coordinates;
  const sizes = sizesOf(points);
  const isPlane = !picture.view && meshDimension(mesh) < 3 && sizes[2] <= 1e-9 * Math.max(...sizes);
  const frame = frameOf(picture.view ?? (isPlane ? FACE_ON : defaultView(sizesOf(mesh.coordinates))));
  const room = width - (field ? BAR_WIDTH : 0);
  const seen = joined([points, ...(isPlane ? [mesh.coordinates] : []), ...overlays.map(overlayPoints)]);
  const camera = new Camera(frame, seen, { width: room - 20, height: MOST_HEIGHT, margin: 12 });
  const scale = field ? colorScale(field) : { low: 0, high: 0, colors: [] };
  const bitmap = paint(picture, { skin: skinOf(mesh), camera, points, scale, isPlane });

  const legend = overlayLegend(overlays, room);
  const body = Math.max(camera.height, field ? LEAST_HEIGHT : 0);
  const height = legend.height + body + FOOT;
  const barHeight = Math.min(body, 360);
  const image =
    `<image width="${bitmap.width / DENSITY}" height="${bitmap.height / DENSITY}" ` +
    `href="data:image/png;base64,${base64(encode({ ...bitmap, channels: 3 }))}"/>`;
  const note = magnification === 1 ? 'Deformed shape, to scale' : `Displacements × ${formatNumber(magnification)}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" `,
    `font-family="${FONT}" font-size="12" fill="${INK}" role="img" aria-label="${escaped(picture.title)}">`,
    moved(
      (room - camera.width) / 2,
      legend.height + (body - camera.height) / 2,
      image + overlayLines(overlays, camera),
    ),
    moved(8, 0, legend.svg),
    field ? moved(width - BAR_WIDTH + 34, (height - barHeight) / 2, colorBar(field, scale, barHeight)) : '',
    moved(40, height - 26, triad(frame)),
    displacement ? label(note, room / 2, height - 18, `text-anchor="middle" fill="${MUTED}"`) : '',
    moved(room - 20, height - 12, scaleBar(camera)),
    '</svg>',
  ].join('');
}

function checkLengths({ mesh, field, displacement }: Picture): void {
  const expected = field?.location === 'cell' ? cellCount(mesh) : nodeCount(mesh);
  if (field && field.values.length !== expected) {
    const message = `The field needs one value for each of ${expected} ${field.location}s, but has ${field.values.length}.`;
    throw new InputError(message, { path: ['field', 'values'] });
  }
  if (
    displacement &&
    !(displacement.length === mesh.coordinates.length && Float64Array.from(displacement).every(Number.isFinite))
  ) {
    throw new InputError('The displacement needs three finite numbers for each node.', { path: ['displacement'] });
  }
}

function visibleScale({ mesh, displacement = [] }: Picture): number {
  const [, largest] = extent(Float64Array.from(displacement, Math.abs));
  const scale = (VISIBLE_SHARE * Math.max(...sizesOf(mesh.coordinates))) / largest;
  // Beyond this, the displacement is round-off.
  return scale > 1 && scale < 1e9 ? roundDown(scale) : 1;
}

function joined(arrays: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  return btoa(text);
}
