import { z } from 'zod';

/** Any of x, y and z. */
export const vectorOf = <T extends z.ZodType>(value: T) => z.strictObject({ x: value, y: value, z: value }).partial();

/** Any of the plain components of a symmetric tensor. */
export const tensorOf = <T extends z.ZodType>(value: T) =>
  z.strictObject({ xx: value, yy: value, zz: value, xy: value, xz: value, yz: value }).partial();

export const coordinates = z.array(z.number()).min(2).max(3).describe('[x, y] or [x, y, z]');
