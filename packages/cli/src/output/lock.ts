import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '@asterion/kernel';

const LOCK = '.asterion-lock';
/** A lock is created, then written; one that stays empty for longer was left by a crash. */
const WRITING_MS = 2000;
const held = new Set<string>();

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Who holds the lock, or nothing if its holder has died. A process of another machine is taken to be alive. */
function holderOf(file: string): string | undefined {
  const age = Date.now() - statSync(file).mtimeMs;
  const [, pid, host] = /^(\d+) (.*)\n/.exec(readFileSync(file, 'utf8')) ?? [];
  if (!pid) return age < WRITING_MS ? 'just starting' : undefined;
  const isAlive = host !== hostname() || held.has(file) || (age < 1000 * uptime() && isRunning(Number(pid)));
  return isAlive ? `process ${pid} on ${host}` : undefined;
}

/** Takes a folder for this run alone, and returns what gives it back. No timer is used: a solver may never yield. */
export function lock(folder: string): () => void {
  const file = resolve(folder, LOCK);
  for (;;) {
    try {
      writeFileSync(file, `${process.pid} ${hostname()}\n`, { flag: 'wx' });
      held.add(file);
      return () => {
        held.delete(file);
        rmSync(file, { force: true });
      };
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    try {
      const holder = holderOf(file);
      if (holder) {
        throw new InputError(
          `Another run (${holder}) is using "${folder}". Wait for it, or choose another folder with --out. ` +
            `If it no longer runs, remove ${join(folder, LOCK)}.`,
        );
      }
      // Of two runs that find the same dead lock, only one can move it.
      renameSync(file, `${file}-${process.pid}`);
      rmSync(`${file}-${process.pid}`);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }
}
