import { InputError } from '@asterion/kernel';
import { CELLS, type CellType, type Family } from './cell-types.ts';

/** The points and weights of an integration rule on a reference cell. */
export interface Quadrature {
  readonly count: number;
  /** Reference coordinates, three per point. */
  readonly points: Float64Array;
  /** They add up to the size of the reference cell. */
  readonly weights: Float64Array;
}

/** `full` leaves the stiffness no spurious mode; `mass` is exact for NₐN_b on an undistorted cell; or a point count. */
export type RuleChoice = 'full' | 'reduced' | 'mass' | number;

type Rule = readonly { readonly xi: readonly number[]; readonly weight: number }[];

const { sqrt } = Math;
const at = (weight: number, ...xi: number[]): Rule => [{ xi, weight }];
const pair = (weight: number, x: number): Rule => [...at(weight, -x), ...at(weight, x)];

/** The first rule's points run fastest. */
const product = (first: Rule, second: Rule): Rule =>
  second.flatMap((q) => first.map((p) => ({ xi: [...p.xi, ...q.xi], weight: p.weight * q.weight })));

/** The points of a simplex whose barycentric coordinates all equal `a`, but for one. */
function nearCorners(dimension: number, weight: number, a: number): Rule {
  const point = (corner: number) =>
    Array.from({ length: dimension }, (_, k) => (k + 1 === corner ? 1 - dimension * a : a));
  return Array.from({ length: dimension + 1 }, (_, corner) => ({ xi: point(corner), weight }));
}

/** The points of a tetrahedron with the barycentric coordinates (a, a, b, b). */
function nearEdges(weight: number, a: number): Rule {
  const b = 0.5 - a;
  return [
    [a, a, b],
    [a, b, a],
    [b, a, a],
    [b, b, a],
    [b, a, b],
    [a, b, b],
  ].map((xi) => ({ xi, weight }));
}

/** Gauss-Legendre, of degree 1, 3, 5 and 7. */
const SEGMENT = [
  at(2, 0),
  pair(1, sqrt(1 / 3)),
  [...at(5 / 9, -sqrt(0.6)), ...at(8 / 9, 0), ...at(5 / 9, sqrt(0.6))],
  [-1, 1]
    .flatMap((s) => pair((18 - s * sqrt(30)) / 36, sqrt((3 + 2 * s * sqrt(1.2)) / 7)))
    .sort((p, q) => p.xi[0] - q.xi[0]),
];
const SQUARE = SEGMENT.map((line) => product(line, line));

/** Of degree 1, 2, 4 and 5. */
const TRIANGLE = [
  at(1 / 2, 1 / 3, 1 / 3),
  nearCorners(2, 1 / 6, 1 / 6),
  [-1, 1].flatMap((s) =>
    nearCorners(
      2,
      (620 + s * sqrt(213125 - 53320 * sqrt(10))) / 7440,
      (8 - sqrt(10) + s * sqrt(38 - 44 * sqrt(0.4))) / 18,
    ),
  ),
  [
    ...at(9 / 80, 1 / 3, 1 / 3),
    ...[-1, 1].flatMap((s) => nearCorners(2, (155 + s * sqrt(15)) / 2400, (6 + s * sqrt(15)) / 21)),
  ],
];

/** Of degree 1, 2 and 5. */
const TETRAHEDRON = [
  at(1 / 6, 1 / 4, 1 / 4, 1 / 4),
  nearCorners(3, 1 / 24, (5 - sqrt(5)) / 20),
  [
    ...at(8 / 405, 1 / 4, 1 / 4, 1 / 4),
    ...[-1, 1].flatMap((s) => nearCorners(3, (2665 - 14 * s * sqrt(15)) / 226800, (7 + s * sqrt(15)) / 34)),
    ...nearEdges(5 / 567, (5 - sqrt(15)) / 20),
  ],
];

