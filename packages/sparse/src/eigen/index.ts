export type { ComplexVector, Inverse, LinearMap } from './operators.ts';
export { type ComplexEigenpair, quadraticEigenpairs } from './quadratic.ts';
export { type RealEigenpair, symmetricEigenpairs } from './symmetric.ts';
