import { CellGeometry, createKinematics, type Kinematics } from '@asterion/fem/element';
import { applyTangent, checkedChoice, checkedNumber, MANDEL_INDEX, setIsotropic, within } from '@asterion/kernel';
import { elastic } from '@asterion/laws-von-mises';
import { bodyBlocks, groupNodes, type Mesh, meshDimension, nodeCount, orient, quadrature } from '@asterion/mesh';
import { SparseMatrix, SparsePattern } from '@asterion/sparse';
import { each, POSITIVE, refusal } from '../checks.ts';
import type { RotorMaterial } from '../description.ts';
import { checkMaterial, shearModulus } from '../model/section.ts';

const MOVES = ['ux', 'uy', 'uz'] as const;

/** A meshed, linear elastic body that spins. */
export interface SolidRotor {
  readonly mesh: Mesh;
  readonly material: RotorMaterial;
  /** The direction of the spin, and a point of its axis; z and the origin if omitted. */
  readonly axis?: readonly [x: number, y: number, z: number];
  readonly centre?: readonly [x: number, y: number, z: number];
  /** They turn with the rotor. */
  readonly restraints?: readonly { readonly group: string; readonly hold: readonly ('ux' | 'uy' | 'uz')[] }[];
}

/** A cell, with its geometry set. */
interface Cell {
  readonly geometry: CellGeometry;
  readonly kinematics: Kinematics;
  readonly nodes: Int32Array;
  /** Three for each node; negative where held. */
  readonly unknowns: Int32Array;
}

/** A cell's elastic stiffness; and between its nodes, ∫ρ N_a N_b and ∫∇N_a·σ·∇N_b for the stress of a unit speed. */
interface CellMatrices {
  readonly unknowns: Int32Array;
  readonly stiffness: Float64Array;
  readonly mass: Float64Array;
  readonly stress: Float64Array;
}

/** The factors of a matrix's terms. `inertia` is the 3 × 3 block, by rows, that multiplies ∫ρ N_a N_b. */
export interface Terms {
  readonly elastic?: number;
  readonly stress?: number;
  readonly inertia?: readonly number[];
}

/** A linear elastic body, from whose cells any of its matrices can be summed. */
export class Body {
  readonly pattern: SparsePattern;
  /** Three for each node of the mesh; negative where held or outside the body. */
  readonly unknowns: Int32Array;
  readonly mesh: Mesh;
  readonly #material: RotorMaterial;
  readonly #elasticity = new Float64Array(36);
  readonly #cells: CellMatrices[];

