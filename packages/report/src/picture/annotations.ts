import { escaped, extent, formatNumber, INK, MUTED, PALETTE, roundDown } from '../text.ts';
import type { Camera, Frame } from './camera.ts';
import type { ColorScale } from './colors.ts';
import type { Overlay, PictureField } from './picture.ts';

const MOST_TICKS = 12;
const AXIS_COLORS = ['#c0392b', '#2a9155', '#1f5fa8'];

const short = (value: number) => Number(value.toFixed(1));

export const label = (text: string, x: number, y: number, attributes = ''): string =>
  `<text x="${short(x)}" y="${short(y)}" dy="0.35em" ${attributes}>${escaped(text)}</text>`;

export const moved = (x: number, y: number, content: string): string =>
  `<g transform="translate(${short(x)} ${short(y)})">${content}</g>`;

/** An upright bar from (0, 0) down, with its label along its left side and the field's extremes below. */
export function colorBar(field: PictureField, { low, high, colors }: ColorScale, height: number): string {
  const [least, greatest] = extent(Float64Array.from(field.values));
  if (least > greatest) return label('no values', 0, height / 2);
  const step = height / colors.length;
  const bands = colors.map(
    (rgb, i) =>
      `<rect y="${short(height - (i + 1) * step)}" width="18" height="${short(step + (i > 0 ? 0.5 : 0))}" fill="rgb(${rgb})"/>`,
  );
  const count =
    colors.length <= MOST_TICKS ? colors.length : ([10, 8, 7, 6, 5].find((n) => colors.length % n === 0) ?? 4);
  const digits =
    high > low ? Math.min(3 + Math.max(0, Math.ceil(Math.log10(Math.abs(low + high) / (high - low) / 2))), 10) : 5;
  const tick = (share: number) => {
    const value = low + share * (high - low);
    const shown = Math.abs(value) < 1e-9 * (high - low) ? 0 : value;
    return label(formatNumber(shown, digits, Math.max(-low, high)), 25, (1 - share) * height);
  };
  return [
    ...bands,
    `<rect width="18" height="${height}" fill="none" stroke="${MUTED}" stroke-width="0.6"/>`,
    ...(high > low ? Array.from({ length: count + 1 }, (_, i) => tick(i / count)) : [tick(0.5)]),
    label(
      field.label,
      -height / 2,
      -14,
      'transform="rotate(-90)" text-anchor="middle" font-size="13" font-weight="600"',
    ),
    label(`max ${formatNumber(greatest, digits + 1)}`, 0, -20, `fill="${MUTED}"`),
    label(`min ${formatNumber(least, digits + 1)}`, 0, height + 20, `fill="${MUTED}"`),
  ].join('');
}

/** The model's axes, from (0, 0). */
export function triad([right, down]: Frame): string {
  const arms = ['x', 'y', 'z'].map((name, k) => {
    const length = Math.hypot(right[k], down[k]);
    if (length < 0.05) return '';
    const reach = 26 + 8 / length;
    const line = `<path d="M0 0L${short(26 * right[k])} ${short(26 * down[k])}" stroke="${AXIS_COLORS[k]}" stroke-width="1.8"/>`;
    return line + label(name, reach * right[k], reach * down[k], `text-anchor="middle" fill="${AXIS_COLORS[k]}"`);
  });
  return arms.join('');
}

/** A round length in the model's units, ending at (0, 0). */
export function scaleBar({ pixelsPerUnit }: Camera): string {
  const length = roundDown(130 / pixelsPerUnit);
  const pixels = short(length * pixelsPerUnit);
  const bar = `<path d="M0 -4v4h-${pixels}v-4" fill="none" stroke="${MUTED}"/>`;
  return bar + label(formatNumber(length), -pixels / 2, -10, `text-anchor="middle" fill="${MUTED}"`);
}

export const overlayPoints = ({ points }: Overlay): Float64Array =>
  Float64Array.from(points.flatMap(([x, y, z = 0]) => [x, y, z]));

const namesOf = (overlays: readonly Overlay[]) => [...new Set(overlays.flatMap(({ name }) => name ?? []))];

function strokeOf({ name, color, width = 2, dashed }: Overlay, names: readonly string[]): string {
  const paint = color ?? (name === undefined ? INK : PALETTE[names.indexOf(name) % PALETTE.length]);
  const dashes = dashed ? `stroke-dasharray="${short(3 * width)} ${short(2 * width)}"` : 'stroke-linecap="round"';
  return `fill="none" stroke="${escaped(paint)}" stroke-width="${short(width)}" stroke-linejoin="round" ${dashes}`;
}

/** Each line lies on a white halo, which keeps it legible over any colour. */
export function overlayLines(overlays: readonly Overlay[], camera: Camera): string {
  const names = namesOf(overlays);
  const drawn = overlays.filter(({ points }) => points.length > 0);
  const paths = drawn.map((overlay) => {
    const pixels = camera.project(overlayPoints(overlay));
    return `M${overlay.points.map((_, i) => `${short(pixels[3 * i])} ${short(pixels[3 * i + 1])}`).join('L')}h0`;
  });
  const halo = ({ width = 2, points }: Overlay) => strokeOf({ points, color: '#fff', width: width + 2 }, names);
  return [
    ...drawn.map((overlay, i) => `<path d="${paths[i]}" ${halo(overlay)} opacity="0.8"/>`),
    ...drawn.map((overlay, i) => `<path d="${paths[i]}" ${strokeOf(overlay, names)}/>`),
    ...drawn.map((overlay) => overlayLabel(overlay, camera)),
  ].join('');
}

function overlayLabel(overlay: Overlay, camera: Camera): string {
  if (!overlay.label) return '';
  const pixels = camera.project(overlayPoints(overlay));
  const last = 3 * (overlay.points.length - 1);
  const [dx, dy] = [pixels[last] - pixels[0], pixels[last + 1] - pixels[1]];
  if (Math.hypot(dx, dy) < 40) return '';
  const text = label(overlay.label, 4 - 3.3 * overlay.label.length, 0);
  return moved(
    pixels[0] + dx / 2,
    pixels[1] + dy / 2,
    `<g stroke="#fff" stroke-width="4" paint-order="stroke">${text}</g>`,
  );
}

/** Rows of entries from (0, 0), within `width`. */
export function overlayLegend(overlays: readonly Overlay[], width: number): { svg: string; height: number } {
  const names = namesOf(overlays);
  let [x, y, svg] = [0, 12, ''];
  for (const name of names) {
    const overlay = overlays.filter((candidate) => candidate.name === name)[0];
    const entryWidth = 52 + 6.6 * name.length;
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + 20];
    svg += moved(x, y, `<path d="M0 0h24" ${strokeOf({ ...overlay, width: 3 }, names)}/>${label(name, 31, 0)}`);
    x += entryWidth;
  }
  return { svg, height: names.length > 0 ? y + 14 : 0 };
}
