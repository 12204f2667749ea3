import type { TangentSystem } from '../solver/tangent-system.ts';
import type { Conductor } from './conductor.ts';
import type { HeatTerm } from './heat-loads.ts';

/** The heat equation on the nodes, C Ṫ + R(T, t) = 0, with R = K T + H (T − T_ambient) − F. */
export class HeatBalance {
  private readonly conductor: Conductor;
  private readonly terms: readonly HeatTerm[];

  constructor(conductor: Conductor, terms: readonly HeatTerm[]) {
    this.conductor = conductor;
    this.terms = terms;
  }

  /** out += factor · R(T, time) */
  addOutflow(T: Float64Array, time: number, factor: number, out: Float64Array): void {
    this.addProduct('conduction', T, factor, out);
    for (const { points, inflow, exchange } of this.terms) {
      for (const { unknowns, shape, position, weight } of points) {
        let heat = inflow?.(position, time) ?? 0;
        if (exchange) {
          const surface = shape.reduce((sum, N, a) => sum + N * T[unknowns[a]], 0);
          heat += exchange.coefficient(position, time) * (exchange.ambient(position, time) - surface);
        }
        for (let a = 0; a < shape.length; a++) out[unknowns[a]] -= factor * weight * shape[a] * heat;
      }
    }
  }

  /** out += factor · (K or C) · vector */
  addProduct(matrix: 'conduction' | 'capacity', vector: Float64Array, factor: number, out: Float64Array): void {
    for (const { size, unknowns, [matrix]: entries } of this.conductor.parts) {
      for (let row = 0; row < unknowns.length; row++) {
        const first = row - (row % size);
        let sum = 0;
        for (let b = 0; b < size; b++) sum += entries[row * size + b] * vector[unknowns[first + b]];
        out[unknowns[row]] += factor * sum;
      }
    }
  }

  /** The convection coefficient at each of its points: all that the matrix takes from the time. */
  coefficientsAt(time: number): number[] {
    return this.terms.flatMap(({ points, exchange }) =>
      exchange ? points.map(({ position }) => exchange.coefficient(position, time)) : [],
    );
  }

  /** Assembles rate · C + theta · (K + H). */
  assemble(system: TangentSystem, { rate, theta, time }: { rate: number; theta: number; time: number }): void {
    system.zero();
    for (const { size, unknowns, conduction, capacity } of this.conductor.parts) {
      const matrix = new Float64Array(size * size);
      for (let first = 0; first < unknowns.length; first += size) {
        for (let i = 0; i < matrix.length; i++)
          matrix[i] = rate * capacity[first * size + i] + theta * conduction[first * size + i];
        system.add(unknowns.subarray(first, first + size), matrix);
      }
    }
    for (const { points, exchange } of this.terms) {
      for (const { unknowns, shape: N, position, weight } of exchange ? points : []) {
        const factor = theta * weight * (exchange?.coefficient(position, time) ?? 0);
        system.add(
          unknowns,
          new Float64Array(N.length ** 2).map((_, i) => factor * N[Math.floor(i / N.length)] * N[i % N.length]),
        );
      }
    }
  }
}
