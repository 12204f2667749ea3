import type { Dimension } from '@asterion/kernel';

const RAISED: Readonly<Record<number, string>> = { 1: '', 2: '²', 3: '³' };

/** Such as `stress·time²/length²`; empty for a pure number. */
export function describeDimension(dimension: Dimension): string {
  const factors = (sign: number) =>
    Object.entries(dimension)
      .filter(([, power]) => sign * power > 0)
      .map(([base, power]) => base + (RAISED[sign * power] ?? `^${sign * power}`));
  const [above, below] = [factors(1).join('·'), factors(-1)];
  return below.length === 0 ? above : [above || '1', ...below].join('/');
}
