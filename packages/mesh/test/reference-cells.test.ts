import { describe, expect, it } from 'vitest';
import { CELL_TYPES, type CellType, type Quadrature, quadrature, referenceCell } from '../src/index.ts';

const TYPES = CELL_TYPES.filter((type) => type !== 'POI1');
const triple = (values: Float64Array, i: number) => [...values.subarray(3 * i, 3 * i + 3)];

function shapeAt(type: CellType, xi: number[]): Float64Array {
  const values = new Float64Array(referenceCell(type).nodeCount);
  referenceCell(type).shape(xi, values);
  return values;
}

const integrate = (rule: Quadrature, f: (xi: number[]) => number) =>
  rule.weights.reduce((sum, weight, p) => sum + weight * f(triple(rule.points, p)), 0);

describe.each(TYPES)('%s', (type) => {
  const cell = referenceCell(type);
  const xi = [0.21, 0.13, 0.34].map((x, k) => (k < cell.dimension ? x : 0));

  it('has shape functions that are one at their node, zero at the others, and sum to one', () => {
    for (let a = 0; a < cell.nodeCount; a++) {
      for (const [b, value] of shapeAt(type, triple(cell.nodes, a)).entries())
        expect(value).toBeCloseTo(Number(a === b), 14);
    }
    expect(shapeAt(type, xi).reduce((sum, value) => sum + value)).toBeCloseTo(1, 14);
  });

  it('has the gradient of its shape functions', () => {
    const gradient = new Float64Array(cell.nodeCount * cell.dimension);
    cell.gradient(xi, gradient);
    for (let k = 0; k < cell.dimension; k++) {
      const [before, after] = [-1e-6, 1e-6].map((h) => shapeAt(type, xi.with(k, xi[k] + h)));
      for (let a = 0; a < cell.nodeCount; a++) {
        expect(gradient[a * cell.dimension + k]).toBeCloseTo((after[a] - before[a]) / 2e-6, 8);
      }
    }
  });

  it('reduces on each side to the shape functions of that side, so that neighbours conform', () => {
    for (const side of cell.sides) {
      const onSide = shapeAt(side.type, [0.2, 0.3, 0]);
      const point = [0, 1, 2].map((k) => side.nodes.reduce((sum, a, i) => sum + onSide[i] * cell.nodes[3 * a + k], 0));
      for (const [a, value] of shapeAt(type, point).entries())
        expect(value).toBeCloseTo(onSide[side.nodes.indexOf(a)] ?? 0, 13);
    }
  });

  it('turns its sides outward', () => {
    const centre = triple(quadrature(type, 1).points, 0);
    for (const [index, side] of cell.sides.entries()) {
      if (cell.dimension === 1) {
        expect(cell.nodes[3 * side.nodes[0]]).toBe(2 * index - 1);
        continue;
      }
      const [a, b, c] = side.nodes.map((node) => triple(cell.nodes, node));
      const s = b.map((x, k) => x - a[k]);
      const t = cell.dimension === 3 ? c.map((x, k) => x - a[k]) : [0, 0, 1];
      const normal = [0, 1, 2].map((k) => s[(k + 1) % 3] * t[(k + 2) % 3] - s[(k + 2) % 3] * t[(k + 1) % 3]);
      expect(normal.reduce((sum, n, k) => sum + n * (a[k] - centre[k]), 0)).toBeGreaterThan(0);
    }
  });

  it('has a mass rule that agrees with the richest rule on every product of shape functions', () => {
    const richest =
      { SEG: 4, TRIA: 7, QUAD: 16, TETRA: 15, PENTA: 18, HEXA: 64, PYRAM: 27 }[type.replace(/\d+/, '')] ?? 0;
    for (let a = 0; a < cell.nodeCount; a++) {
      const product = (point: number[]) => shapeAt(type, point)[a] * shapeAt(type, point)[cell.nodeCount - 1];
      expect(integrate(quadrature(type, 'mass'), product)).toBeCloseTo(
        integrate(quadrature(type, richest), product),
        14,
      );
    }
  });
});

describe('quadrature', () => {
  const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
  const line = (i: number) => (i % 2 ? 0 : 2 / (i + 1));
  const simplex = (...powers: number[]) =>
    powers.reduce((product, i) => product * factorial(i), 1) / factorial(powers.reduce((sum, i) => sum + i + 1, 0));
  const beta = (m: number, n: number) => (factorial(m) * factorial(n)) / factorial(m + n + 1);
  const exact: [CellType, Record<number, number>, (i: number, j: number, k: number) => number][] = [
    ['SEG2', { 1: 1, 2: 3, 3: 5, 4: 7 }, line],
    ['TRIA3', { 1: 1, 3: 2, 6: 4, 7: 5 }, (i, j) => simplex(i, j)],
    ['QUAD4', { 1: 1, 4: 3, 9: 5, 16: 7 }, (i, j) => line(i) * line(j)],
    ['TETRA4', { 1: 1, 4: 2, 15: 5 }, simplex],
    ['PENTA6', { 1: 1, 6: 2, 9: 2, 18: 4, 21: 5 }, (i, j, k) => simplex(i, j) * line(k)],
    ['PYRAM5', { 1: 1, 5: 2, 8: 3, 27: 5 }, (i, j, k) => line(i) * line(j) * beta(k, i + j + 2)],
    ['HEXA8', { 1: 1, 8: 3, 27: 5, 64: 7 }, (i, j, k) => line(i) * line(j) * line(k)],
  ];

  it.each(exact)('on %s is exact up to the degree of each rule: %j', (type, degrees, integral) => {
    const { dimension } = referenceCell(type);
    for (const [count, degree] of Object.entries(degrees)) {
      for (let i = 0; i <= degree; i++) {
        for (let j = 0; j <= (dimension > 1 ? degree - i : 0); j++) {
          for (let k = 0; k <= (dimension > 2 ? degree - i - j : 0); k++) {
            const computed = integrate(quadrature(type, Number(count)), ([x, y, z]) => x ** i * y ** j * z ** k);
            expect(computed).toBeCloseTo(integral(i, j, k), 13);
          }
        }
      }
    }
  });

  it('lists the rules that exist', () => {
    expect(() => quadrature('TETRA10', 5)).toThrow('Choose full, reduced, mass or 1, 4, 15 points');
  });
});
