import { Bench, type BenchOptions } from 'tinybench';

/** The median seconds of each task, all measured in this process after a warm-up. */
export async function medianSeconds<Name extends string>(
  tasks: Readonly<Record<Name, () => unknown>>,
  options: BenchOptions = {},
): Promise<Record<Name, number>> {
  const bench = new Bench({ time: 500, iterations: 5, warmupTime: 100, warmupIterations: 1, throws: true, ...options });
  for (const [name, task] of Object.entries<() => unknown>(tasks)) bench.add(name, task);
  const medians = (await bench.run()).map(({ name, result }) => {
    if (result.state !== 'completed') throw new Error(`The task ${name} is ${result.state}.`);
    return [name, result.latency.p50 / 1000];
  });
  return Object.fromEntries(medians);
}
