/** Bounds on a number; an omitted one does not apply. */
export interface Range {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
}

export function inRange(value: number, range: Range): boolean {
  const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = range;
  return value > above && value >= atLeast && value < below && value <= atMost;
}

/** Such as `> -1 and < 0.5`. */
export function describeRange({ above, atLeast, below, atMost }: Range): string {
  const bounds = Object.entries({ '>': above, '≥': atLeast, '<': below, '≤': atMost });
  const given = bounds.filter(([, bound]) => bound !== undefined);
  return given.map(([sign, bound]) => `${sign} ${bound}`).join(' and ') || 'any finite number';
}
