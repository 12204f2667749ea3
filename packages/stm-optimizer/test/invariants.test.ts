import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Concrete } from '../src/concrete.ts';
import {
  designStrutAndTie,
  eurocodeLimits,
  groundStructure,
  optimalTruss,
  type Point,
  type StrutAndTieModel,
  type StrutAndTieProblem,
} from '../src/index.ts';

const strengths = eurocodeLimits({ concrete: { fck: 30e6 }, steel: { fyk: 500e6 } });
const LOAD = 5e5;
const between = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

/** A wall with a sloping top, a notch in its base and an opening. */
const anyProblem = fc
  .record({
    span: between(4, 6),
    left: between(2, 3),
    right: between(2, 3),
    notch: between(0.25, 0.75),
    at: between(0.25, 0.75),
    push: between(-0.25, 0.25),
  })
  .map(
    ({ span, left, right, notch, at, push }): StrutAndTieProblem => ({
      outline: [
        [0, 0],
        [2.5, 0],
        [2.8, notch],
        [3.1, 0],
        [span, 0],
        [span, right],
        [0, left],
        [0, 0],
      ],
      openings: [
        [
          [1, 0.6],
          [1.6, 0.5],
          [1.5, 1.2],
          [1, 0.6],
        ],
      ],
      supports: [
        { at: [0.3, 0], fix: 'xy', bearing: 0.3 },
        { at: [span - 0.3, 0], fix: 'y', bearing: 0.3 },
      ],
      loads: [{ at: [at * span, left + at * (right - left)], force: [push * LOAD, -LOAD], bearing: 0.3 }],
      strengths,
      poissonRatio: 0.2,
      meshSize: 0.3,
      peakMerging: 0.2,
      maxLength: 4,
      minArea: 1e-7,
    }),
  );

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function expectInvariants(
  problem: StrutAndTieProblem,
  { truss, members, reactions, residual, energy, optimum }: StrutAndTieModel,
): void {
  const concrete = new Concrete({ outline: problem.outline ?? [], openings: problem.openings });
  const external = [...problem.loads, ...problem.supports.map(({ at }, i) => ({ at, force: reactions[i] }))];
  expect(residual).toBeLessThan(1e-9);
  expect([...truss.loads, ...truss.supports].map(({ node }) => truss.nodes[node])).toEqual(
    external.map(({ at }) => at),
  );
  for (const { bar, force, area, length } of members) {
    const [a, b] = bar.map((node) => truss.nodes[node]);
    expect(
      [...Array(21).keys()].every((i) =>
        concrete.contains([a[0] + ((b[0] - a[0]) * i) / 20, a[1] + ((b[1] - a[1]) * i) / 20]),
      ),
    ).toBe(true);
    expect(length).toBeLessThanOrEqual(4 + 1e-9);
    expect(area).toBeCloseTo(Math.max(force / strengths.tieStress, -force / strengths.strutStress, 1e-7), 12);
  }
  const maxwell =
    sum(members.map(({ force, length }) => force * length)) -
    sum(external.map(({ at, force }) => at[0] * force[0] + at[1] * force[1]));
  expect(maxwell / LOAD).toBeCloseTo(0, 6);
  for (const cut of [1.234, 2.777, 100]) {
    const pulls = members.flatMap(({ bar, force, length }) => {
      const [a, b] = bar.map((node) => truss.nodes[node]).sort((p, q) => p[0] - q[0]);
      return a[0] < cut && b[0] > cut ? [{ at: a, force: [0, 1].map((k) => (force * (b[k] - a[k])) / length) }] : [];
    });
    const left = [...pulls, ...external.filter(({ at }) => at[0] < cut)];
    const totals = [0, 1, 2].map(
      (k) => sum(left.map(({ at, force }) => force[k] ?? at[0] * force[1] - at[1] * force[0])) / LOAD,
    );
    expect(totals).toEqual([0, 0, 0].map((zero) => expect.closeTo(zero, 6)));
  }
  expect(energy).toBeGreaterThanOrEqual(optimum * (1 - 1e-6));
}

const holds = (check: (problem: StrutAndTieProblem) => Promise<void>, numRuns = 3) =>
  fc.assert(fc.asyncProperty(anyProblem, check), { seed: 2, numRuns, endOnFailure: true });

test.each(['simple', 'optimum', 'section', 'topo'] as const)('the scheme %s keeps the invariants', (scheme) =>
  holds(async (problem) => expectInvariants(problem, await designStrutAndTie({ ...problem, scheme }))),
);

test('so does a detailed truss, which passes its checks with few bars', () =>
  holds(async (problem) => {
    const model = await designStrutAndTie({
      ...problem,
      detailing: { thickness: 0.4, cover: 0.08, nodes: strengths.nodes },
    });
    expectInvariants(problem, model);
    expect(model.checks.filter(({ status }) => status === 'failed')).toEqual([]);
    expect(model.members.length).toBeLessThan(30);
  }));

test('more nodes never raise the optimum', () =>
  holds(async (problem) => {
    const { truss, optimum } = await designStrutAndTie({ ...problem, scheme: 'optimum' });
    const nodes: Point[] = [...truss.nodes, [2, 1.5], [3.5, 1]];
    const bars = groundStructure({ outline: problem.outline ?? [], openings: problem.openings }, nodes, 4);
    const richer = await optimalTruss({ ...truss, nodes, bars }, strengths);
    expect(richer.energy).toBeLessThanOrEqual(optimum * (1 + 1e-6));
  }));

test('a result repeats, and follows a translation and a change of units', () =>
  holds(async (problem) => {
    const map = ([x, y]: Point): Point => [1000 * x + 500, 1000 * y - 700];
    const [first, again] = [await designStrutAndTie(problem), await designStrutAndTie(problem)];
    const changed = await designStrutAndTie({
      ...problem,
      outline: problem.outline?.map(map),
      openings: problem.openings?.map((ring) => ring.map(map)),
      supports: problem.supports.map((support) => ({ ...support, at: map(support.at) })),
      loads: problem.loads.map(({ at, force: [x, y] }) => ({ at: map(at), force: [3 * x, 3 * y] })),
      meshSize: 300,
      maxLength: 4000,
    });
    expect(again.members).toEqual(first.members);
    expect(changed.energy / first.energy / 3000).toBeCloseTo(1, 6);
  }));
