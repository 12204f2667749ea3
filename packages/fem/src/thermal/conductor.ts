import { checkedNumber, InputError, within } from '@asterion/kernel';
import { nodeCount, quadrature, referenceCell } from '@asterion/mesh';
import { CellGeometry } from '../elements/cell-geometry.ts';
import { dimensionOf, layoutOf, type Region } from '../elements/contract.ts';
import { type Sampling, solidSampling } from '../elements/sampling.ts';
import { checkMesh } from '../model/check-mesh.ts';
import { Numbering } from '../model/numbering.ts';
import { assignCells } from '../model/regions.ts';
import type { Domain } from '../model/structure.ts';
import type { ThermalMaterial, ThermalProblem } from './problem.ts';

/** The cells of one type and material, with their matrices one after the other. */
export interface ConductingPart {
  readonly region: Pick<Region, 'mesh' | 'cellType' | 'cells' | 'nodes' | 'model' | 'thickness'>;
  readonly material: ThermalMaterial;
  readonly geometry: CellGeometry;
  readonly sampling: Sampling;
  readonly size: number;
  readonly unknowns: Int32Array;
  /** ∫ λ ∇N·∇N and ∫ ρc N N */
  readonly conduction: Float64Array;
  readonly capacity: Float64Array;
}

export interface Conductor extends Domain {
  readonly parts: readonly ConductingPart[];
  readonly warnings: readonly string[];
}

const TEMPERATURE = { name: 'temperature', field: 'temperature', component: 'temperature' };

export function createConductor(problem: ThermalProblem): Conductor {
  const { model, thickness = 1, materials, lumped = false } = problem;
  const dimension = dimensionOf(model);
  const { mesh, warnings } = checkMesh(problem, dimension);
  for (const [i, material] of materials.entries()) within(['materials', i], () => checkMaterial(material, problem));
  const sets = assignCells(
    mesh,
    dimension,
    materials.map(({ group }) => ({ group, dimension })),
  ).flatMap((ofMaterial, i) =>
    ofMaterial.map((set) => ({
      ...set,
      material: materials[i],
      layout: layoutOf(referenceCell(set.cellType).nodeCount, [TEMPERATURE]),
    })),
  );
  const numbering = new Numbering(nodeCount(mesh), sets);
  const parts = sets.map((set): ConductingPart => {
    const region = { ...set, mesh, model, thickness };
    const geometry = new CellGeometry(region, quadrature(set.cellType, 'mass'));
    const size = geometry.nodeCount;
    const [conduction, capacity] = [0, 1].map(() => new Float64Array(set.cells.length * size * size));
    const part = {
      region,
      material: set.material,
      geometry,
      sampling: solidSampling(region, geometry.rule),
      size,
      unknowns: numbering.unknownsOf(set),
      conduction,
      capacity,
    };
    for (let element = 0; element < set.cells.length; element++) {
      integrate(part, element);
      if (lumped) lump(capacity.subarray(element * size * size, (element + 1) * size * size), size);
    }
    return part;
  });
  return { mesh, model, dimension, thickness, numbering, parts, warnings };
}

function checkMaterial({ conductivity, heatCapacity }: ThermalMaterial, { initialTemperature }: ThermalProblem): void {
  checkedNumber(conductivity, 'conductivity', { above: 0 });
  if (heatCapacity !== undefined) checkedNumber(heatCapacity, 'heatCapacity', { atLeast: 0 });
  else if (initialTemperature !== undefined) {
    throw new InputError('A transient needs the heat capacity per volume: add heatCapacity.');
  }
}

function integrate({ geometry, material, size, conduction, capacity }: ConductingPart, element: number): void {
  const { conductivity, heatCapacity = 0 } = material;
  geometry.setCell(element);
  for (let point = 0; point < geometry.rule.count; point++) {
    geometry.setPoint(point);
    const { shape: N, gradient: g, weight, dimension } = geometry;
    for (let a = 0, entry = element * size * size; a < size; a++) {
      for (let b = 0; b < size; b++, entry++) {
        let product = 0;
        for (let k = 0; k < dimension; k++) product += g[3 * a + k] * g[3 * b + k];
        conduction[entry] += weight * conductivity * product;
        capacity[entry] += weight * heatCapacity * N[a] * N[b];
      }
    }
  }
}

/** Keeps the diagonal, scaled to the same total. Unlike row sums, it stays positive on quadratic cells. */
function lump(matrix: Float64Array, size: number): void {
  const onDiagonal = (entry: number) => entry % (size + 1) === 0;
  const total = matrix.reduce((sum, value) => sum + value, 0);
  const diagonal = matrix.reduce((sum, value, entry) => (onDiagonal(entry) ? sum + value : sum), 0);
  matrix.set(matrix.map((value, entry) => (onDiagonal(entry) && value > 0 ? (value * total) / diagonal : 0)));
}
