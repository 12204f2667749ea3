import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ASTERION = [process.execPath, fileURLToPath(new URL('../bin/asterion.js', import.meta.url))];

/** Starts a process that lasts for one test at most. */
export function start([command, ...args]: readonly string[], cwd: string) {
  const child = spawn(command, args, { cwd });
  const started = {
    output: '',
    ended: once(child, 'close').then(([status]) => status as number | null),
    kill(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      return started.ended;
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      started.output += text;
    });
  }
  onTestFinished(async () => void (await started.kill()));
  return started;
}

export const PATIENCE = { timeout: 90_000, interval: 10 };
