import {
  COMPONENTS,
  componentsOf,
  createResponse,
  type Law,
  type Response,
  type Step,
  type Tensor,
  tensor,
} from '@asterion/kernel';
import { largestMagnitude, norm } from '@asterion/kernel/vectors';
import { convertParameters, rotated } from '@asterion/law-testkit';
import type { PointOptions, PointResult } from '@asterion/material-point';
import type { Values } from './case.ts';
import { driven, rowAt } from './point.ts';

/** O, A, B, C, O, −C, −B, −A, O */
export function closedPath([A, B, C]: readonly Tensor[]): Tensor[] {
  const opposite = (corner: Tensor) => corner.map((value) => -value);
  return [tensor(), A, B, C, tensor(), opposite(C), opposite(B), opposite(A), tensor()];
}

/** The strains of Code_Aster's robustness protocol, for a material in MPa. */
export function protocolPath(E: number, nu: number): Tensor[] {
  const corners = [
    [225, 150, 75, 200, -100, 0],
    [300, -50, 200, 100, 100, 200],
    [100, -100, -150, 300, 200, -100],
  ];
  const strain = (entries: number[]) =>
    tensor(Object.fromEntries(COMPONENTS.map((name, i) => [name, (3.5 / E) * entries[i] * (i < 3 ? 1 : 1 + nu)])));
  return closedPath(corners.map(strain));
}

export interface Protocol {
  readonly path: readonly Tensor[];
  /** Of a segment. */
  readonly duration: number;
}

/** Imposes all six strains, with `steps` in each segment. */
export function followPath(law: Law, { path, duration }: Protocol, steps: number, options?: PointOptions): PointResult {
  const strain = Object.fromEntries(
    COMPONENTS.map((name) => [name, path.map((corner, k) => [k * duration, componentsOf(corner)[name]] as const)]),
  );
  const segments = path.length - 1;
  return driven({ law, strain, times: [{ to: segments * duration, steps: segments * steps }] }, options);
}

/** The protocol's own measure: one perturbation, and no allowance for a change of regime such as the test kit makes. */
function tangentError(law: Law, step: Step, { tangent }: Response): number {
  const h = 1e-5 * largestMagnitude(step.strainIncrement);
  const error = tangent.slice();
  for (let j = 0; j < 6; j++) {
    for (const sign of [1, -1]) {
      const moved = createResponse(law);
      law.integrate(
        { ...step, strainIncrement: step.strainIncrement.map((value, k) => (k === j ? value + sign * h : value)) },
        moved,
      );
      for (let i = 0; i < 6; i++) error[6 * i + j] -= (sign * moved.stress[i]) / (2 * h);
    }
  }
  return norm(error) / norm(tangent);
}

/** The last row of a run, and as `tangent` the largest gap to central differences over its steps. */
export function endOfPath(law: Law, protocol: Protocol, steps: number): Values {
  let tangent = 0;
  const result = followPath(law, protocol, steps, {
    onStep(step, response, time) {
      if (time > 0) tangent = Math.max(tangent, tangentError(law, step, response));
    },
  });
  return { ...rowAt(result, (protocol.path.length - 1) * protocol.duration), tangent };
}

/** The largest relative gap between like series, leaving out the references that are zero. */
export function largestGap(series: readonly number[][], references: readonly number[][]): number {
  const gaps = references.flatMap((values, q) => {
    const zero = 1e-10 * Math.max(...values.map(Math.abs));
    return values.map((value, i) => (Math.abs(value) > zero ? Math.abs(series[q][i] / value - 1) : 0));
  });
  return Math.max(...gaps);
}

/** Code_Aster's robustness protocol, on p, the von Mises stress and tr σ at the corners. */
export function robustness(law: Law, protocol: Protocol, [coarse, medium, fine]: readonly number[]): Values {
  function observe(steps: number, { subject = law, unit = 1, turn = (corner: Tensor) => corner } = {}): number[][] {
    const result = followPath(subject, { ...protocol, path: protocol.path.map(turn) }, steps);
    const rows = protocol.path.map((_, k) => rowAt(result, k * protocol.duration));
    return [
      rows.map(({ p }) => p),
      rows.map(({ vmis }) => vmis / unit),
      rows.map((row) => (row.sig_xx + row.sig_yy + row.sig_zz) / unit),
    ];
  }
  const [rough, finest, end] = [observe(coarse), observe(fine), endOfPath(law, protocol, fine)];
  const inPascals = law.definition.create(convertParameters(law, { stress: 1e6 }));
  return {
    units: largestGap(observe(coarse, { subject: inPascals, unit: 1e6 }), rough),
    rotation: largestGap(observe(coarse, { turn: (corner) => rotated(corner, [0.9, 0.7, 0.4]) }), rough),
    symmetry: largestGap(
      observe(coarse, { turn: (corner) => Float64Array.from([2, 0, 1, 4, 5, 3], (i) => corner[i]) }),
      rough,
    ),
    'steps.coarse': largestGap(rough, finest),
    'steps.medium': largestGap(observe(medium), finest),
    tangent: end.tangent,
    'p.end': end.p,
    'vmis.end': end.vmis,
  };
}
