export { crackMesh } from './crack-mesh.ts';
export { PlaneMesh } from './plane-field.ts';
export type { CrackPath, CrackPathProblem, CrackPathResult, CrackPoint, CrackSearch } from './problem.ts';
export { traceCracks } from './trace.ts';
