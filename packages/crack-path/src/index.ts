export { PlaneMesh } from './plane-field.ts';
export type { Search } from './settings.ts';
export { type Crack, type CrackPoint, type CrackProblem, crackMesh, traceCracks } from './trace.ts';
