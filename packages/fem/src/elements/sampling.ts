import type { Quadrature } from '@asterion/mesh';
import { CellGeometry, type GeometryRegion } from './cell-geometry.ts';
import type { Region } from './contract.ts';

/** Where the Gauss points of a region are, and what they weigh. */
export interface Sampling {
  readonly rule: Quadrature;
  /** The volume of each point, element by element. */
  readonly weights: Float64Array;
  /** Per element, the side of a square or cube of the same measure. */
  readonly sizes: Float64Array;
}

/** Cells of one type, with their Gauss points. */
export interface SampledCells {
  readonly region: Pick<Region, 'mesh' | 'cellType' | 'nodes' | 'cells'>;
  readonly sampling: Sampling;
}

/** The sampling of cells that fill the space of their model. */
export function solidSampling(region: GeometryRegion, rule: Quadrature): Sampling {
  const geometry = new CellGeometry(region, rule);
  const sizes = new Float64Array(region.nodes.length / geometry.nodeCount);
  const weights = new Float64Array(sizes.length * rule.count);
  for (let element = 0; element < sizes.length; element++) {
    geometry.setCell(element);
    let measure = 0;
    for (let point = 0; point < rule.count; point++) {
      geometry.setPoint(point);
      weights[element * rule.count + point] = geometry.weight;
      measure += geometry.measure;
    }
    sizes[element] = measure ** (1 / geometry.dimension);
  }
  return { rule, weights, sizes };
}
