import { displacement } from '@asterion/fem';
import type { ElementState, Formulation } from '@asterion/fem/element';
import { logarithmicStrain, simoMiehe } from '@asterion/finite-strain';
import type { Law } from '@asterion/kernel';
import { druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { isotropicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { type CellType, mappedMesh, referenceCell } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { up, upg, upo } from '../src/index.ts';

const metal = () => isotropicLinear.create({ E: 10, NU: 0.3, SY: 0.2, D_SIGM_EPSI: 1 });
const LAWS: Record<string, () => Law> = {
  metal,
  soil: () => druckerPragerNonAssociated.create({ E: 10, NU: 0.3, ALPHA: 0.1, SY: 0.5, DILAT: 0.05, H: 1, P_ULTM: 9 }),
  flow: () => nortonHoff.create({ SY: 1 }),
  logarithmic: () => logarithmicStrain(metal()),
  'simo-miehe': () => simoMiehe(metal()),
};
const FORMULATIONS: Record<string, Formulation> = {
  displacement: displacement(),
  upg: upg({ swellingGradient: 2 }),
  penalised: upg({ volumePenalty: 0.3 }),
  up: up(),
  upo: upo(),
};

const combinations = (formulation: string, laws: string[], cells: CellType[]) =>
  laws.flatMap((law) => cells.map((cell): [string, string, CellType] => [formulation, law, cell]));

test.each([
  ...combinations('displacement', ['logarithmic', 'simo-miehe'], ['QUAD8', 'HEXA8']),
  ...combinations('upg', Object.keys(LAWS), ['QUAD8', 'TETRA10']),
  ...combinations('penalised', ['metal', 'logarithmic', 'simo-miehe'], ['QUAD8']),
  ...combinations('up', ['metal', 'logarithmic'], ['TRIA6', 'TETRA10']),
  ...combinations('up', ['metal'], ['TRIA3', 'TETRA4', 'PENTA15', 'HEXA20']),
  ...combinations('upo', ['metal'], ['TRIA3', 'QUAD4', 'TETRA4', 'PYRAM5', 'PENTA6', 'HEXA8']),
])('%s, %s, %s: the matrix is the derivative of the forces', (formulation, law, cellType) => {
  const { dimension } = referenceCell(cellType);
  const mesh = mappedMesh({
    cell: cellType,
    divisions: Array(dimension).fill(1),
    map: (u, v, w) => [1 + u + 0.2 * v, v + 0.1 * u, w],
  });
  const { nodes, firstCell } = mesh.blocks.find(({ type }) => type === cellType) ?? mesh.blocks[0];
  const model = dimension === 3 ? '3d' : 'axisymmetric';
  const elements = FORMULATIONS[formulation].createElements({
    mesh,
    cellType,
    cells: Int32Array.of(firstCell),
    nodes,
    model,
    thickness: 1,
    quadrature: 'full',
    law: LAWS[law](),
  });
  elements.points.beginStep(1.5, {}, 1);
  const size = elements.layout.length;
  const evaluate = (moved: number, by: number) => {
    const values = Float64Array.from({ length: size }, (_, i) => 0.06 * Math.sin(i * i + 1) + (i === moved ? by : 0));
    const state: ElementState = {
      values,
      wanted: 'tangent',
      force: new Float64Array(size),
      scale: new Float64Array(size),
      matrix: new Float64Array(size * size),
    };
    expect(elements.evaluate(0, state)).toBe('converged');
    return state;
  };
  const { matrix } = evaluate(0, 0);
  const worst = { error: 0, skew: 0 };
  for (let j = 0; j < size; j++) {
    const [plus, minus] = [evaluate(j, 1e-6).force, evaluate(j, -1e-6).force];
    for (let i = 0; i < size; i++) {
      worst.error = Math.max(worst.error, Math.abs((plus[i] - minus[i]) / 2e-6 - matrix[i * size + j]));
      worst.skew = Math.max(worst.skew, Math.abs(matrix[i * size + j] - matrix[j * size + i]));
    }
  }
  expect(worst.error).toBeLessThan(1e-7);
  expect(worst.skew < 1e-10).toBe(elements.symmetric);
});
