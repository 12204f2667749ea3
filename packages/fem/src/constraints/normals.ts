import { dot, unit } from '@asterion/kernel/geometry';
import { referenceCell } from '@asterion/mesh';
import { shapeTable } from '../elements/shape-table.ts';
import { areaVector, facetsOf } from '../loads/surface.ts';
import type { Domain } from '../model/structure.ts';

/** Facets whose normals differ by more than 30° meet at an edge, rather than describing one curved surface. */
const SMOOTH_COSINE = Math.cos(Math.PI / 6);

/** The outward unit normals at each node of a boundary group: one on a smooth surface, several on its sharp edges. */
export function nodalNormals(domain: Domain, group: string): Map<number, number[][]> {
  const sums = new Map<number, number[][]>();
  for (const facet of facetsOf(domain, group)) {
    const { nodeCount, nodes } = referenceCell(facet.type);
    const table = shapeTable(facet.type, { count: nodeCount, points: nodes });
    facet.nodes.forEach((node, a) => {
      const normal = unit(areaVector(domain.mesh.coordinates, facet, table, a));
      // A quarter-point cell has no tangent plane at its corner.
      if (Number.isNaN(normal[0])) return;
      const known = sums.get(node) ?? [];
      sums.set(node, known);
      const sum = known.find((other) => dot(unit(other), normal) > SMOOTH_COSINE);
      if (sum) for (let k = 0; k < 3; k++) sum[k] += normal[k];
      else known.push([...normal]);
    });
  }
  return new Map([...sums].map(([node, known]) => [node, known.map(unit)]));
}
