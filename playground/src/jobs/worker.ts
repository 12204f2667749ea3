import { lawNamed } from '../families.ts';
import { faultOf } from '../fault.ts';
import { type PointInput, runPoint } from '../laws/run.ts';
import { drawField } from '../plane/picture.ts';
import { type PlaneInput, type PlaneOutput, runPlane } from '../plane/run.ts';
import { runRotor } from '../rotor/run.ts';
import type { Reply } from './runner.ts';

const JOBS = {
  point: (input: PointInput) => runPoint(lawNamed(input.law), input),
  rotor: runRotor,
  plane: (input: PlaneInput, report: (part: PlaneOutput) => void) => runPlane(lawNamed(input.law), input, report),
  picture: drawField,
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

const reply = (message: Reply<unknown>) => postMessage(message);

addEventListener('message', async ({ data: { name, input } }: MessageEvent<{ name: JobName; input: never }>) => {
  try {
    reply({ kind: 'done', output: await JOBS[name](input, (output) => reply({ kind: 'part', output })) });
  } catch (error) {
    reply({ kind: 'refused', fault: faultOf(error) });
  }
});
