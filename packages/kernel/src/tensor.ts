/**
 * A symmetric second-order tensor as a Mandel vector: xx, yy, zz, √2·xy, √2·xz, √2·yz.
 * The double contraction a:b is then the dot product. Tension is positive.
 */
export type Tensor = Float64Array;

/** The components in storage order. */
export const COMPONENTS = ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'] as const;
export type Component = (typeof COMPONENTS)[number];

/** Plain tensor components, as users write them: a shear strain is half the engineering one. Omitted ones are zero. */
export type TensorComponents = Partial<Record<Component, number>>;

/** Stored value over plain component, at a position of a Mandel vector. */
export const mandelFactor = (index: number): number => (index < 3 ? 1 : Math.SQRT2);

export function tensor(components: TensorComponents = {}): Tensor {
  return Float64Array.from(COMPONENTS, (name, i) => (components[name] ?? 0) * mandelFactor(i));
}

export function componentsOf(a: Tensor): Record<Component, number> {
  const shear = Math.SQRT1_2;
  return { xx: a[0], yy: a[1], zz: a[2], xy: a[3] * shear, xz: a[4] * shear, yz: a[5] * shear };
}

export const trace = (a: Tensor): number => a[0] + a[1] + a[2];

/** a:b */
export const contract = (a: Tensor, b: Tensor): number =>
  a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];

/** out = a − ⅓ tr(a) 1; `out` may be `a`. */
export function deviator(a: Tensor, out: Tensor): void {
  const mean = trace(a) / 3;
  for (let i = 0; i < 3; i++) {
    out[i] = a[i] - mean;
    out[i + 3] = a[i + 3];
  }
}

/** √(3/2 dev a : dev a) */
export function vonMises(a: Tensor): number {
  const normal = (a[0] - a[1]) ** 2 + (a[1] - a[2]) ** 2 + (a[2] - a[0]) ** 2;
  return Math.sqrt(0.5 * normal + 1.5 * (a[3] * a[3] + a[4] * a[4] + a[5] * a[5]));
}
