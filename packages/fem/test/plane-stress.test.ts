import { druckerPrager } from '@asterion/laws-drucker-prager';
import { isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type StaticProblem, solveStatic } from '../src/index.ts';
import { ramp } from './fixtures.ts';

const strip: StaticProblem = {
  mesh: boxMesh({ cell: 'QUAD4', divisions: [1, 1], size: [1, 1] }),
  model: 'plane-stress',
  materials: [{ law: isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }) }],
  supports: [
    { group: 'xmin', ux: 0 },
    { group: 'ymin', uy: 0 },
    { group: 'xmax', ux: ramp(0.011) },
  ],
  times: [1],
  probes: ['sig_xx', 'eps_zz'].map((value) => ({ name: value, value, take: 'mean' })),
};

test.each([1, 25])(
  'with every displacement imposed, %d evaluations still bring σzz to zero',
  async (maxEvaluations) => {
    const lateral = -0.3 * 0.0011 - 0.0099 / 2;
    const supports = [...(strip.supports ?? []), { group: 'ymax', uy: ramp(lateral) }];
    const { history } = await solveStatic({ ...strip, supports, planeStress: { maxEvaluations } });
    expect(history.rows).toEqual([[1, expect.closeTo(220, 5), expect.closeTo(lateral, 9)]]);
  },
);

test('sensitivities follow the thickness', async () => {
  const run = async (SY: number) => {
    const law = druckerPrager.create({ E: 5000, NU: 0.3, ALPHA: 0.2, SY, H: 100, P_ULTM: 1 });
    return (
      await solveStatic({
        ...strip,
        materials: [{ law }],
        times: [0.5, 1],
        sensitivities: ['SY'],
        newton: { tolerance: 1e-11 },
      })
    ).history.rows[1];
  };
  const [below, at, above] = [await run(4.9), await run(5), await run(5.1)];
  for (const k of [1, 2]) expect((at[k + 2] * 0.2) / (above[k] - below[k])).toBeCloseTo(1, 5);
});
