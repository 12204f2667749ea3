import { escaped, extent, FONT, formatNumber, INK, MUTED, PALETTE, roundDown } from './text.ts';

/** A shaft line in section. Lengths are in one unit, which `axisLabel` names. */
export interface ShaftDrawing {
  readonly kind: 'shaft';
  readonly title: string;
  readonly caption?: string;
  readonly axisLabel: string;
  readonly elements: readonly {
    readonly start: number;
    readonly end: number;
    readonly outerDiameter: number;
    readonly innerDiameter: number;
    /** Dashed where it is not the outer one. */
    readonly stiffnessDiameter?: number;
  }[];
  readonly disks: readonly {
    readonly z: number;
    readonly diameter: number;
    readonly width: number;
    readonly label: string;
  }[];
  readonly marks: readonly { readonly z: number; readonly symbol: keyof typeof SYMBOLS; readonly label: string }[];
}

const [PAGE_WIDTH, MARGIN, TALLEST, THINNEST] = [940, 56, 260, 14];
const [SYMBOL_HEIGHT, LINE_HEIGHT, LETTER_WIDTH] = [26, 14, 6.6];

/** Each is drawn downwards from the shaft's surface; those of side −1 are mirrored to stand above it. */
const SYMBOLS = {
  bearing: { side: 1, color: PALETTE[2], path: 'M0 0v4l7 2.5l-14 4l14 4l-7 2.5v5m-12 0h24v3h-24z', isFilled: false },
  restraint: { side: 1, color: INK, path: 'M0 0l10 18h-20zM-14 22h28', isFilled: false },
  seal: { side: -1, color: PALETTE[3], path: 'M-8 3v12h16v-12M0 3v12', isFilled: false },
  crack: { side: -1, color: PALETTE[6], path: 'M0 -6l5 20h-10z', isFilled: true },
  unbalance: { side: -1, color: PALETTE[1], path: 'M0 0v10a5 5 0 1 0 .01 0z', isFilled: true },
} as const;

const px = (value: number) => value.toFixed(1);
const text = (x: number, y: number, content: string, color = INK) =>
  `<text x="${px(x)}" y="${px(y)}" fill="${color}" text-anchor="middle">${escaped(content)}</text>`;

/** A standalone SVG, to scale unless the shaft is too slender to be seen. */
export function shaftSvg(
  { elements, disks, marks, axisLabel }: ShaftDrawing,
  { width = PAGE_WIDTH }: { readonly width?: number } = {},
): string {
  const length = elements.at(-1)?.end ?? 1;
  const [, thickest] = extent(elements.map(({ outerDiameter }) => outerDiameter));
  const widest = Math.max(thickest, ...disks.map(({ diameter }) => diameter));
  const along = Math.min((width - 2 * MARGIN) / length, TALLEST / widest);
  const across = Math.min(Math.max(along, THINNEST / thickest), TALLEST / widest);
  const x = (z: number) => width / 2 + (z - length / 2) * along;
  const box = (from: number, to: number, diameter: number, style: string) =>
    `<rect x="${px(x(from))}" y="${px((-diameter * across) / 2)}" width="${px((to - from) * along)}" height="${px(diameter * across)}" ${style}/>`;
  const radiusAt = (z: number) => {
    const beside = elements.filter(({ start, end }) => start - 1e-6 * length <= z && z <= end + 1e-6 * length);
    const over = disks.filter((disk) => Math.abs(disk.z - z) <= disk.width / 2 + 1e-6 * length);
    return (across / 2) * Math.max(0, ...beside.map((e) => e.outerDiameter), ...over.map((disk) => disk.diameter));
  };

  const labels = new Labels();
  const hairline = elements.length > 200 ? 0 : 0.6;
  const parts = [
    ...disks.map(({ z, diameter, width }) => {
      const half = Math.max(width, 4 / along) / 2;
      return box(z - half, z + half, diameter, `fill="#b9d2ee" stroke="${PALETTE[0]}"`);
    }),
    ...elements.flatMap(({ start, end, outerDiameter, innerDiameter, stiffnessDiameter = outerDiameter }) => [
      box(start, end, outerDiameter, `fill="#d5dae2" stroke="${MUTED}" stroke-width="${hairline}"`),
      innerDiameter > 0 ? box(start, end, innerDiameter, 'fill="#fff"') : '',
      ...(stiffnessDiameter === outerDiameter ? [] : [-1, 1]).map(
        (side) =>
          `<path d="M${px(x(start))} ${px((side * stiffnessDiameter * across) / 2)}H${px(x(end))}" stroke="${PALETTE[1]}" stroke-dasharray="4 2"/>`,
      ),
    ]),
    `<path d="M${px(x(0) - 14)} 0H${px(x(length) + 14)}" stroke="${MUTED}" stroke-width=".7" stroke-dasharray="12 3 2 3"/>`,
    ...marks.map(({ z, symbol, label }) => {
      const { side, color, path, isFilled } = SYMBOLS[symbol];
      const place = `translate(${px(x(z))} ${px(side * radiusAt(z))}) scale(1 ${side})`;
      const shape = `<path transform="${place}" d="${path}" fill="${isFilled ? color : 'none'}" stroke="${color}" stroke-width="1.6"/>`;
      return shape + labels.place(x(z), side * (radiusAt(z) + SYMBOL_HEIGHT + 9), label, color);
    }),
    ...disks.map(({ z, label }) => labels.place(x(z), radiusAt(z) + 12, label, PALETTE[0])),
  ];
  const top = Math.min((-widest * across) / 2, labels.top) - 14;
  const axis = Math.max((widest * across) / 2, labels.bottom) + 20;
  const step = roundDown(Math.min(length / 2, 140 / along));
  for (let k = 0; k * step <= length * (1 + 1e-9); k++) {
    parts.push(
      `<path d="M${px(x(k * step))} ${px(axis)}v5" stroke="${MUTED}"/>`,
      text(x(k * step), axis + 19, formatNumber(k * step), MUTED),
    );
  }
  const stretch = across > 1.05 * along ? `; diameters are magnified ${formatNumber(across / along, 2)} times` : '';
  parts.push(
    `<path d="M${px(x(0))} ${px(axis)}H${px(x(length))}" stroke="${MUTED}"/>`,
    text(width / 2, axis + 38, axisLabel + stretch),
  );
  const height = px(axis + 46 - top);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 ${px(top)} ${width} ${height}" font-family="${FONT}" font-size="12">${parts.join('')}</svg>`;
}

/** Moves each label away from the axis until it covers no other. */
class Labels {
  top = 0;
  bottom = 0;
  readonly #placed: { x: number; y: number; half: number }[] = [];

  place(x: number, wanted: number, content: string, color: string): string {
    const half = (content.length * LETTER_WIDTH) / 2;
    let y = wanted;
    const covers = (other: { x: number; y: number; half: number }) =>
      Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE_HEIGHT;
    while (this.#placed.some(covers)) y += Math.sign(wanted) * LINE_HEIGHT;
    this.#placed.push({ x, y, half });
    this.top = Math.min(this.top, y);
    this.bottom = Math.max(this.bottom, y);
    return text(x, y + 4, content, color);
  }
}
