export type { PlaneStressOptions } from './options.ts';
export { planeStress, THICKNESS_STRAIN } from './plane-stress.ts';
