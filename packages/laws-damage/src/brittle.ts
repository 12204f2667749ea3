import { addDyad, contract, defineLaw, type Elasticity, setIsotropic, type Tensor, trace } from '@asterion/kernel';
import {
  BROKEN,
  DAMAGE,
  DAMAGING,
  type DamageStep,
  damageBehaviour,
  ELASTIC,
  LEAST_STIFFNESS,
  REGIME,
  SOFTENING_PARAMETERS,
  strength,
} from './linear-softening.ts';

/** Beyond this damage a regularised point is broken. */
const MOST_REGULARISED_DAMAGE = 0.999;

/** out = C : strain */
function hooke({ bulkModulus: K, shearModulus: G }: Elasticity, strain: Tensor, out: Tensor): void {
  const spherical = (K - (2 / 3) * G) * trace(strain);
  for (let i = 0; i < 6; i++) out[i] = 2 * G * strain[i] + (i < 3 ? spherical : 0);
}

/** σ = (1 − d) C : ε, with d = (1 + γ)(1 − √(w_y / w)), γ = −E_T / E and w the elastic energy of the driving strain. */
export const brittleDamage = defineLaw(
  {
    name: 'brittle-damage',
    keyword: 'ENDO_FRAGILE',
    summary: 'Isotropic damage with linear softening, alike in tension and compression',
    parameters: { ...SOFTENING_PARAMETERS, strength: strength('SY', 'peak stress') },
  },
  (parameters) => {
    const effective = new Float64Array(6);
    const driver = new Float64Array(6);
    /** γ, and √(w / w_y) */
    const curve = { gamma: Number.NaN, overstrain: Number.NaN };

    function drive({ elasticity, driving, conditions: { temperature } }: DamageStep): void {
      const E = elasticity.youngModulus;
      hooke(elasticity, driving, driver);
      curve.gamma = -parameters.softeningModulus.at(temperature) / E;
      curve.overstrain = Math.sqrt(E * contract(driver, driving)) / parameters.strength.at(temperature);
    }

    return damageBehaviour(parameters, {
      respond(step, old, { stress, state, tangent, wantTangent }, driven) {
        const { elasticity, strain, driving } = step;
        drive(step);
        const { gamma, overstrain } = curve;
        const most = step.isRegularised ? MOST_REGULARISED_DAMAGE : 1;
        const called = (1 + gamma) * (1 - 1 / overstrain);
        const d = Math.min(most, Math.max(old[DAMAGE], called));
        state[DAMAGE] = d;
        state[REGIME] = d === most ? BROKEN : d > old[DAMAGE] ? DAMAGING : ELASTIC;
        hooke(elasticity, strain, effective);
        for (let i = 0; i < 6; i++) stress[i] = (1 - d) * effective[i];
        if (!wantTangent) return;
        const kept = Math.max(1 - d, LEAST_STIFFNESS);
        setIsotropic(tangent, kept * elasticity.bulkModulus, kept * elasticity.shearModulus);
        if (state[REGIME] === DAMAGING)
          addDyad(driven, -(1 + gamma - d) / contract(driver, driving), effective, driver);
      },
      excess(step, old, increment) {
        drive(step);
        // The damage called for only tends to 1 + γ, so the target stops short of that.
        const target = Math.min(old[DAMAGE] + increment, 1 + curve.gamma / 2);
        return curve.overstrain - (1 + curve.gamma) / (1 + curve.gamma - target);
      },
      released({ elasticity, strain }, from, to) {
        hooke(elasticity, strain, effective);
        return 0.5 * contract(effective, strain) * (to - from);
      },
    });
  },
);
