import { COMPONENTS, mandelFactor, stateSize, type Tensor, vonMises } from '@asterion/kernel';
import { THICKNESS_STRAIN } from '@asterion/plane-stress-deborst';
import type { DerivedField } from '../problem.ts';
import type { PointOutput } from './contract.ts';
import type { MaterialPoints } from './material-points.ts';

/** Writes the Mandel vector of a point. */
export type TensorReader = (point: number, out: Tensor) => void;

/** A scalar result, whose column has its name. */
export const scalarOutput = (name: string, value: (point: number) => number): PointOutput => ({
  name,
  components: [name],
  columns: [name],
  read(point, out) {
    out[0] = value(point);
  },
});

/** Shows a Mandel vector in plain components, as the columns `prefix_xx` … `prefix_yz`. */
export const tensorOutput = (name: string, prefix: string, read: TensorReader): PointOutput => ({
  name,
  components: COMPONENTS,
  linear: true,
  columns: COMPONENTS.map((component) => `${prefix}_${component}`),
  read(point, out) {
    read(point, out);
    for (let i = 3; i < 6; i++) out[i] /= mandelFactor(i);
  },
});

function stored(values: () => Float64Array, stride: number, offset: number): TensorReader {
  return (point, out) => {
    const all = values();
    for (let i = 0; i < 6; i++) out[i] = all[stride * point + offset + i];
  };
}

/** In plane stress the law, not the displacement, gives ε_zz. */
function lawStrain(points: MaterialPoints): TensorReader {
  const read = stored(() => points.converged.strain, 6, 0);
  if (points.law.stateVariables.at(-1) !== THICKNESS_STRAIN) return read;
  return (point, out) => {
    read(point, out);
    out[2] = points.converged.state[points.stateSize * (point + 1) - 1];
  };
}

/** Stress, strain, von Mises stress and the law's state. An element whose stress or strain is not the law's gives its own. */
export function lawOutputs(
  points: MaterialPoints,
  {
    stress = stored(() => points.converged.stress, 6, 0),
    strain = lawStrain(points),
  }: { stress?: TensorReader; strain?: TensorReader } = {},
): PointOutput[] {
  const scratch = new Float64Array(6);
  const equivalent = (point: number) => {
    stress(point, scratch);
    return vonMises(scratch);
  };
  const state = () => points.converged.state;
  const variables = points.law.stateVariables;
  return [
    tensorOutput('stress', 'sig', stress),
    tensorOutput('strain', 'eps', strain),
    scalarOutput('von_mises', equivalent),
    ...variables.map(({ name, kind }, i) => {
      const offset = stateSize(variables.slice(0, i));
      if (kind === 'tensor') return tensorOutput(name, name, stored(state, points.stateSize, offset));
      const output = scalarOutput(name, (point) => state()[points.stateSize * point + offset]);
      return { ...output, linear: kind === 'scalar', jumps: kind === 'flag' };
    }),
  ];
}

export function derivedOutput(points: MaterialPoints, field: DerivedField): PointOutput {
  const { name, components, columns } = field;
  return {
    name,
    components,
    columns,
    jumps: true,
    read: (point, out) => field.compute(points.law, points.stateOf(point), out),
  };
}
