import { setTimeout } from 'node:timers/promises';
import { AnalysisError, InputError } from '@asterion/kernel';
import type { Redis } from 'ioredis';

export const QUEUE = 'asterion';
/** How long Redis may take to answer. */
const PATIENCE_MS = 5000;
const RECONNECTION_MS = 500;

/** The address without its password. */
function shown(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.hostname && /^rediss?:$/.test(url.protocol)) return `${url.protocol}//${url.host}`;
  throw new InputError('--queue takes an address such as redis://localhost:6379.');
}

const libraries = () =>
  Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    throw new InputError('A queue needs two optional packages: run "npm install bullmq ioredis".');
  });

/** A connection that has answered. From then on it reconnects by itself; `check` throws if it no longer answers. */
export async function connect(
  address: string,
): Promise<{ bullmq: typeof import('bullmq'); connection: Redis; check(patienceMs: number): Promise<void> }> {
  const place = shown(address);
  const [bullmq, { Redis }] = await libraries();
  const connection = new Redis(address, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECTION_MS,
    disconnectTimeout: 100,
  });
  let fault = 'it does not answer';
  connection.on('error', (error: NodeJS.ErrnoException) => {
    fault = error.message || (error.code ?? fault);
  });
  const answers = async (reply: Promise<unknown>, patienceMs: number) => {
    if (
      await Promise.race([
        reply.then(
          () => true,
          () => false,
        ),
        setTimeout(patienceMs, false, { ref: false }),
      ])
    )
      return;
    connection.disconnect();
    throw new AnalysisError(
      `Cannot reach the queue at ${place}: ${fault}. Check the address, and that Redis runs there.`,
    );
  };
  await answers(
    connection.connect().then(() => connection.ping()),
    PATIENCE_MS,
  );
  return { bullmq, connection, check: (patienceMs) => answers(connection.ping(), patienceMs) };
}
