import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from './command.ts';
import { ASTERION, PATIENCE, start } from './processes.ts';

const MESH =
  '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes\n$Elements\n1\n1 3 0 1 2 3 4\n$EndElements\n';
const SAMPLES = 8;
const FILES = {
  'square.msh': MESH,
  'study.yaml':
    'analysis: thermal\nmesh: square.msh\nmodel: plane\nmaterials: [{ conductivity: 1, heatCapacity: 1 }]\nloads: [{ source: 1 }]\ninitialTemperature: 0\ntimes: [{ to: 1, steps: 40000 }]\noutput: { every: 40000 }',
  'sweep.yaml': `study: study.yaml\ninputs: [{ name: q, key: loads.0.source, from: 1, to: ${SAMPLES}, count: ${SAMPLES} }]\noutputs: [{ name: hot, summary: max_temperature }]`,
};

/** A server on loopback that accepts connections and says nothing. */
async function silentServer() {
  const server = createServer((socket) => socket.resume().on('error', () => undefined)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { server, port: (server.address() as AddressInfo).port };
}

async function startRedis() {
  const { server, port } = await silentServer();
  await once(server.close(), 'close');
  const redis = start(['redis-server', '--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], scratch());
  await vi.waitUntil(() => redis.output.includes('Ready to accept'), PATIENCE);
  return { redis, queue: ['--queue', `redis://127.0.0.1:${port}`] };
}

test('two workers, one killed in mid-job, give every sample exactly once', async () => {
  const { queue } = await startRedis();
  const [folder, elsewhere] = [scratch(FILES), scratch()];
  const [victim, survivor] = [0, 1].map(() => start([...ASTERION, 'worker', ...queue, '--workers', '1'], elsewhere));
  await vi.waitUntil(() => [victim, survivor].every(({ output }) => output.includes('Ready')), PATIENCE);
  const sweep = start([...ASTERION, 'sweep', 'sweep.yaml', ...queue], folder);
  const [, job] = await vi.waitUntil(() => /Started (\S+)\n/.exec(victim.output), PATIENCE);
  await victim.kill();
  expect(victim.output).not.toContain('Solved');

  expect(await sweep.ended, sweep.output).toBe(0);
  const read = (name: string) => readFileSync(join(folder, 'sweep.results', name), 'utf8');
  expect(JSON.parse(read('results.json')).tables.samples.rows).toEqual(
    Array.from({ length: SAMPLES }, (_, i) => [i + 1, i + 1, expect.closeTo(i + 1, 6), 'done', null]),
  );
  expect(read('samples.jsonl').trim().split('\n')).toHaveLength(1 + SAMPLES);
  expect(survivor.output.match(/Solved/g)).toHaveLength(SAMPLES);
  expect(survivor.output).toContain(`Solved ${job}`);
  expect(await survivor.kill('SIGTERM')).toBe(0);
  expect(readdirSync(elsewhere)).toEqual([]);
});

test('a queue that is lost, gone or silent gives a clear error, without its password', async () => {
  const { redis, queue } = await startRedis();
  const folder = scratch(FILES);
  const waiting = start([...ASTERION, 'sweep', 'sweep.yaml', ...queue], folder);
  await vi.waitUntil(() => waiting.output.includes('No worker'), PATIENCE);
  await redis.kill();
  const { port } = await silentServer();
  const runs = [
    waiting,
    start([...ASTERION, 'worker', ...queue], folder),
    start(
      [...ASTERION, 'sweep', 'sweep.yaml', '--out', 'other', '--queue', `redis://user:secret@127.0.0.1:${port}`],
      folder,
    ),
  ];
  for (const run of runs) {
    expect(await run.ended, run.output).toBe(1);
    expect(run.output).toMatch(/Cannot reach the queue at redis:\/\/127\.0\.0\.1:\d+: /);
    expect(run.output).not.toMatch(/secret|^\s+at /m);
  }
});
