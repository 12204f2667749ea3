export { Deformation, Metric } from './deformation.ts';
export { logarithmicStrain } from './logarithmic-strain.ts';
export { simoMiehe } from './simo-miehe.ts';
export { inTrueStress } from './true-stress.ts';
