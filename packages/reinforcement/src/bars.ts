import { checkedNumber } from '@asterion/kernel';

/** In metres, and m²/m. */
export interface BarChoice {
  readonly diameter: number;
  readonly spacing: number;
  readonly area: number;
}

/** The limits on a choice of bars, in metres. */
export interface BarOptions {
  readonly maxSpacing: number;
  readonly maxDiameter: number;
}

const DIAMETERS = [8, 10, 12, 14, 16, 20, 25, 32, 40].map((mm) => mm / 1000);
const SPACINGS = [250, 200, 175, 150, 125, 100, 75].map((mm) => mm / 1000);

/** The lightest usual bars that give `area`, as far apart as may be; undefined if one layer cannot. */
export function chooseBars(area: number, { maxSpacing, maxDiameter }: BarOptions): BarChoice | undefined {
  checkedNumber(area, 'area', { atLeast: 0 });
  checkedNumber(maxSpacing, 'maxSpacing', { above: 0 });
  checkedNumber(maxDiameter, 'maxDiameter', { above: 0 });
  const fitting = SPACINGS.filter((spacing) => spacing <= maxSpacing)
    .flatMap((spacing) =>
      DIAMETERS.map((diameter) => ({ diameter, spacing, area: (Math.PI * diameter ** 2) / 4 / spacing })),
    )
    .filter((bars) => bars.area >= area && bars.diameter <= maxDiameter && bars.spacing >= 2 * bars.diameter);
  const lightest = Math.min(...fitting.map((bars) => bars.area));
  // Fewer bars are worth a tenth more steel.
  return fitting.find((bars) => bars.area <= 1.1 * lightest);
}
