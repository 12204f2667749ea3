import { boxMesh, CELL_TYPES, cellNodes, cellTypeOf, type Mesh, referenceCell } from '@asterion/mesh';
import fc from 'fast-check';

export const meshes = fc
  .record({
    cell: fc.constantFrom(...CELL_TYPES.filter((type) => referenceCell(type).dimension >= 2)),
    length: fc.double({ min: 1e-3, max: 1e3, noNaN: true }),
    divisions: fc.integer({ min: 1, max: 3 }),
  })
  .map(({ cell, length, divisions }) => {
    const { dimension } = referenceCell(cell);
    return boxMesh({
      cell,
      size: [length, 1, 2].slice(0, dimension),
      divisions: [divisions, 1, 1].slice(0, dimension),
    });
  });

const cellsOf = (mesh: Mesh, cells: ArrayLike<number>) =>
  Array.from(cells, (cell) => `${cellTypeOf(mesh, cell)} ${cellNodes(mesh, cell)}`).sort();

/** What a format must preserve, whatever its order of cells. */
export const contentOf = (mesh: Mesh) => ({
  coordinates: [...mesh.coordinates],
  groups: Object.fromEntries([...mesh.cellGroups].map(([name, cells]) => [name, cellsOf(mesh, cells)])),
});

/** Replaces one byte. */
export const corrupted = (bytes: Uint8Array) =>
  fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)).map(([at, byte]) => Uint8Array.from(bytes).fill(byte, at, at + 1));
