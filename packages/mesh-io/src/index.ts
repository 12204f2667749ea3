export type { MeshFile } from './mesh-file.ts';
export { type PvdStep, writePvd } from './pvd.ts';
export { readMesh } from './read-mesh.ts';
export { writeVtu } from './vtu/write.ts';
