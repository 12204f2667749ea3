import type { Field, Mesh } from '@asterion/mesh';
import { writePvd, writeVtu } from '@asterion/mesh-io';
import type { Context } from '../analysis.ts';
import { checkFinite } from '../results.ts';

/** NAME-0001.vtu and so on, with NAME.pvd kept up to date, so that ParaView opens an unfinished run too. */
export class FieldSeries {
  private readonly name: string;
  private readonly context: Context;
  private readonly times: number[];

  constructor(name: string, context: Context) {
    this.name = name;
    this.context = context;
    this.times = context.keep(name, { times: [] }).times;
  }

  /** `fields` is not called if no files are wanted. */
  add(time: number, mesh: Mesh, fields: () => readonly Field[]): void {
    const fileOf = (index: number) => `${this.name}-${String(index + 1).padStart(4, '0')}.vtu`;
    this.context.file(fileOf(this.times.length), () =>
      writeVtu(
        mesh,
        fields().map((field) => checked(field, time)),
      ),
    );
    this.times.push(time);
    this.context.file(`${this.name}.pvd`, () => writePvd(this.times.map((time, i) => ({ time, file: fileOf(i) }))));
  }
}

function checked(field: Field, time: number): Field {
  const where = () => `the field ${field.name} at time ${time}`;
  for (const value of field.values) checkFinite(value, where);
  return field;
}
