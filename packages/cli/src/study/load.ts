import { InputError } from '@asterion/kernel';
import { z } from 'zod';
import { ANALYSIS_NAMES } from '../analyses/index.ts';
import { fileSchema, loadAnalysis, type NamedAnalysis } from '../analyses/load.ts';
import { type InputFile, parseFile } from '../files.ts';
import { conform, type HistoryEnd } from './conform.ts';
import { errorsOf, wording } from './issues.ts';
import { isMapping, type Schema } from './shapes.ts';
import { StudySource } from './source.ts';

/** A study that has met the schema of its analysis. */
export interface Study extends NamedAnalysis {
  readonly title: string | undefined;
  /** What `analysis.run` takes. */
  readonly values: unknown;
  readonly histories: readonly HistoryEnd[];
  readonly source: StudySource;
}

export async function loadStudy(file: InputFile): Promise<Study> {
  const source = await parseFile(file, () => new StudySource(file));
  try {
    return { ...(await checkStudy(source.data)), source };
  } catch (error) {
    throw source.located(error);
  }
}

/** Throws every fault that it finds, each with its path, in one `AggregateError`. */
async function checkStudy(data: unknown): Promise<Omit<Study, 'source'>> {
  if (!isMapping(data)) {
    throw new InputError('A study is a set of keys, such as "analysis: static". "asterion init static" writes one.');
  }
  const head = z.object({ analysis: z.enum(ANALYSIS_NAMES) }).catchall(z.unknown());
  const named = await loadAnalysis(check(head, data).output.analysis);
  const { output, histories } = check(fileSchema(named), data);
  const { analysis: _analysis, $schema: _schema, title, ...values } = output;
  return { ...named, title: title as string | undefined, values, histories };
}

/** Holds data against a schema, forgiving the case of its keys. */
export function check<S extends Schema>(schema: S, data: unknown) {
  const { value, errors, histories } = conform(schema, data);
  if (errors.length > 0) throw new AggregateError(errors);
  const parsed = z.safeParse(schema, value, { error: wording, jitless: true });
  if (!parsed.success) throw new AggregateError(errorsOf(parsed.error.issues));
  return { output: parsed.data, histories };
}
