import { spawnSync } from 'node:child_process';
import type { Commit } from './report.ts';

/** Undefined without git, or unless `root` is the top of a checkout with a commit. */
export function commitOf(root: string): Commit | undefined {
  const git = (...args: string[]) => {
    const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], { cwd: root, encoding: 'utf8' });
    return status === 0 ? stdout.trim() : undefined;
  };
  // A copy that was unpacked within another project must not take that project's commits.
  if (git('rev-parse', '--show-prefix') !== '') return undefined;
  const [hash, seconds, subject = ''] =
    git('log', '-1', '--no-show-signature', '--format=%H%n%ct%n%s')?.split('\n') ?? [];
  if (!hash) return undefined;
  return {
    hash,
    subject,
    date: new Date(1000 * Number(seconds)).toISOString(),
    depth: Number(git('rev-list', '--count', 'HEAD') ?? 0),
    dirty: git('status', '--porcelain') !== '',
  };
}
