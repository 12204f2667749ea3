/** EN 1992-1-1:2004, section 6.5, in pascals. */
import { eurocodeConcrete } from '@asterion/civil-materials';
import { checkedNumber, within } from '@asterion/kernel';
import type { Strengths } from './truss.ts';

const PARTIAL_FACTORS = { atLeast: 1, atMost: 3 };

/** The materials, in pascals, and their partial factors. */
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

/** The design stresses of struts, ties and nodes, by section 6.5 of EN 1992-1-1:2004. */
export function eurocodeLimits({ concrete, steel }: EurocodeOptions): EurocodeLimits {
  const { fck, partialFactor: gammaC = 1.5, alphaCc = 1, nodeFactors: [k1, k2, k3] = [1, 0.85, 0.75] } = concrete;
  const { fyk, partialFactor: gammaS = 1.15 } = steel;
  within(['concrete'], () => {
    checkedNumber(fck, 'fck', { atLeast: 8e6, atMost: 90e6 }, 'Pa');
    checkedNumber(gammaC, 'partialFactor', PARTIAL_FACTORS);
    checkedNumber(alphaCc, 'alphaCc', { atLeast: 0.5, atMost: 1 });
    for (const k of [k1, k2, k3]) checkedNumber(k, 'nodeFactors', { atLeast: 0.1, atMost: 1.3 });
  });
  within(['steel'], () => {
    checkedNumber(fyk, 'fyk', { atLeast: 200e6, atMost: 700e6 }, 'Pa');
    checkedNumber(gammaS, 'partialFactor', PARTIAL_FACTORS);
  });
  const reduced = ((1 - fck / 250e6) * alphaCc * fck) / gammaC;
  return {
    strutStress: 0.6 * reduced,
    tieStress: fyk / gammaS,
    concreteModulus: 1e6 * eurocodeConcrete(fck / 1e6).youngModulus,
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
  checkedNumber(force, 'force');
  checkedNumber(length, 'length', { above: 0 });
  checkedNumber(endWidth, 'endWidth', { atLeast: 0 });
  if (width !== Infinity) checkedNumber(width, 'width', { above: 0 });
  const share = width <= length / 2 ? 1 - endWidth / width : 1 - (0.7 * endWidth) / (length / 2);
  return (Math.abs(force) / 4) * Math.max(share, 0);
}
