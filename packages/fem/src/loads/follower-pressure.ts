import { positionAt, type ShapeTable } from '../elements/shape-table.ts';
import { type ValueAt, valueFunction } from '../model/distribution.ts';
import { displacementKinds } from '../model/nodes.ts';
import type { Domain } from '../model/structure.ts';
import type { Distribution, Position } from '../problem.ts';
import type { TangentSystem } from '../solver/tangent-system.ts';
import { type Facet, facetTables } from './surface.ts';

interface LoadedFacet {
  readonly nodes: Int32Array;
  readonly unknowns: Int32Array;
  readonly table: ShapeTable;
  readonly weights: Float64Array;
  /** Of each point, before any deformation. */
  readonly positions: readonly Position[];
  readonly matrix: Float64Array;
}

/** f_a = −∫ p N_a (∂x/∂ξ × ∂x/∂η) dξ dη on the deformed surface; in 2D the second tangent is the depth along z. */
export class FollowerPressure {
  private readonly domain: Domain;
  private readonly facets: readonly LoadedFacet[];
  private readonly pressureAt: ValueAt;
  private readonly first = new Float64Array(3);
  private readonly second = new Float64Array(3);

  constructor(domain: Domain, facets: readonly Facet[], pressure: Distribution) {
    const { mesh, numbering } = domain;
    const kinds = displacementKinds(domain);
    const tableOf = facetTables();
    this.domain = domain;
    this.pressureAt = valueFunction(pressure);
    this.facets = facets.map(({ type, nodes }) => {
      const { rule, table } = tableOf(type);
      const unknowns = Int32Array.from(
        [...nodes].flatMap((node) => kinds.map((kind) => numbering.unknown(node, kind))),
      );
      const positions = table.values.map((shape) => positionAt(mesh, nodes, shape));
      return {
        nodes,
        unknowns,
        table,
        weights: rule.weights,
        positions,
        matrix: new Float64Array(unknowns.length ** 2),
      };
    });
  }

  addForces(values: Float64Array, { time, factor }: { time: number; factor: number }, forces: Float64Array): void {
    const { dimension } = this.domain;
    for (const facet of this.facets) {
      facet.table.values.forEach((N, point) => {
        const load = factor * facet.weights[point] * this.pressureAt(facet.positions[point], time);
        this.setTangents(facet, point, values);
        for (let i = 0; i < dimension; i++) {
          const [j, k] = [(i + 1) % 3, (i + 2) % 3];
          const area = this.first[j] * this.second[k] - this.first[k] * this.second[j];
          for (let a = 0; a < N.length; a++) forces[facet.unknowns[a * dimension + i]] -= load * N[a] * area;
        }
      });
    }
  }

  /** Adds −∂f/∂u, which is not symmetric. */
  addStiffness(values: Float64Array, { time, factor }: { time: number; factor: number }, system: TangentSystem): void {
    for (const facet of this.facets) {
      facet.matrix.fill(0);
      for (let point = 0; point < facet.weights.length; point++) {
        this.setTangents(facet, point, values);
        this.addPointStiffness(
          facet,
          point,
          factor * facet.weights[point] * this.pressureAt(facet.positions[point], time),
        );
      }
      system.add(facet.unknowns, facet.matrix);
    }
  }

  private addPointStiffness({ table, matrix, unknowns }: LoadedFacet, point: number, load: number): void {
    const { dimension, model } = this.domain;
    const { first, second } = this;
    const [N, dN] = [table.values[point], table.derivatives[point]];
    for (let b = 0; b < N.length; b++) {
      const [alongFirst, alongSecond] = dimension === 3 ? [dN[2 * b], dN[2 * b + 1]] : [dN[b], 0];
      for (let i = 0; i < dimension; i++) {
        for (let j = 0; j < dimension; j++) {
          // ∂(first × second)_i / ∂u_bj; in axisymmetry the depth is the radius, which follows u_x.
          const k = 3 - i - j;
          const sign = j === (i + 1) % 3 ? 1 : -1;
          let change = i === j ? 0 : sign * (alongFirst * second[k] - alongSecond * first[k]);
          if (model === 'axisymmetric' && j === 0) change += N[b] * (i === 0 ? first[1] : -first[0]);
          for (let a = 0; a < N.length; a++) {
            matrix[(a * dimension + i) * unknowns.length + b * dimension + j] += load * N[a] * change;
          }
        }
      }
    }
  }

  private setTangents({ nodes, unknowns, table }: LoadedFacet, point: number, values: Float64Array): void {
    const { mesh, dimension, model, thickness } = this.domain;
    const { first, second } = this;
    const [N, dN] = [table.values[point], table.derivatives[point]];
    first.fill(0);
    second.fill(0);
    for (let a = 0; a < nodes.length; a++) {
      for (let k = 0; k < dimension; k++) {
        const x = mesh.coordinates[3 * nodes[a] + k] + values[unknowns[a * dimension + k]];
        first[k] += dN[a * table.dimension] * x;
        if (dimension === 3) second[k] += dN[2 * a + 1] * x;
        else if (model === 'axisymmetric' && k === 0) second[2] += N[a] * x;
      }
    }
    if (dimension === 2 && model !== 'axisymmetric') second[2] = thickness;
  }
}
