import { costOfStep } from '../law-steps.ts';
import { reactiveConcrete, twoBackStresses } from '../sample-laws.ts';
import type { Suite } from '../suite.ts';

export const suites: Suite[] = [
  {
    name: 'beton-rag-step',
    description: 'a step of BETON_RAG with every mechanism at work and its secant, beside a plastic Chaboche step',
    run({ ratio }) {
      const baseline = costOfStep(twoBackStresses()).nanoseconds;
      const value = costOfStep(reactiveConcrete(), 5e-5).nanoseconds;
      ratio({ name: 'time a step, against Chaboche', value, baseline, unit: 'ns', atMost: 15 });
    },
  },
];
