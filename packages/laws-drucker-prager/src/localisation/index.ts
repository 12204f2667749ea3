export { localisationField } from './field.ts';
export { type PlaneLocalisation, planeLocalisation } from './plane.ts';
export { type SpaceLocalisation, spaceLocalisation } from './space.ts';
