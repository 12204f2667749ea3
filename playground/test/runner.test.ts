import { expect, onTestFinished, test, vi } from 'vitest';
import { Runner } from '../src/jobs/runner.ts';

class FakeWorker {
  readonly requests: string[] = [];
  isEnded = false;
  onmessage?: (event: { data: unknown }) => void;
  onerror?: (event: { message: string }) => void;
  postMessage = (request: string) => this.requests.push(request);
  terminate() {
    this.isEnded = true;
  }
  finish() {
    this.onmessage?.({ data: { kind: 'done', output: 0 } });
  }
}

function setUp() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const workers: FakeWorker[] = [];
  const replies: string[] = [];
  const runner = new Runner<string, number>({
    spawn: () => workers[workers.push(new FakeWorker()) - 1] as unknown as Worker,
    onReply: ({ kind }, request, isLatest) => replies.push(`${request} ${kind}${isLatest ? '' : ', superseded'}`),
    patience: 100,
  });
  return { runner, workers, replies };
}

test('of the requests that come during a job, only the newest is run', () => {
  const { runner, workers, replies } = setUp();
  for (const request of 'abc') runner.run(request);
  workers[0].finish();
  vi.advanceTimersByTime(1000);
  workers[0].finish();
  expect(workers.map(({ requests }) => requests)).toEqual([['a', 'c']]);
  expect(replies).toEqual(['a done, superseded', 'c done']);
});

test('a slow job gives way, and its late reply is dropped', () => {
  const { runner, workers, replies } = setUp();
  for (const request of 'ab') runner.run(request);
  vi.advanceTimersByTime(100);
  for (const worker of workers) worker.finish();
  expect(workers[0].isEnded).toBe(true);
  expect(replies).toEqual(['b done']);
});

test('cancelling drops the running and the waiting request', () => {
  const { runner, workers, replies } = setUp();
  for (const request of 'ab') runner.run(request);
  runner.cancel();
  vi.advanceTimersByTime(1000);
  workers[0].finish();
  expect([workers.length, workers[0].isEnded, replies]).toEqual([1, true, []]);
});

test('a worker that breaks is reported and replaced', () => {
  const { runner, workers, replies } = setUp();
  runner.run('a');
  workers[0].onerror?.({ message: 'out of memory' });
  runner.run('b');
  workers[1].finish();
  expect(replies).toEqual(['a refused', 'b done']);
});
