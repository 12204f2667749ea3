export { factorizeDiagonal } from './diagonal';
export { product } from './tile';
export { solveBelow } from './triangular';
export { update } from './update';
