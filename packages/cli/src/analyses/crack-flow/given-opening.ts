import { checkFlowHistory, conditionsAt, type GivenCrack, solveCrackFlow } from '@asterion/crack-flow';
import { instantsOf } from '@asterion/kernel';
import type { Context } from '../../analysis.ts';
import { LeakRecord } from './record.ts';
import type { FlowStudy } from './schema.ts';

/** A steady flow at each instant. */
export function runGivenOpening(study: FlowStudy & { readonly crack: GivenCrack }, context: Context): void {
  const instants = instantsOf(study.times ?? [0]);
  checkFlowHistory(study, instants);
  const record = new LeakRecord(['density', 'reynolds'], instants, context);
  for (const [i, time] of instants.entries()) {
    context.progress(`instant ${i + 1}/${instants.length}`, i / instants.length);
    const flow = solveCrackFlow({ ...study, ...conditionsAt(study, time) });
    const leastOpening = Math.min(...flow.profile.map(({ opening }) => opening));
    record.add(time, [{ ...flow, name: 'crack', leastOpening, cells: flow.profile }]);
  }
}
