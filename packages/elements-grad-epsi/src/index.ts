export { gradEpsi, type RegularisationOptions } from './formulation.ts';
