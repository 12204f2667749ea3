export { CELL_TYPES, type CellType } from './cell-types.ts';
export { createMesh, type GroupsInput, type MeshInput } from './create-mesh.ts';
export { type BoxMeshOptions, boxMesh, type MappedMeshOptions, mappedMesh } from './generators.ts';
export { groupCells, groupNodes, type PointTest, withCellGroup, withNodeGroup } from './groups.ts';
export { measure } from './measure.ts';
export {
  bodyBlocks,
  type CellBlock,
  cellCentroid,
  cellCount,
  cellLabel,
  cellNodes,
  cellTypeOf,
  type Field,
  type Labels,
  type Mesh,
  meshDimension,
  nodeCount,
  nodeLabel,
} from './mesh.ts';
export { orient } from './orient.ts';
export { type PointLocation, PointLocator } from './point-locator.ts';
export { type Quadrature, quadrature, type RuleChoice } from './quadrature.ts';
export { type ReferenceCell, type ReferenceSide, referenceCell } from './reference-cell.ts';
export type { ShapeFunctions } from './shape-functions.ts';
export { type CellSides, outerSides, sideOwners } from './sides.ts';
