import type { Elasticity, Tangent } from '@asterion/kernel';
import type { Consistency } from './consistency.ts';

/** D = Dᵉ − 4G² [Δp Z + (m + Δp Z h) ⊗ u / stiffness], with u = m − Z y, at the root of the equation. */
export function plasticTangent(equation: Consistency, elasticity: Elasticity, D: Tangent): void {
  const { dp, m, h, y, mh, my } = equation;
  const { bulkModulus: K, shearModulus: G } = elasticity;
  const z = 1.5 / equation.S;
  const weight = (4 * G * G) / equation.stiffness;
  const lost = 4 * G * G * dp * z;
  const shear = 2 * G - lost;
  const lambda = K - shear / 3;
  for (let i = 0, row = 0; i < 6; i++, row += 6) {
    const left = weight * (m[i] + dp * z * (h[i] - (2 / 3) * mh * m[i]));
    const onM = (2 / 3) * lost * m[i] - left * (1 + (2 / 3) * z * my);
    const onY = left * z;
    const volumetric = i < 3 ? lambda : 0;
    D[row] = onM * m[0] + onY * y[0] + volumetric;
    D[row + 1] = onM * m[1] + onY * y[1] + volumetric;
    D[row + 2] = onM * m[2] + onY * y[2] + volumetric;
    D[row + 3] = onM * m[3] + onY * y[3];
    D[row + 4] = onM * m[4] + onY * y[4];
    D[row + 5] = onM * m[5] + onY * y[5];
    D[row + i] += shear;
  }
}
