import { cellNodes, groupCells, type Mesh, quadrature, referenceCell } from '@asterion/mesh';
import { meshCards } from './calculix.ts';

// These repeat docs/examples/bracket/bracket.yaml. The suite compares the deflections, and so notices a difference.
const [E, NU, YIELD_STRESS, TANGENT_MODULUS, FORCE] = [210_000, 0.3, 355, 2100, -34_000];
/** The share of the force at the end of each stretch, and the number of increments in it. */
const STRETCHES = [
  [0.6, 2],
  [1, 8],
  [0, 2],
];

/** The share of a uniform traction on a group of TRIA6 that each of its nodes takes. */
function tractionShares(mesh: Mesh, group: string): Map<number, number> {
  const cell = referenceCell('TRIA6');
  const { points, weights } = quadrature('TRIA6', 'mass');
  const [shape, gradient] = [new Float64Array(6), new Float64Array(18)];
  const areas = new Map<number, number>();
  for (const face of groupCells(mesh, group)) {
    const nodes = [...cellNodes(mesh, face)];
    weights.forEach((weight, p) => {
      cell.shape(points.subarray(3 * p), shape);
      cell.gradient(points.subarray(3 * p), gradient);
      const [s, t] = [0, 1].map((i) =>
        [0, 1, 2].map((k) =>
          nodes.reduce((sum, node, a) => sum + gradient[2 * a + i] * mesh.coordinates[3 * node + k], 0),
        ),
      );
      const area = weight * Math.hypot(s[1] * t[2] - s[2] * t[1], s[2] * t[0] - s[0] * t[2], s[0] * t[1] - s[1] * t[0]);
      for (const [a, node] of nodes.entries()) areas.set(node, (areas.get(node) ?? 0) + area * shape[a]);
    });
  }
  const total = [...areas.values()].reduce((sum, area) => sum + area);
  return new Map([...areas].map(([node, area]) => [node, area / total]));
}

export function bracketCards(mesh: Mesh): string[] {
  const plasticModulus = (E * TANGENT_MODULUS) / (E - TANGENT_MODULUS);
  const shares = [...tractionShares(mesh, 'pin')];
  const steps = STRETCHES.flatMap(([level, increments]) => [
    ...['*STEP', '*STATIC,DIRECT', `${1 / increments},1`, '*CLOAD'],
    ...shares.map(([node, share]) => `${node + 1},3,${(level * share * FORCE).toExponential(10)}`),
    ...['*NODE PRINT,NSET=pin', 'U', '*NODE PRINT,NSET=wall,TOTALS=ONLY', 'RF', '*END STEP'],
  ]);
  return [
    meshCards(mesh, ['wall', 'pin']),
    ['*MATERIAL,NAME=STEEL', '*ELASTIC', `${E},${NU}`],
    ['*PLASTIC', `${YIELD_STRESS},0`, `${(YIELD_STRESS + plasticModulus).toFixed(6)},1`],
    ['*SOLID SECTION,ELSET=BODY,MATERIAL=STEEL', '*BOUNDARY', 'wall,1,3,0'],
    steps,
  ].flat();
}

/** The mean uz of the last displacements that CalculiX printed. */
export function lastDeflection(printed: string): number {
  const [, table] = printed.slice(printed.lastIndexOf('displacements')).split(/\n\s*\n/);
  const lines = table.trim().split('\n');
  return lines.reduce((sum, line) => sum + Number(line.trim().split(/\s+/)[3]), 0) / lines.length;
}
