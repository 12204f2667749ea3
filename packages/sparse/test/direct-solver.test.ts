import { AnalysisError, InputError } from '@asterion/kernel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DirectSolver, SingularMatrixError } from '../src/index.ts';
import {
  assemble,
  beam,
  constraint,
  cube,
  distance,
  element,
  factorized,
  gridCells,
  randomVector,
  range,
  residual,
  type System,
  seeded,
  solution,
  symmetricElement,
} from './systems.ts';

/** Random cliques among nodes of one to ten unknowns, with the diagonal that `diagonal` gives. */
function randomSystem(seed: number, nodes: number, symmetric: boolean, diagonal: (i: number) => number): System {
  const random = seeded(seed);
  const pick = (count: number) => Math.floor((count * (random() + 1)) / 2);
  const blockSizes = Int32Array.from(range(nodes), () => 1 + pick(1 + pick(10)));
  const size = blockSizes.reduce((sum, block) => sum + block, 0);
  const make = symmetric ? symmetricElement : element;
  const elements = range(size).flatMap((i) => [
    make([...new Set([i, (i + 1) % size, (i + pick(30)) % size]), -1], (r, c) => (r === c ? 0 : random())),
    element([i], () => diagonal(i)),
  ]);
  return { blockSizes, elements };
}

function freeUnknown(system: System, symmetric: boolean): number | undefined {
  try {
    factorized(system, symmetric);
    return undefined;
  } catch (error) {
    if (error instanceof SingularMatrixError) return error.unknown;
    throw error;
  }
}

/** A cube with a pressure at every node, in the node's block or in one of its own. */
function saddlePoint(n: number, ownBlock: boolean, compliance: number): System {
  const random = seeded(3);
  const { blockSizes, elements } = cube(n, random, 1);
  const couplings = gridCells(n, n, n).flatMap((nodes, cell) =>
    nodes.map((node) => constraint(4 * node + 3, [...elements[cell].unknowns], range(24).map(random))),
  );
  return {
    blockSizes: ownBlock ? Int32Array.from(range(2 * n ** 3), (k) => (k % 2 ? 1 : 3)) : blockSizes,
    elements: [...elements, ...couplings, ...range(n ** 3).map((node) => element([4 * node + 3], () => -compliance))],
  };
}

describe.each([true, false])('with symmetric: %s', (symmetric) => {
  it.each([
    ['dominant', () => 30, 1],
    ['indefinite', (i: number) => Math.sin(i + 1), 1],
    ['zero', () => 0, 20],
  ])('solves random systems with a %s diagonal', (_, diagonal, smallest) => {
    const solves = ([seed, nodes]: [number, number]) => {
      const system = randomSystem(seed, nodes, symmetric, diagonal);
      expect(residual(system, factorized(system, symmetric))).toBeLessThan(1e-10);
    };
    fc.assert(fc.property(fc.tuple(fc.integer(), fc.integer({ min: smallest, max: 500 })), solves), { numRuns: 10 });
  });

  it.each([
    [true, 0],
    [false, 0],
    [true, 1e-13],
    [false, 1e-6],
  ])('solves a saddle point (pressure in its own block: %s, compliance %d)', (ownBlock, compliance) => {
    const system = saddlePoint(7, ownBlock, compliance);
    const solver = factorized(system, symmetric);
    expect(residual(system, solver)).toBeLessThan(1e-10);
    expect(solver.negativePivots).toBe(symmetric ? 7 ** 3 : 0);
  });

  it('gives the same solution in any units', () => {
    const system = saddlePoint(4, true, 0);
    const unit = (unknown: number) => [1e9, 1e9, 1e-3, 1e-12][unknown % 4];
    const elements = system.elements.map(({ unknowns, dense }) =>
      element([...unknowns], (i, j) => unit(unknowns[i]) * dense[i * unknowns.length + j] * unit(unknowns[j])),
    );
    const rhs = randomVector(system, seeded(1));
    const converted = solution(
      factorized({ ...system, elements }, symmetric),
      rhs.map((value, i) => value * unit(i)),
    );
    const expected = solution(factorized(system, symmetric), rhs);
    expect(
      distance(
        converted.map((value, i) => value * unit(i)),
        expected,
      ),
    ).toBeLessThan(1e-12);
  });

  it('solves a beam with a condition number near 1e13', () => {
    const rhs = new Float64Array(2000);
    rhs[1998] = 3;
    expect(solution(factorized(beam(1000, true), symmetric), rhs)[1998]).toBeCloseTo(1, 3);
  });

  it('solves that beam when multipliers hold it and join its cells', () => {
    const cells = 400;
    const size = 4 * cells;
    const pieces = beam(cells, false).elements.map(({ dense }, cell) => ({
      unknowns: Int32Array.from(range(4), (k) => 4 * cell + k),
      dense,
    }));
    const joints = range(2 * cells).map((k) => {
      const unknown = 4 * (k >> 1) + (k & 1);
      return constraint(size + k, [unknown, unknown - 2], [1, -1]);
    });
    const blockSizes = Int32Array.from(range(4 * cells), (node) => (node < 2 * cells ? 2 : 1));
    const rhs = new Float64Array(6 * cells);
    rhs[size - 2] = 3;
    const solver = factorized({ blockSizes, elements: [...pieces, ...joints] }, symmetric);
    expect(solution(solver, rhs)[size - 2]).toBeCloseTo(1, 3);
    expect(solver.negativePivots).toBe(symmetric ? 2 * cells : 0);
  });

  it('solves two such beams that multipliers tie together at every node', () => {
    const size = 2000;
    const { elements } = beam(size / 2, true);
    const twin = elements.map(({ unknowns, dense }) => ({
      unknowns: unknowns.map((i) => (i < 0 ? i : i + size)),
      dense,
    }));
    const ties = range(size).map((i) => constraint(2 * size + i, [i, size + i], [1, -1]));
    const blockSizes = Int32Array.from(range(2 * size), (node) => (node < size ? 2 : 1));
    const rhs = new Float64Array(3 * size);
    rhs[size - 2] = 6;
    const solver = factorized({ blockSizes, elements: [...elements, ...twin, ...ties] }, symmetric);
    expect(solution(solver, rhs)[2 * size - 2]).toBeCloseTo(1, 2);
    expect(solver.negativePivots).toBe(symmetric ? size : 0);
  });

  it.each([1, 7, 300])('refuses a free beam of %d cells', (cells) => {
    expect(freeUnknown(beam(cells, false), symmetric)).toBeDefined();
  });

  it.each([2, 5, 12])('names an unknown of the one field that floats, among %d³ nodes', (n) => {
    const random = seeded(n);
    const { blockSizes, elements } = cube(n, random, 1);
    const floating = gridCells(n, n, n).map((nodes) => {
      const conductivity = 10 ** (2 * random());
      return element(
        nodes.map((node) => 4 * node + 3),
        (i, j) => conductivity * (i === j ? 1 : -1 / 7),
      );
    });
    expect(Number(freeUnknown({ blockSizes, elements: [...elements, ...floating] }, symmetric)) % 4).toBe(3);
  });

  it('tells a soft support from a stiffness that rounding could have left', () => {
    const supported = (stiffness: number) => {
      const entry = (i: number, j: number) => (i === j ? 7 * (1 + stiffness) : -1);
      return {
        blockSizes: new Int32Array(512).fill(1),
        elements: gridCells(8, 8, 8).map((nodes) => element(nodes, entry)),
      };
    };
    expect(freeUnknown(supported(4e-16), symmetric)).toBeDefined();
    expect(freeUnknown(supported(1e-14), symmetric)).toBeUndefined();
  });

  it('names an unknown without entries, and a repeated constraint', () => {
    const { blockSizes, elements } = beam(5, true);
    const wider = Int32Array.of(...blockSizes, 1, 1);
    const held = [...elements, constraint(10, [8], [1])];
    expect(freeUnknown({ blockSizes: wider, elements: held }, symmetric)).toBe(11);
    const twice = [...held, constraint(11, [8], [3])];
    expect(freeUnknown({ blockSizes: wider, elements: twice }, symmetric)).toBeGreaterThanOrEqual(10);
  });

  it.each([
    ['no unknowns', { blockSizes: new Int32Array(0), elements: [] }],
    [
      'no couplings',
      { blockSizes: new Int32Array(900).fill(1), elements: range(900).map((i) => element([i], () => i + 1)) },
    ],
    [
      'one clique',
      { blockSizes: new Int32Array(450).fill(1), elements: [element(range(450), (i, j) => 1 / (1 + (i - j) ** 2))] },
    ],
    [
      'one hub',
      {
        blockSizes: new Int32Array(900).fill(1),
        elements: range(899).map((i) => element([i, 899], (r, c) => (r === c ? 2 : 1))),
      },
    ],
  ])('solves a system with %s', (_, system) => {
    expect(residual(system, factorized(system, symmetric))).toBeLessThan(1e-10);
  });
});

