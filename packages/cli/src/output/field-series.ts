import type { Field, Mesh } from '@asterion/mesh';
import { writePvd, writeVtu } from '@asterion/mesh-io';
import type { Context } from '../analysis.ts';
import { checkFinite } from '../results.ts';

interface Source {
  /** It moves on with the solver. */
  readonly solution: { readonly time: number; readonly mesh: Mesh };
  /** Not called if no files are wanted. */
  fields(): readonly Field[];
  readonly every?: number;
}

const NAME = 'fields';
const fileOf = (index: number) => `${NAME}-${String(index + 1).padStart(4, '0')}.vtu`;

/**
 * fields-0001.vtu and so on, for every nth step and the last. fields.pvd is kept up to date, so that ParaView opens an
 * unfinished run too.
 */
export function fieldSeries({ solution, fields, every = 1 }: Source, context: Context) {
  const { times } = context.keep(NAME, { times: [] as number[] });
  function write(): void {
    const { time, mesh } = solution;
    const checkedFields = () => fields().map((field) => checked(field, time));
    context.file(fileOf(times.length), () => writeVtu(mesh, checkedFields()));
    times.push(time);
    context.file(`${NAME}.pvd`, () => writePvd(times.map((time, i) => ({ time, file: fileOf(i) }))));
  }
  return {
    step(count: number): void {
      if (count % every === 0) write();
    },
    finish(count: number): void {
      if (count % every !== 0) write();
    },
  };
}

function checked(field: Field, time: number): Field {
  const where = () => `the field ${field.name} at time ${time}`;
  for (const value of field.values) checkFinite(value, where);
  return field;
}
