import { createHash } from 'node:crypto';
import { InputError } from '@asterion/kernel';

/** Raise this, and add a migration and a fixture, whenever a stored layout changes: the numbering of the unknowns is one. */
const FORMAT = 1;
const HEADING = /^asterion checkpoint (\d+) ([0-9a-f]{64})\n/;
const ARRAYS = { Float64Array, Float32Array, Int32Array, Uint32Array, Int8Array, Uint8Array };

type Tagged = { $number: string } | { $array: keyof typeof ARRAYS; offset: number; length: number };

export const digestOf = (...parts: readonly (Uint8Array | string)[]): string =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');

/** A heading with a checksum, one line of JSON, then the bytes of its typed arrays. Every number is kept exactly. */
export function encode(data: unknown): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  let offset = 0;
  const json = JSON.stringify(data, (_, value): unknown => {
    if (Object.is(value, -0)) return { $number: '-0' };
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    if (!ArrayBuffer.isView(value)) return value;
    const tag = { $array: value.constructor.name, offset, length: value.byteLength };
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    offset += value.byteLength;
    return tag;
  });
  const body = [Buffer.from(`${json}\n`), ...arrays];
  return [Buffer.from(`asterion checkpoint ${FORMAT} ${digestOf(...body)}\n`), ...body];
}

export const damaged = (file: string): InputError =>
  new InputError('This checkpoint is damaged. Put back a copy of it, or run without --resume to start again.', {
    file,
  });

export function decode(bytes: Uint8Array, file: string): unknown {
  const text = new TextDecoder();
  const start = text.decode(bytes.subarray(0, 128));
  const format = Number(/^asterion checkpoint (\d+)\s/.exec(start)?.[1]);
  if (format > FORMAT) {
    throw new InputError(`This checkpoint has the newer format ${format}; ours is ${FORMAT}. Update Asterion.`, {
      file,
    });
  }
  const [heading = '', , digest] = HEADING.exec(start) ?? [];
  const body = bytes.subarray(heading.length);
  if (digest !== digestOf(body)) throw damaged(file);
  const end = body.indexOf(0x0a);
  return JSON.parse(text.decode(body.subarray(0, end)), (_, value: Tagged | null) => {
    if (typeof value !== 'object' || value === null) return value;
    if ('$number' in value) return Number(value.$number);
    if (!('$array' in value)) return value;
    const copy = new Uint8Array(body.subarray(end + 1 + value.offset, end + 1 + value.offset + value.length));
    return new ARRAYS[value.$array](copy.buffer);
  });
}
