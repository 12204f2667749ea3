/** Successes in a row after which a step that was cut may double again. */
const SUCCESSES_BEFORE_GROWTH = 2;

/** Covers the way from 0 to 1 by parts: halved when one fails, doubled again when they succeed. */
export class StepCutter {
  reached = 0;
  private size = 1;
  private successes = 0;
  private readonly smallest: number;

  constructor(maxCuts: number) {
    this.smallest = 2 ** -maxCuts;
  }

  get next(): number {
    return Math.min(this.reached + this.size, 1);
  }

  accept(): void {
    this.reached = this.next;
    if (++this.successes < SUCCESSES_BEFORE_GROWTH) return;
    this.size *= 2;
    this.successes = 0;
  }

  /** False if the part is already as small as allowed. */
  cut(): boolean {
    this.size = (this.next - this.reached) / 2;
    this.successes = 0;
    return this.size >= this.smallest;
  }
}
