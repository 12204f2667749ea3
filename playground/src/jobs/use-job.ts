import script from 'virtual:worker';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Fault } from '../fault.ts';
import { Runner } from './runner.ts';
import type { InputOf, JobName, OutputOf } from './worker.ts';

export interface Result<Name extends JobName> {
  readonly input: InputOf<Name>;
  readonly output: OutputOf<Name>;
}

interface State<Name extends JobName> {
  /** The newest there is, with the input that gave it. It stays when a later input is refused. */
  readonly result?: Result<Name>;
  readonly fault?: Fault;
  /** The input whose job has ended, by itself or by `cancel`. */
  readonly ended?: InputOf<Name>;
}

const WORKER = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));

/** Runs a job in a worker of its own whenever `input` is a new object. */
export function useJob<Name extends JobName>(name: Name, input: InputOf<Name> | undefined, patience = 1500) {
  const [state, setState] = useState<State<Name>>({});
  const runner = useMemo(
    () =>
      new Runner<{ name: Name; input: InputOf<Name> }, OutputOf<Name>>({
        spawn: () => new Worker(WORKER),
        patience,
        onReply(reply, { input }, isLatest) {
          if (reply.kind === 'done') setState({ result: { input, output: reply.output }, ended: input });
          else if (!isLatest) return;
          else if (reply.kind === 'refused') setState(({ result }) => ({ result, fault: reply.fault, ended: input }));
          else setState({ result: { input, output: reply.output } });
        },
      }),
    [patience],
  );
  useLayoutEffect(() => input && runner.run({ name, input }), [runner, name, input]);
  useLayoutEffect(() => () => runner.cancel(), [runner]);
  return {
    result: state.result,
    fault: state.fault,
    isBusy: input !== undefined && state.ended !== input,
    cancel() {
      runner.cancel();
      setState(({ result }) => ({ result, ended: input }));
    },
  };
}
