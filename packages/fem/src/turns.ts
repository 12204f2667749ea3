/** Milliseconds of work after which the event loop gets a turn. */
const TURN = 100;

/** To await between steps: it lets an abort be seen, and then rejects with its reason. */
export function abortChecker(signal: AbortSignal | undefined): () => Promise<void> {
  let lastTurn = performance.now();
  return async () => {
    if (signal && performance.now() - lastTurn > TURN) {
      await new Promise((resume) => setTimeout(resume));
      lastTurn = performance.now();
    }
    signal?.throwIfAborted();
  };
}
