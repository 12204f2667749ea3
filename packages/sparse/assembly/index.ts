export { factorizeDiagonal } from './diagonal';
export { gradientForm } from './gradient-form';
export { product } from './tile';
export { solveBelow } from './triangular';
export { update } from './update';
