import { InputError } from '@asterion/kernel';
import { describe, expect, it } from 'vitest';
import {
  boxMesh,
  cellCentroid,
  cellCount,
  cellLabel,
  cellNodes,
  cellTypeOf,
  createMesh,
  groupCells,
  groupNodes,
  type MeshInput,
  measure,
  meshDimension,
  nodeLabel,
  outerSides,
  sideOwners,
  withCellGroup,
  withNodeGroup,
} from '../src/index.ts';

/** A unit square and a triangle on its right, with three segments and a point. */
const HOUSE: MeshInput = {
  coordinates: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0.5, 0],
  blocks: [
    { type: 'SEG2', nodes: [0, 3, 2, 1, 0, 2] },
    { type: 'QUAD4', nodes: [0, 1, 2, 3] },
    { type: 'TRIA3', nodes: [1, 4, 2] },
    { type: 'POI1', nodes: [4] },
  ],
  cellGroups: { body: [4, 3, 4], left: [0] },
  nodeGroups: new Map([['tip', [4]]]),
  nodeLabels: ['A', 'B', 'C', 'D', 'E'],
};
const house = createMesh(HOUSE);

describe('createMesh', () => {
  it('numbers cells across blocks', () => {
    expect([cellCount(house), meshDimension(house), measure(house)]).toEqual([6, 2, expect.closeTo(1.5, 14)]);
    expect([cellTypeOf(house, 4), ...cellNodes(house, 4)]).toEqual(['TRIA3', 1, 4, 2]);
    expect([nodeLabel(house, 4), cellLabel(house, 4)]).toEqual(['E', '5']);
    expect(cellCentroid(house, 3)).toEqual([0.5, 0.5, 0]);
    expect(() => cellNodes(house, 6)).toThrow('cells 0 to 5');
  });

  it.each<[Partial<MeshInput>, string, unknown[]]>([
    [{ coordinates: [0, 0] }, 'three coordinates', ['coordinates']],
    [{ coordinates: [0, Number.NaN, 0] }, 'not NaN', ['coordinates', 1]],
    [{ blocks: [] }, 'no cells', ['blocks']],
    [{ blocks: [{ type: 'TRIA3', nodes: [0, 1] }] }, 'has 3 nodes', ['blocks', 0, 'nodes']],
    [{ blocks: [{ type: 'SEG2', nodes: [0, 5] }] }, 'no node 5', ['blocks', 0, 'nodes', 1]],
    [{ cellGroups: { body: [0.5] } }, 'no cell 0.5', ['cellGroups', 'body', 0]],
    [{ cellLabels: [1] }, 'one label per cell', ['cellLabels']],
  ])('refuses %j', (change, message, path) => {
    expect(() => createMesh({ ...HOUSE, ...change })).toThrow(
      expect.objectContaining({ message: expect.stringContaining(message), path }),
    );
  });
});

describe('groups', () => {
  it('hold distinct members in order', () => {
    expect([...groupCells(house, 'body')]).toEqual([3, 4]);
    expect([...groupNodes(house, 'left')]).toEqual([0, 3]);
    expect([...groupNodes(house, 'tip')]).toEqual([4]);
  });

  it('explain a wrong name', () => {
    expect(() => groupNodes(house, 'tpi')).toThrow('Did you mean "tip"?');
    expect(() => groupCells(house, 'constructor')).toThrow(InputError);
    expect(() => groupCells(house, 'tip')).toThrow('is a group of nodes');
  });

  it('are selected by position, in a new mesh', () => {
    const box = boxMesh({ cell: 'HEXA8', divisions: [2, 1, 1], size: [2, 1, 1] });
    expect([
      ...groupCells(
        withCellGroup(box, 'half', (x) => x > 1),
        'half',
      ),
    ]).toEqual([1]);
    expect(
      groupCells(
        withCellGroup(box, 'top', (_x, _y, z) => z > 0.99),
        'top',
      ),
    ).toEqual(groupCells(box, 'zmax'));
    expect(
      groupNodes(
        withNodeGroup(box, 'end', (x) => x > 1.99),
        'end',
      ),
    ).toEqual(groupNodes(box, 'xmax'));
    expect(box.nodeGroups.size).toBe(0);
    expect(() => withNodeGroup(box, 'far', (x) => x > 3)).toThrow('No node passes');
    expect(() => withCellGroup(box, 'far', (x) => x > 3)).toThrow("No cell's centroid passes");
  });
});

describe('sides', () => {
  it('are found for reversed and inner boundary cells, and not for diagonals, solids or points', () => {
    const { cell, side } = sideOwners(house, Int32Array.of(0, 1, 2, 3, 5));
    expect([...cell]).toEqual([3, 3, -1, -1, -1]);
    expect([...side]).toEqual([3, 1, -1, -1, -1]);
  });

  it('of the skin leave out the one that two types of cell share', () => {
    expect(outerSides(house)).toEqual({ cell: Int32Array.of(3, 3, 3, 4, 4), side: Int32Array.of(0, 2, 3, 0, 1) });
  });
});
