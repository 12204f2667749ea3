import { checkedNumber } from '@asterion/kernel';
import { combined, type Gauge } from '../algebra/gauge.ts';
import { each, NOT_NEGATIVE } from '../checks.ts';
import type { Unbalance } from '../description.ts';
import { DEGREE } from '../sweep.ts';
import type { Model } from './model.ts';

/** At shaft angle φ and speed Ω, the unbalances together pull with Ω² (cos φ · `cosine` + sin φ · `sine`). */
export interface UnbalanceLoad {
  readonly cosine: Gauge;
  readonly sine: Gauge;
}

export function unbalanceLoad(model: Model, unbalances: readonly Unbalance[] | undefined): UnbalanceLoad {
  const terms = each('unbalances', unbalances, ({ z, amount, phaseDeg = 0 }) => {
    const [U, phase] = [checkedNumber(amount, 'amount', NOT_NEGATIVE), checkedNumber(phaseDeg, 'phaseDeg') * DEGREE];
    const gauges = [model.gaugeAt(z, 'ux', 'unbalance'), model.gaugeAt(z, 'uy', 'unbalance')];
    return { gauges, x: U * Math.cos(phase), y: U * Math.sin(phase) };
  });
  const gauges = terms.flatMap((term) => term.gauges);
  return {
    cosine: combined(
      gauges,
      terms.flatMap(({ x, y }) => [x, y]),
    ),
    sine: combined(
      gauges,
      terms.flatMap(({ x, y }) => [-y, x]),
    ),
  };
}