  constructor({ mesh, material, restraints }: SolidRotor) {
    if (meshDimension(mesh) !== 3) throw refusal('A solid rotor needs a mesh of 3D cells.', 'mesh');
    within(['material'], () => checkedNumber(checkMaterial(material).density, 'density', POSITIVE));
    this.mesh = within(['mesh'], () => orient(mesh).mesh);
    this.#material = material;
    this.unknowns = new Int32Array(3 * nodeCount(mesh)).fill(-1);
    for (const { nodes } of bodyBlocks(mesh)) for (const node of nodes) this.unknowns.fill(0, 3 * node, 3 * node + 3);
    each('restraints', restraints, ({ group, hold }) => {
      for (const node of within(['group'], () => groupNodes(mesh, group))) {
        for (const move of hold) this.unknowns[3 * node + MOVES.indexOf(checkedChoice(move, 'hold', MOVES))] = -1;
      }
    });
    const blockSizes = new Int32Array(nodeCount(mesh));
    for (let i = 0, next = 0; i < this.unknowns.length; i++) {
      if (this.unknowns[i] < 0) continue;
      this.unknowns[i] = next++;
      blockSizes[Math.floor(i / 3)]++;
    }
    const mu = shearModulus(material);
    setIsotropic(this.#elasticity, material.youngModulus / (3 - 6 * material.poissonRatio), mu);
    this.#cells = Array.from(this.#walk(), (cell) => this.#integrate(cell));
    this.pattern = new SparsePattern({
      blockSizes: blockSizes.filter((size) => size > 0),
      cliques: this.#cells.map(({ unknowns }) => unknowns),
    });
  }

  matrix({ elastic = 0, stress = 0, inertia = Array(9).fill(0) }: Terms, symmetric: boolean): SparseMatrix {
    const matrix = new SparseMatrix(this.pattern, { symmetric });
    for (const cell of this.#cells) {
      const size = cell.unknowns.length;
      const dense = cell.stiffness.map((value) => elastic * value);
      for (let r = 0; r < size; r++) {
        for (let c = 0; c < size; c++) {
          const pair = Math.floor(r / 3) * (size / 3) + Math.floor(c / 3);
          dense[r * size + c] +=
            inertia[3 * (r % 3) + (c % 3)] * cell.mass[pair] + (r % 3 === c % 3 ? stress * cell.stress[pair] : 0);
        }
      }
      matrix.add(cell.unknowns, dense);
    }
    return matrix;
  }

  /** The load of an acceleration that is given at every node, three values each. */
  inertialLoad(acceleration: Float64Array): Float64Array {
    const load = new Float64Array(this.pattern.size);
    let e = 0;
    for (const { nodes, unknowns } of this.#walk()) {
      const { mass } = this.#cells[e++];
      unknowns.forEach((unknown, r) => {
        if (unknown < 0) return;
        for (const [b, node] of nodes.entries())
          load[unknown] += mass[Math.floor(r / 3) * nodes.length + b] * acceleration[3 * node + (r % 3)];
      });
    }
    return load;
  }

  /** Makes the `stress` term that of this displacement. */
  prestress(displacement: Float64Array): void {
    const [strain, sigma] = [new Float64Array(6), new Float64Array(6)];
    let e = 0;
    for (const { geometry, kinematics, unknowns } of this.#walk()) {
      const u = Float64Array.from(unknowns, (unknown) => displacement[unknown] ?? 0);
      const { stress } = this.#cells[e++];
      const { gradient: g, nodeCount: n } = geometry;
      for (let point = 0; point < geometry.rule.count; point++) {
        geometry.setPoint(point);
        kinematics.strain(u, strain);
        applyTangent(this.#elasticity, strain, sigma);
        for (let k = 0; k < 9; k++) {
          const [i, j] = [Math.floor(k / 3), k % 3];
          const weighted = (geometry.weight * sigma[MANDEL_INDEX[k]]) / (i === j ? 1 : Math.SQRT2);
          for (let a = 0; a < n; a++)
            for (let b = 0; b < n; b++) stress[a * n + b] += g[3 * a + i] * weighted * g[3 * b + j];
        }
      }
    }
  }

  *#walk(): Generator<Cell> {
    const law = elastic.create({
      youngModulus: this.#material.youngModulus,
      poissonRatio: this.#material.poissonRatio,
    });
    for (const { type, count, nodes: all } of bodyBlocks(this.mesh)) {
      const region = { mesh: this.mesh, cellType: type, nodes: all, model: '3d', thickness: 1 } as const;
      const geometry = new CellGeometry(region, quadrature(type, 'mass'));
      const kinematics = createKinematics(geometry, law);
      for (let e = 0; e < count; e++) {
        geometry.setCell(e);
        const nodes = all.subarray(e * geometry.nodeCount, (e + 1) * geometry.nodeCount);
        const unknowns = new Int32Array(3 * nodes.length).map(
          (_, r) => this.unknowns[3 * nodes[Math.floor(r / 3)] + (r % 3)],
        );
        yield { geometry, kinematics, nodes, unknowns };
      }
    }
  }

  #integrate({ geometry, kinematics, unknowns }: Cell): CellMatrices {
    const n = geometry.nodeCount;
    const [stiffness, mass, unstressed] = [new Float64Array(9 * n * n), new Float64Array(n * n), new Float64Array(6)];
    for (let point = 0; point < geometry.rule.count; point++) {
      geometry.setPoint(point);
      kinematics.addStiffness(point, this.#elasticity, unstressed);
      const { shape, weight } = geometry;
      for (let a = 0; a < n; a++)
        for (let b = 0; b < n; b++) mass[a * n + b] += this.#material.density * weight * shape[a] * shape[b];
    }
    kinematics.writeStiffness(stiffness, 3 * n);
    return { unknowns, stiffness, mass, stress: new Float64Array(n * n) };
  }
}
