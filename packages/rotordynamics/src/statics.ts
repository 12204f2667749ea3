import { checkedChoice, checkedNumber } from '@asterion/kernel';
import { read } from './algebra/gauge.ts';
import { modelOf, type Rotor } from './rotor.ts';
import { DEGREE, RPM } from './sweep.ts';
import { onRigidBearings } from './time/rigid-bearings.ts';
import { type Reaction, steadyState } from './time/steady-state.ts';

/** How the bearings hold the shaft in `staticResponse`. */
export interface StaticResponseOptions {
  /** If omitted: `rigid` for a rotor with oil films and no speed, else `elastic`. */
  readonly bearings?: 'elastic' | 'rigid';
  /** The speed at which elastic bearings are taken; 0 if omitted. */
  readonly rpm?: number;
  /** The angle of the shaft, which turns its cracks. */
  readonly angleDeg?: number;
}

/** The deflection of the shaft, and the forces that hold it. */
export interface StaticResponse extends Readonly<Record<'ux' | 'uy' | 'rx' | 'ry', readonly number[]>> {
  /** Of the bearings, the seals, then the restraints. The displacements are by node. */
  readonly reactions: readonly Reaction[];
}

/** The shaft under its weight, its steady loads and the alignment of its bearings. */
export function staticResponse(
  rotor: Rotor,
  { bearings, rpm, angleDeg = 0 }: StaticResponseOptions = {},
): StaticResponse {
  const usual = rpm === undefined && rotor.description.bearings?.some(({ journal }) => journal) ? 'rigid' : 'elastic';
  const angle = checkedNumber(angleDeg, 'angleDeg') * DEGREE;
  const { model, displacement, ofLinks, ofRestraints } =
    checkedChoice(bearings ?? usual, 'bearings', ['elastic', 'rigid']) === 'rigid'
      ? onRigidBearings(rotor.description, angle)
      : { model: modelOf(rotor), ...steadyState(modelOf(rotor), checkedNumber(rpm ?? 0, 'rpm') * RPM, angle) };
  const [ux, uy, rx, ry] = (['ux', 'uy', 'rx', 'ry'] as const).map((freedom) =>
    rotor.nodes.map((z) => read(model.gaugeAt(z, freedom, 'node'), displacement)),
  );
  return { ux, uy, rx, ry, reactions: [...ofLinks, ...ofRestraints] };
}