it('counts the eigenvalues below a shift', () => {
  const n = 700;
  const shift = 1.234;
  const elements = range(n + 1).map((i) => element([i - 1, i < n ? i : -1], (r, c) => (r === c ? 1 - shift / 2 : -1)));
  const below = range(n).filter((k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)) < shift);
  expect(factorized({ blockSizes: new Int32Array(n).fill(1), elements }, true).negativePivots).toBe(below.length);
});

it('keeps its factor while the matrix is assembled anew, and takes the next one', () => {
  const [first, second] = [1, 2].map((seed) => cube(5, seeded(seed)));
  const matrix = assemble(first, true);
  const solver = new DirectSolver(matrix.pattern, { symmetric: true });
  solver.factorize(matrix);
  matrix.zero();
  for (const { unknowns, dense } of second.elements) matrix.add(unknowns, dense);
  expect(residual(first, solver)).toBeLessThan(1e-11);
  solver.factorize(matrix);
  expect(residual(second, solver)).toBeLessThan(1e-11);
});

it('orders a grid for less than half the operations of its band', () => {
  const n = 24;
  const elements = gridCells(n, n, n).map((nodes) => element(nodes, () => 0));
  const { pattern } = assemble({ blockSizes: new Int32Array(n ** 3).fill(1), elements }, true);
  expect(new DirectSolver(pattern, { symmetric: true }).statistics.operations).toBeLessThan(0.5 * n ** 7);
});

it('refuses misuse and numbers that are not finite', () => {
  const matrix = assemble(beam(2, true), true);
  const solver = new DirectSolver(matrix.pattern, { symmetric: true });
  const x = new Float64Array(4);
  expect(() => solver.solve(x, x)).toThrow(/factorize/);
  expect(() => solver.factorize(assemble(beam(2, true), true))).toThrow(InputError);
  solver.factorize(matrix);
  expect(() => solver.solve(new Float64Array(3), x)).toThrow(InputError);
  expect(() => solver.solve(Float64Array.of(0, NaN, 0, 0), x)).toThrow(AnalysisError);
  matrix.add(Int32Array.of(0, 3), Float64Array.of(0, NaN, NaN, 0));
  expect(() => solver.factorize(matrix)).toThrow(/not finite/);
  expect(() => solver.solve(x, x)).toThrow(/factorize/);
});
