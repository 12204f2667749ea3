/** The work per volume that breaks a bar is `fixed + L · stretched`, for a ductility L. */
export interface RuptureWork {
  readonly fixed: number;
  readonly stretched: number;
}

interface Bar {
  readonly youngModulus: number;
  readonly poissonRatio: number;
  readonly exponent: number;
  readonly scaleStress: number;
}

/** On each side of the scale stress; the trapezoidal rule then errs by less than 1e-6. */
const INTERVALS = 4000;
/** The crack index past which no work is left. */
const BROKEN = 30;

/** Integrates the uniaxial curve without creep, Poisson's effect and the lateral damage included. */
export function ruptureWork({ youngModulus: E, poissonRatio: nu, exponent: m, scaleStress }: Bar): RuptureWork {
  const q = 1 - nu - 2 * nu * nu;
  const beyond = (effective: number) => Math.max(effective - scaleStress, 0);
  const pointAt = (axial: number) => {
    const X = Math.exp((axial / scaleStress) ** m / m);
    const stress = (axial * q) / ((1 - nu) * X - 2 * nu * nu);
    const lateral = (stress * nu * (X - 1)) / q;
    const stretched = (beyond(axial) - 2 * nu * beyond(lateral)) / E;
    return { stress, stretched, fixed: (axial - 2 * nu * lateral) / E - stretched };
  };
  const last = (1 + BROKEN * m) ** (1 / m);
  const work = { fixed: 0, stretched: 0 };
  let from = pointAt(0);
  for (let i = 1; i <= 2 * INTERVALS; i++) {
    const to = pointAt(scaleStress * (i <= INTERVALS ? i / INTERVALS : last ** (i / INTERVALS - 1)));
    const stress = (from.stress + to.stress) / 2;
    work.fixed += stress * (to.fixed - from.fixed);
    work.stretched += stress * (to.stretched - from.stretched);
    from = to;
  }
  return work;
}
