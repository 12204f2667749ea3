// Prints the cost of one law's step. Run alone, the code that laws share is compiled for that law, as in a study.
import { costOfStep } from './law-steps.ts';
import { everyLaw } from './sample-laws.ts';

for (const [, law] of everyLaw().filter(([name]) => name === process.argv[2])) {
  const { nanoseconds, bytes } = costOfStep(law);
  process.stdout.write(JSON.stringify({ nanoseconds, bytes }));
}
