import type { Fault } from '../fault.ts';

export type Reply<Output> =
  { readonly kind: 'part' | 'done'; readonly output: Output } | { readonly kind: 'refused'; readonly fault: Fault };

export interface RunnerOptions<Request, Output> {
  spawn(): Worker;
  /** Replies come in the order of the requests. `isLatest` is false if a newer request waits. */
  onReply(reply: Reply<Output>, request: Request, isLatest: boolean): void;
  /** How long a superseded request may still run, in ms. */
  readonly patience: number;
}

/**
 * Runs one request at a time in a worker; of those that come meanwhile, only the newest is kept. A quick job thus
 * follows a slider, and a slow one is ended with its worker.
 */
export class Runner<Request, Output> {
  readonly #options: RunnerOptions<Request, Output>;
  #worker: Worker | undefined;
  #running: Request | undefined;
  #waiting: Request | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(options: RunnerOptions<Request, Output>) {
    this.#options = options;
  }

  run(request: Request): void {
    this.#waiting = request;
    if (!this.#running) this.#next();
    else this.#deadline ??= setTimeout(() => this.#abandon(), this.#options.patience);
  }

  cancel(): void {
    this.#waiting = undefined;
    this.#abandon();
  }

  #abandon(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#deadline);
    [this.#running, this.#waiting, this.#deadline] = [this.#waiting, undefined, undefined];
    if (!this.#running) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(this.#running);
  }

  #spawn(): Worker {
    const worker = this.#options.spawn();
    const receive = (reply: Reply<Output>, then?: () => void) => {
      // A reply may already have been on its way when its worker was ended.
      if (worker !== this.#worker || !this.#running) return;
      this.#options.onReply(reply, this.#running, !this.#waiting);
      then?.();
    };
    worker.onmessage = ({ data }: MessageEvent<Reply<Output>>) =>
      receive(data, data.kind === 'part' ? undefined : () => this.#next());
    worker.onerror = ({ message = 'the browser refused to start its worker' }) =>
      receive({ kind: 'refused', fault: { message: `The computation stopped: ${message}.`, path: [] } }, () =>
        this.#abandon(),
      );
    return worker;
  }
}
