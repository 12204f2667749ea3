import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  cellCentroid,
  cellCount,
  cellNodes,
  cellTypeOf,
  groupCells,
  type Mesh,
  measure,
  nodeCount,
  orient,
  referenceCell,
  sideOwners,
} from '@asterion/mesh';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMesh } from '../src/index.ts';
import { lacksGmsh, scratchFolder } from './tools.ts';

const SQUARE = `
Point(1) = {0, 0, 0};
Extrude {1, 0, 0} { Point{1}; Layers{2}; }
square[] = Extrude {0, 1, 0} { Curve{1}; Layers{2}; Recombine; };
bricks[] = Extrude {0, 0, 1} { Surface{square[1]}; Layers{2}; Recombine; };
Physical Volume("bricks") = {bricks[1]};
Physical Surface("base plate") = {square[1]};
Physical Curve("edge") = {1};
Physical Point(70) = {1};
`;
/** Three unit cubes: bricks, wedges beside them, and tetrahedra on pyramids above. */
const MIXED = `${SQUARE}
strip[] = Extrude {0, -1, 0} { Curve{1}; Layers{2}; };
wedges[] = Extrude {0, 0, 1} { Surface{strip[1]}; Layers{2}; Recombine; };
cap[] = Extrude {0, 0, 1} { Surface{bricks[0]}; };
Physical Volume("all") = {bricks[1], wedges[1], cap[1]};
Physical Surface("floor") = {-square[1], strip[1]};
`;
const QUADRATIC = 'Mesh.ElementOrder = 2; Mesh.SecondOrderIncomplete = 1;';

const inScratch = scratchFolder();
function exported(geometry: string, ...options: string[]): Uint8Array {
  writeFileSync(inScratch('part.geo'), `${geometry}\n`);
  execFileSync('gmsh', ['-3', inScratch('part.geo'), '-o', inScratch('part.msh'), ...options]);
  return readFileSync(inScratch('part.msh'));
}

/** In a mesh with straight edges, how far any node is from where its cell's corners put it. */
function worstMisplacement(mesh: Mesh): number {
  let worst = 0;
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const reference = referenceCell(cellTypeOf(mesh, cell));
    const nodes = cellNodes(mesh, cell);
    const shape = new Float64Array(reference.cornerCount);
    for (const [a, node] of nodes.entries()) {
      referenceCell(reference.linear).shape(reference.nodes.subarray(3 * a, 3 * a + 3), shape);
      for (let i = 0; i < 3; i++) {
        const x = shape.reduce((sum, value, corner) => sum + value * mesh.coordinates[3 * nodes[corner] + i], 0);
        worst = Math.max(worst, Math.abs(x - mesh.coordinates[3 * node + i]));
      }
    }
  }
  return worst;
}

const typesOf = (mesh: Mesh) => mesh.blocks.map(({ type }) => type).sort();

describe.skipIf(lacksGmsh())('files written by Gmsh (gmsh)', () => {
  describe.each([
    ['Gmsh 2.2 ASCII', ['-format', 'msh22']],
    ['Gmsh 2.2 binary', ['-format', 'msh22', '-bin']],
    ['Gmsh 4.1 ASCII', ['-format', 'msh41', '-save_parametric']],
    ['Gmsh 4.1 binary', ['-format', 'msh41', '-bin']],
  ])('%s', (format, options) => {
    it('gives direct cells of every shape, with their middle nodes in place and their groups', async () => {
      const file = await readMesh(exported(MIXED + QUADRATIC, ...options));
      const { mesh } = file;
      expect(file).toMatchObject({ format, warnings: [], fields: [] });
      expect(typesOf(mesh)).toEqual(['HEXA20', 'PENTA15', 'POI1', 'PYRAM13', 'QUAD8', 'SEG3', 'TETRA10', 'TRIA6']);
      expect(measure(mesh)).toBeCloseTo(3, 9);
      expect(orient(mesh).reoriented).toBe(0);
      expect(worstMisplacement(mesh)).toBeLessThan(1e-9);
      const sizes = Object.fromEntries([...mesh.cellGroups].map(([name, cells]) => [name, cells.length]));
      expect(sizes).toEqual({ bricks: 8, all: cellCount(mesh) - 15, 'base plate': 4, floor: 12, edge: 2, GM70: 1 });
      for (const cell of sideOwners(mesh, groupCells(mesh, 'floor')).cell)
        expect(cellCentroid(mesh, cell)[2]).toBeCloseTo(0.25);
    });

    it('is refused wherever it is cut, and never shrinks or crashes when a byte is changed', async () => {
      const bytes = exported(SQUARE, ...options);
      const { mesh } = await readMesh(bytes);
      for (let length = 0; length < bytes.length - 1; length++) {
        await expect(readMesh(bytes.subarray(0, length))).rejects.toHaveProperty('name', 'InputError');
      }
      const survives = async (at: number, byte: number) => {
        const outcome = await readMesh(Uint8Array.from(bytes).with(at, byte)).then(
          (file) => `${nodeCount(file.mesh)} nodes, ${cellCount(file.mesh)} cells`,
          (error: Error) => error.name,
        );
        expect(['InputError', `${nodeCount(mesh)} nodes, ${cellCount(mesh)} cells`]).toContain(outcome);
      };
      await fc.assert(fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), survives), { numRuns: 400 });
    });
  });

  it('in version 1 give linear cells', async () => {
    const { mesh, format } = await readMesh(exported(MIXED, '-format', 'msh1'));
    expect(format).toBe('Gmsh 1 ASCII');
    expect(typesOf(mesh)).toEqual(['HEXA8', 'PENTA6', 'POI1', 'PYRAM5', 'QUAD4', 'SEG2', 'TETRA4', 'TRIA3']);
    expect([measure(mesh), orient(mesh).reoriented]).toEqual([expect.closeTo(3, 9), 0]);
  });

  it('have the face nodes of HEXA27 in place', async () => {
    const { mesh } = await readMesh(exported(SQUARE, '-order', '2'));
    expect(typesOf(mesh)).toEqual(['HEXA27', 'POI1', 'QUAD9', 'SEG3']);
    expect(worstMisplacement(mesh)).toBeLessThan(1e-9);
  });

  it.each([
    [['-order', '2'], 'Mesh.SecondOrderIncomplete = 1'],
    [['-part', '2'], 'without partitions'],
    [['-format', 'msh40'], '-format msh41'],
  ])('with %j are refused with the mend', async (options, mend) => {
    await expect(readMesh(exported(MIXED, ...options))).rejects.toThrow(mend);
  });
});
