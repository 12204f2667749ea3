import { addScaled, dot, norm } from '@asterion/kernel/vectors';
import { type BlockRows, multiply } from '../block-rows.ts';
import type { Substitution } from './substitute.ts';

const MAXIMUM_DIRECTIONS = 60;
const REDUCTION = 1e-10;

/**
 * x ← A⁻¹·x, roughly, by generalised conjugate residuals with the factor as preconditioner.
 * It takes about one step for each direction in which the factor misrepresents A.
 */
export function conjugateResiduals(matrix: BlockRows, substitution: Substitution, x: Float64Array): void {
  const residual = x.slice();
  const goal = REDUCTION * norm(residual);
  const basis: { direction: Float64Array; image: Float64Array }[] = [];
  x.fill(0);
  while (basis.length < MAXIMUM_DIRECTIONS && norm(residual) > goal) {
    // Arnoldi's choice of the next direction cannot stagnate on an indefinite matrix, as the residual's can.
    const direction = (basis.at(-1)?.image ?? residual).slice();
    const image = new Float64Array(x.length);
    substitution.apply(direction);
    multiply(matrix, direction, image);
    for (const earlier of basis) {
      const overlap = dot(image, earlier.image);
      addScaled(image, -overlap, earlier.image);
      addScaled(direction, -overlap, earlier.direction);
    }
    const length = norm(image);
    if (!(length > 0)) return;
    for (let i = 0; i < x.length; i++) {
      image[i] /= length;
      direction[i] /= length;
    }
    const step = dot(residual, image);
    addScaled(x, step, direction);
    addScaled(residual, -step, image);
    basis.push({ direction, image });
  }
}
