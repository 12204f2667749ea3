/** out = a + factor · b */
export function combine(a: Float64Array, factor: number, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < a.length; i++) out[i] = a[i] + factor * b[i];
}

export const isZero = (a: Float64Array): boolean => a.every((value) => value === 0);
