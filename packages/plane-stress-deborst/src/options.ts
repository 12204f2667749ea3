import { checkedCount, checkedNumber, InputError } from '@asterion/kernel';

/** How far each call iterates on σzz. */
export interface PlaneStressOptions {
  /** Of the law, in one call; 25 if omitted. 1 is De Borst's original algorithm. */
  readonly maxEvaluations?: number;
  /** On |σzz| / ‖σ‖; 1e-9 if omitted. */
  readonly tolerance?: number;
  /** On |σzz|, in place of the relative one. */
  readonly absoluteTolerance?: number;
}

export function settingsOf({
  maxEvaluations = 25,
  tolerance,
  absoluteTolerance,
}: PlaneStressOptions): Required<PlaneStressOptions> {
  checkedCount(maxEvaluations, 'maxEvaluations');
  if (absoluteTolerance === undefined) {
    return {
      maxEvaluations,
      tolerance: checkedNumber(tolerance ?? 1e-9, 'tolerance', { above: 0 }),
      absoluteTolerance: 0,
    };
  }
  if (tolerance !== undefined) {
    throw new InputError('Give tolerance or absoluteTolerance, not both.', { path: ['tolerance'] });
  }
  return {
    maxEvaluations,
    tolerance: 0,
    absoluteTolerance: checkedNumber(absoluteTolerance, 'absoluteTolerance', { above: 0 }),
  };
}
