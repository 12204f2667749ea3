// Every kernel works on the block rows `from` to `to`, so that threads can share it.
export { tripleProduct } from './triple-product';
export { addProduct, multiply, narrow, relax } from './vector-products';
