import { getHeapStatistics } from 'node:v8';
import { createResponse, createStep, type Law, type Response, type Step } from '@asterion/kernel';

export const STEPS = 256;
export const ROUNDS = 1500;
const TURN = 64;

export interface StepCost {
  /** With the tangent, in the fastest round. */
  readonly nanoseconds: number;
  /** Of the heap, in the median round. The measurement itself takes a few; one number on the heap takes 16. */
  readonly bytes: number;
  readonly last: Response;
}

/** Takes a virgin point round a circle of tension and shear, in strain increments of the given size. */
export function costOfStep(law: Law, increment = 0.002): StepCost {
  const angles = Array.from({ length: TURN }, (_, k) => (2 * Math.PI * k) / TURN);
  const [cosines, sines] = [Math.cos, Math.sin].map((f) => Float64Array.from(angles, (angle) => increment * f(angle)));
  // Two sets of buffers take turns as old and new, so that nothing is copied.
  const responses = [createResponse(law), createResponse(law)];
  const first = createStep(law);
  if (law.traits.needs?.includes('waterContent')) {
    for (const conditions of [first.start, first.end])
      Object.assign(conditions, { waterContent: 0.9, temperature: 25 });
  }
  const steps = responses.map(({ stress, state }): Step => ({ ...first, stress, state, timeStep: 1 }));
  const { strain, strainIncrement, memory } = first;
  function run(): void {
    for (let k = 0; k < STEPS; k++) {
      strainIncrement[0] = cosines[k % TURN];
      strainIncrement[3] = sines[k % TURN];
      if (law.integrate(steps[k & 1], responses[~k & 1]) !== 'converged')
        throw new Error(`${law.definition.name} fails.`);
      strain[0] += strainIncrement[0];
      strain[3] += strainIncrement[3];
    }
  }
  const [times, heaps]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const buffer of [strain, memory, steps[0].stress, steps[0].state]) buffer.fill(0);
    const heap = getHeapStatistics().used_heap_size;
    const start = performance.now();
    run();
    times.push(performance.now() - start);
    heaps.push(getHeapStatistics().used_heap_size - heap);
  }
  const bytes = heaps.slice(ROUNDS / 2).sort((a, b) => a - b)[ROUNDS / 4] / STEPS;
  return { nanoseconds: (1e6 * Math.min(...times)) / STEPS, bytes, last: responses[STEPS & 1] };
}
