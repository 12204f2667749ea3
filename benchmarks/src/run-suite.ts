import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { rounded } from '@asterion/kernel';
import type { Ratio, Suite } from './suite.ts';

export interface JudgedRatio extends Ratio {
  readonly ratio: number;
  readonly status: 'met' | 'missed' | 'shown';
}

function judged(given: Ratio): JudgedRatio {
  const { value, baseline, atMost, atLeast } = given;
  const ratio = value / baseline;
  const isMet = ratio <= (atMost ?? Infinity) && ratio >= (atLeast ?? -Infinity);
  return { ...given, ratio, status: (atMost ?? atLeast) === undefined ? 'shown' : isMet ? 'met' : 'missed' };
}

function describeRatio({ name, value, baseline, unit, ratio, atMost, atLeast, status }: JudgedRatio): string {
  const brief = (x: number) => rounded(x, 4);
  const bounds = [atLeast === undefined ? [] : `≥ ${brief(atLeast)}`, atMost === undefined ? [] : `≤ ${brief(atMost)}`];
  const target =
    status === 'shown' ? '' : `, target ${bounds.flat().join(' and ')}: ${status === 'met' ? 'met' : 'MISSED'}`;
  return `${name}: ${brief(value)} / ${`${brief(baseline)} ${unit}`.trim()} = ${brief(ratio)}${target}`;
}

/** Prints each figure as it comes, and returns the record that is stored. */
export async function runSuite({ name, description, run }: Suite, print: (line: string) => void) {
  const ratios: JudgedRatio[] = [];
  const notes: string[] = [];
  let error: string | undefined;
  const folder = mkdtempSync(join(tmpdir(), 'asterion-bench-'));
  print(`${name}: ${description}`);
  try {
    await run({
      folder,
      ratio(given) {
        const ratio = judged(given);
        ratios.push(ratio);
        print(`  ${describeRatio(ratio)}`);
      },
      note(text) {
        notes.push(text);
        print(`  ${text}`);
      },
    });
  } catch (thrown) {
    error = String(thrown);
    print(`  FAILED: ${error}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
  const machine = { cpu: cpus()[0]?.model, cores: availableParallelism(), bytes: totalmem(), node: process.version };
  return { format: 1, name, description, date: new Date().toISOString(), machine, ratios, notes, error };
}
