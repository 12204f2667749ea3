import { shapeTable } from '@asterion/fem/element';
import { type CellType, type Quadrature, referenceCell } from '@asterion/mesh';
import { Matrix, solve } from 'ml-matrix';
import type { Frame } from './frame.ts';

/** The generalised strains: membrane and curvature (xx, yy, 2xy), transverse shear (xz, yz), and the drilling mismatch. */
export const [MEMBRANE, CURVATURE, SHEAR, DRILLING, STRAINS] = [0, 3, 6, 8, 9];
/** The unknowns of a node. */
const [U, V, W, RX, RY, RZ] = [0, 1, 2, 3, 4, 5];

interface Mapping {
  /** ∇ξ and ∇η. */
  readonly inverse: readonly (readonly number[])[];
  readonly gradients: readonly (readonly number[])[];
  readonly determinant: number;
}

function mappingOf({ corners }: Frame, derivatives: Float64Array): Mapping {
  const sum = (k: number, along: number) =>
    corners.reduce((total, corner, a) => total + corner[k] * derivatives[2 * a + along], 0);
  const [xXi, yXi, xEta, yEta] = [sum(0, 0), sum(1, 0), sum(0, 1), sum(1, 1)];
  const determinant = xXi * yEta - yXi * xEta;
  const inverse = [
    [yEta / determinant, -xEta / determinant],
    [-yXi / determinant, xXi / determinant],
  ];
  const gradients = corners.map((_, a) =>
    [0, 1].map((k) => derivatives[2 * a] * inverse[0][k] + derivatives[2 * a + 1] * inverse[1][k]),
  );
  return { inverse, gradients, determinant };
}

/** For each Gauss point of a cell, its area and the matrix from the global unknowns to the generalised strains. */
export function strainOperator(type: CellType, rule: Quadrature, poissonRatio: number) {
  const { values, derivatives } = shapeTable(type, rule);
  const [atCentre] = shapeTable(type, { count: 1, points: new Float64Array(3) }).derivatives;
  const count = referenceCell(type).nodeCount;

  return (frame: Frame): { areas: number[]; matrices: Matrix[] } => {
    const centre = mappingOf(frame, atCentre);
    const mappings = derivatives.map((table) => mappingOf(frame, table));
    const areas = mappings.map(({ determinant }, point) => determinant * rule.weights[point]);
    const matrices = mappings.map((mapping, point) => {
      const b = new Matrix(STRAINS, 6 * count);
      for (const [a, [dx, dy]] of mapping.gradients.entries()) {
        const set = (row: number, unknown: number, value: number) => b.set(row, 6 * a + unknown, value);
        // A fibre turns by βx = ry and βy = −rx.
        for (const [first, x, y, sign] of [
          [MEMBRANE, U, V, 1],
          [CURVATURE, RY, RX, -1],
        ]) {
          set(first, x, dx);
          set(first + 1, y, sign * dy);
          set(first + 2, x, dy);
          set(first + 2, y, sign * dx);
        }
        set(DRILLING, RZ, values[point][a]);
        set(DRILLING, U, centre.gradients[a][1] / 2);
        set(DRILLING, V, -centre.gradients[a][0] / 2);
      }
      addEdgeShears(b, frame, mapping, values[point]);
      return b;
    });
    if (count === 4) addBendingModes(matrices, { areas, rule, centre, poissonRatio });
    for (const b of matrices) toGlobal(b, frame);
    return { areas, matrices };
  };
}

/** MITC: the shear along each edge is constant, and the field inside is interpolated from those. */
function addEdgeShears(b: Matrix, { corners }: Frame, { gradients, inverse }: Mapping, shapes: Float64Array): void {
  for (let i = 0; i < corners.length; i++) {
    const j = (i + 1) % corners.length;
    const [dx, dy] = [0, 1].map((k) => corners[j][k] - corners[i][k]);
    for (const k of [0, 1]) {
      const weight =
        corners.length === 3
          ? shapes[i] * gradients[j][k] - shapes[j] * gradients[i][k]
          : ((i < 2 ? 1 : -1) * (shapes[i] + shapes[j]) * inverse[i % 2][k]) / 2;
      const add = (column: number, value: number) =>
        b.set(SHEAR + k, column, b.get(SHEAR + k, column) + weight * value);
      for (const a of [i, j]) {
        add(6 * a + W, a === j ? 1 : -1);
        add(6 * a + RY, dx / 2);
        add(6 * a + RX, -dy / 2);
      }
    }
  }
}

/** Taylor's incompatible modes 1 − ξ² and 1 − η², condensed once with the elastic law, free in-plane bending of shear. */
function addBendingModes(
  matrices: readonly Matrix[],
  {
    areas,
    rule,
    centre,
    poissonRatio: nu,
  }: { areas: readonly number[]; rule: Quadrature; centre: Mapping; poissonRatio: number },
): void {
  const law = new Matrix([
    [1, nu, 0],
    [nu, 1, 0],
    [0, 0, (1 - nu) / 2],
  ]);
  const columns = matrices[0].columns;
  const membranes = matrices.map((b) => b.subMatrix(MEMBRANE, MEMBRANE + 2, 0, columns - 1));
  const modes = areas.map((area, point) => {
    const [[ax, ay], [bx, by]] = centre.inverse.map((gradient, k) =>
      gradient.map((g) => (g * rule.points[3 * point + k]) / area),
    );
    return new Matrix([
      [ax, bx, 0, 0],
      [0, 0, ay, by],
      [ay, by, ax, bx],
    ]);
  });
  const work = (strains: readonly Matrix[]) =>
    modes
      .map((mode, point) => mode.transpose().mmul(law).mmul(strains[point]).mul(areas[point]))
      .reduce((sum, term) => sum.add(term));
  const amplitudes = solve(work(modes), work(membranes));
  for (const [point, b] of matrices.entries())
    b.setSubMatrix(membranes[point].sub(modes[point].mmul(amplitudes)), MEMBRANE, 0);
}

/** Rigid links tie the corners of a warped cell to its mean plane. */
function toGlobal(b: Matrix, { axes: [x, y, z], corners }: Frame): void {
  for (let row = 0; row < STRAINS; row++) {
    for (const [a, [, , offset]] of corners.entries()) {
      const [u, v, w, rx, ry, rz] = [U, V, W, RX, RY, RZ].map((unknown) => b.get(row, 6 * a + unknown));
      for (let k = 0; k < 3; k++) {
        b.set(row, 6 * a + k, u * x[k] + v * y[k] + w * z[k]);
        b.set(row, 6 * a + 3 + k, (rx + offset * v) * x[k] + (ry - offset * u) * y[k] + rz * z[k]);
      }
    }
  }
}
