import { lawOutputs, type MaterialPoints, type PointOutput, scalarOutput, tensorOutput } from '@asterion/fem/element';
import { vonMises } from '@asterion/kernel';
import { CURVATURE, MEMBRANE, SHEAR, STRAINS } from './strain-operator.ts';

export const RESULTANTS = [
  { name: 'membrane_force', letter: 'n', components: ['xx', 'yy', 'xy'], first: MEMBRANE },
  { name: 'moment', letter: 'm', components: ['xx', 'yy', 'xy'], first: CURVATURE },
  { name: 'shear_force', letter: 'q', components: ['x', 'y'], first: SHEAR },
] as const;

/** In the axes of each cell. The fibres of one place are consecutive points, and share its resultants. */
export function shellOutputs(points: MaterialPoints, fibres: number): PointOutput[] {
  const bottomOf = (point: number) => point - (point % fibres);
  const stressAt = (point: number) => points.converged.stress.subarray(6 * point, 6 * point + 6);
  const resultants = RESULTANTS.map(
    ({ name, letter, components, first }): PointOutput => ({
      name,
      components,
      columns: components.map((component) => letter + component),
      read(point, out) {
        for (let k = 0; k < components.length; k++)
          out[k] = points.converged.kept[STRAINS * bottomOf(point) + first + k];
      },
    }),
  );
  const onFace = (face: string, fibre: number) =>
    tensorOutput(`stress_${face}`, `sig_${face}`, (point, out) => out.set(stressAt(bottomOf(point) + fibre)));
  const largestVonMises = (point: number) =>
    Math.max(...Array.from({ length: fibres }, (_, fibre) => vonMises(stressAt(bottomOf(point) + fibre))));
  return [
    ...resultants,
    onFace('bottom', 0),
    onFace('top', fibres - 1),
    scalarOutput('von_mises', largestVonMises),
    ...lawOutputs(points).filter(({ name }) => name !== 'von_mises'),
  ];
}
