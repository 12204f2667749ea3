import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Curve, VerificationCase } from './case.ts';
import { decimated } from './curves.ts';
import type { FoundCase } from './discover.ts';
import { type Check, judge, type Outcome } from './judge.ts';

/** What report.json says of a case, beside its checks. */
export interface CaseRecord extends Pick<VerificationCase, 'name' | 'package' | 'problem' | 'source' | 'testKit'> {
  readonly area: string;
  readonly caveats: readonly string[];
  readonly curves: readonly Curve[];
  readonly seconds: number;
}

export interface CaseResult {
  readonly record: CaseRecord;
  readonly checks: readonly Check[];
}

export async function runCase({ area, verified }: FoundCase, dataFolder?: string): Promise<CaseResult> {
  const curves: Curve[] = [];
  const start = performance.now();
  const outcome = await attempt(verified, curves, dataFolder && join(dataFolder, area, 'data'));
  const seconds = Math.round(performance.now() - start) / 1000;
  const { name, problem, source, caveats = [], testKit } = verified;
  return {
    record: {
      area,
      name,
      package: verified.package,
      problem,
      source,
      caveats,
      testKit,
      curves,
      seconds,
    },
    checks: judge(area, verified, outcome),
  };
}

async function attempt(verified: VerificationCase, curves: Curve[], folder: string | undefined): Promise<Outcome> {
  const { dataFiles = [] } = verified;
  const missing = dataFiles.filter((name) => !folder || !existsSync(join(folder, name)));
  if (missing.length > 0) {
    return { skipped: `needs ${missing.join(', ')}${folder ? ` in ${folder}` : ': give --data DIR'}` };
  }
  const data = (name: string) => {
    if (!folder || !dataFiles.includes(name)) throw new Error(`List ${name} in the case's dataFiles.`);
    return new Uint8Array(readFileSync(join(folder, name)));
  };
  try {
    return { values: await verified.compute({ data, plot: (curve) => void curves.push(decimated(curve)) }) };
  } catch (error) {
    return { error: String(error) };
  }
}
