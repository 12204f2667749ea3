/** EN 1992-1-1:2004, section 6.5, in pascals. */
import { InputError } from '@asterion/kernel';
import type { Strengths } from './truss.ts';

export interface EurocodeOptions {
  /** 1.5 and 1 if omitted. `nodeFactors` are k1, k2 and k3 of 6.5.4(4): 1, 0.85 and 0.75 if omitted. */
  readonly concrete: {
    readonly fck: number;
    readonly partialFactor?: number;
    readonly alphaCc?: number;
    readonly nodeFactors?: readonly [number, number, number];
  };
  /** 1.15 if omitted. */
  readonly steel: { readonly fyk: number; readonly partialFactor?: number };
}

/** Struts are taken as cracked. Nodes have no tie (CCC), ties in one direction (CCT), or in several (CTT). */
export interface EurocodeLimits extends Strengths {
  readonly nodes: Readonly<Record<'CCC' | 'CCT' | 'CTT', number>>;
}

export function eurocodeLimits({ concrete, steel }: EurocodeOptions): EurocodeLimits {
  const { fck, partialFactor: gammaC = 1.5, alphaCc = 1, nodeFactors: [k1, k2, k3] = [1, 0.85, 0.75] } = concrete;
  const { fyk, partialFactor: gammaS = 1.15 } = steel;
  const ranges = [
    ['concrete', 'fck', fck, 8e6, 90e6, '8e6 and 90e6, in Pa'],
    ['steel', 'fyk', fyk, 200e6, 700e6, '200e6 and 700e6, in Pa'],
    ['concrete', 'partialFactor', gammaC, 1, 3, '1 and 3'],
    ['steel', 'partialFactor', gammaS, 1, 3, '1 and 3'],
    ['concrete', 'alphaCc', alphaCc, 0.5, 1, '0.5 and 1'],
    ...[k1, k2, k3].map((k) => ['concrete', 'nodeFactors', k, 0.1, 1.3, '0.1 and 1.3'] as const),
  ] as const;
  for (const [material, key, value, low, high, range] of ranges) {
    if (!(value >= low && value <= high))
      throw new InputError(`${key} must lie between ${range}; got ${value}.`, { path: [material, key] });
  }
  const reduced = ((1 - fck / 250e6) * alphaCc * fck) / gammaC;
  return {
    strutStress: 0.6 * reduced,
    tieStress: fyk / gammaS,
    concreteModulus: 22e9 * ((fck + 8e6) / 10e6) ** 0.3,
    steelModulus: 200e9,
    nodes: { CCC: k1 * reduced, CCT: k2 * reduced, CTT: k3 * reduced },
  };
}

/** Of a strut that meets a bearing at `angle` radians to its face, in a node of the given height. */
export const strutEndWidth = ({ bearing, height, angle }: { bearing: number; height: number; angle: number }): number =>
  bearing * Math.sin(angle) + height * Math.cos(angle);

/** The transverse tension near each end of a strut that can spread from `endWidth` to `width`: 6.5.3(3). */
export function burstingForce({
  force,
  length,
  endWidth,
  width = Infinity,
}: {
  force: number;
  length: number;
  endWidth: number;
  width?: number;
}): number {
  const share = width <= length / 2 ? 1 - endWidth / width : 1 - (0.7 * endWidth) / (length / 2);
  return (Math.abs(force) / 4) * Math.max(share, 0);
}
