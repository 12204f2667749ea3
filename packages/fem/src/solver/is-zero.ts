export const isZero = (a: Float64Array): boolean => a.every((value) => value === 0);
