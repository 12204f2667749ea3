/** The element contract, and the pieces that element families share. */
export { CellGeometry, type GeometryRegion } from './elements/cell-geometry.ts';
export {
  DISPLACEMENTS,
  type ElementState,
  type Elements,
  type Formulation,
  layoutOf,
  type PointOutput,
  type Region,
  type Unknown,
  worseStatus,
} from './elements/contract.ts';
export {
  createKinematics,
  type Kinematics,
  RECORD_SIZE,
  recordedOutputs,
  writeLocalStrains,
} from './elements/kinematics.ts';
export { MaterialPoints, type NodalConditions, type PointRecord } from './elements/material-points.ts';
export { lawOutputs, scalarOutput, type TensorReader, tensorOutput } from './elements/point-outputs.ts';
export { type Sampling, solidSampling } from './elements/sampling.ts';
export { type ShapeTable, shapeTable } from './elements/shape-table.ts';