/** Gauss-Jacobi for ∫₀¹ t² f(t) dt, of degree 1, 3 and 5. */
const CONE = [
  at(1 / 3, 3 / 4),
  [-1, 1].flatMap((s) => at(1 / 6 + (s * sqrt(10)) / 48, 2 / 3 + (s * sqrt(10)) / 15)),
  [
    ...at(0.0299507030085807, 0.2949977901115016),
    ...at(0.14624626925986603, 0.6529962339616481),
    ...at(0.1571363610648866, 0.9270059759268503),
  ],
];

/** Squares that shrink towards the apex, and a five-point rule of degree 2. */
const PYRAMID = [
  ...CONE.map((cone, n) =>
    product(SQUARE[n], cone).map(({ xi: [x, y, t], weight }) => ({ xi: [x * t, y * t, 1 - t], weight })),
  ),
  [
    ...product(product(pair(1, 0.5), pair(1, 0.5)), at(4 / 15, 1 / 4 - sqrt(15) / 40)),
    ...at(4 / 15, 0, 0, 1 / 4 + sqrt(15) / 10),
  ],
];

const RULES: Readonly<Record<Family, readonly Rule[]>> = {
  point: [at(1)],
  segment: SEGMENT,
  triangle: TRIANGLE,
  quadrangle: SQUARE,
  tetrahedron: TETRAHEDRON,
  wedge: [
    [0, 0],
    [1, 1],
    [1, 2],
    [2, 2],
    [3, 2],
  ].map(([base, axis]) => product(TRIANGLE[base], SEGMENT[axis])),
  pyramid: PYRAMID,
  hexahedron: SEGMENT.map((line, n) => product(SQUARE[n], line)),
};

const POINT_COUNTS: Readonly<Record<CellType, { full: number; reduced: number; mass: number }>> = {
  POI1: { full: 1, reduced: 1, mass: 1 },
  SEG2: { full: 2, reduced: 2, mass: 2 },
  SEG3: { full: 3, reduced: 3, mass: 3 },
  TRIA3: { full: 1, reduced: 1, mass: 3 },
  TRIA6: { full: 3, reduced: 3, mass: 6 },
  QUAD4: { full: 4, reduced: 4, mass: 4 },
  QUAD8: { full: 9, reduced: 4, mass: 9 },
  QUAD9: { full: 9, reduced: 4, mass: 9 },
  TETRA4: { full: 1, reduced: 1, mass: 4 },
  TETRA10: { full: 4, reduced: 4, mass: 15 },
  PENTA6: { full: 6, reduced: 6, mass: 6 },
  PENTA15: { full: 21, reduced: 6, mass: 21 },
  HEXA8: { full: 8, reduced: 8, mass: 8 },
  HEXA20: { full: 27, reduced: 8, mass: 27 },
  HEXA27: { full: 27, reduced: 8, mass: 27 },
  PYRAM5: { full: 5, reduced: 5, mass: 8 },
  PYRAM13: { full: 27, reduced: 27, mass: 27 },
};

const packed = new Map<Rule, Quadrature>();

/** A rule on the reference cell. Its arrays are shared between callers: do not write to them. */
export function quadrature(type: CellType, choice: RuleChoice): Quadrature {
  const count = typeof choice === 'number' ? choice : POINT_COUNTS[type][choice];
  const rules = RULES[CELLS[type].family];
  const rule = rules.find(({ length }) => length === count);
  if (!rule) {
    const counts = rules.map(({ length }) => length).sort((a, b) => a - b);
    throw new InputError(
      `${type} has no quadrature "${choice}". Choose full, reduced, mass or ${counts.join(', ')} points.`,
    );
  }
  const result = packed.get(rule) ?? {
    count,
    points: Float64Array.from(rule.flatMap(({ xi: [x = 0, y = 0, z = 0] }) => [x, y, z])),
    weights: Float64Array.from(rule, ({ weight }) => weight),
  };
  packed.set(rule, result);
  return result;
}
