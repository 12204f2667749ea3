import { addDyad, applyTangent, contract, defineLaw, InputError, rounded, setIsotropic, trace } from '@asterion/kernel';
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
import { TensilePart } from './tensile-part.ts';

/** A point that keeps less than this share of its tensile stiffness is broken. */
const BROKEN_SHARE = 1e-5;

/** σ = C : ε − (1 − f) σ⁺(ε), with f = (1 − d)/(1 + γ d) and γ = −E / E_T: only extension is damaged, so cracks close. */
export const concreteDamage = defineLaw(
  {
    name: 'concrete-damage',
    keyword: 'ENDO_ISOT_BETON',
    summary: 'Isotropic damage of concrete with linear softening, whose cracks close in compression',
    parameters: {
      ...SOFTENING_PARAMETERS,
      tensileStrength: strength('SYT', 'tensile strength'),
      compressiveThreshold: {
        ...strength('SYC', 'compressive stress at which damage starts, positive'),
        optional: true,
        typical: [25, 40],
      },
    },
  },
  (parameters) => {
    const { softeningModulus, tensileStrength, compressiveThreshold, poissonRatio } = parameters;
    const [own, driver] = [new TensilePart(), new TensilePart()];
    const C = new Float64Array(36);
    /** γ, the tensile energy W of the driving strain, and √((1 + γ) W / k) = 1 + γ d. */
    const curve = { gamma: Number.NaN, energy: Number.NaN, overstrain: Number.NaN };

    const tables = compressiveThreshold ? [compressiveThreshold, tensileStrength, poissonRatio] : [];
    for (const temperature of tables.flatMap((table) => [...table.abscissas])) {
      if (!tables.every((table) => table.covers(temperature))) continue;
      const [given, tension, nu] = tables.map((table) => table.at(temperature));
      const least = tension * Math.sqrt((1 + nu - 2 * nu * nu) / (2 * nu * nu));
      if (given >= least) continue;
      const mend =
        nu === 0
          ? 'has no meaning with ν = 0: remove it'
          : `must be ≥ ${rounded(least, 5)} for this tensile strength and ν; got ${given}`;
      throw new InputError(`compressiveThreshold (SYC) ${mend}.`, { path: ['compressiveThreshold'] });
    }

    function drive({ elasticity, driving, oldDriving, conditions: { temperature } }: DamageStep): void {
      const { youngModulus: E, poissonRatio: nu } = elasticity;
      const gamma = -E / softeningModulus.at(temperature);
      // The threshold k = k₀ + k₁ ⟨−tr ε⁻⟩ rises with the compaction at the start of the step.
      const k0 = (tensileStrength.at(temperature) ** 2 * (1 + gamma) * (1 + nu - 2 * nu * nu)) / (2 * E * (1 + nu));
      const fc = compressiveThreshold?.at(temperature);
      const k1 = fc ? ((fc * (1 + gamma) * nu * nu) / (1 + nu) - (k0 * E) / fc) / (1 - 2 * nu) : 0;
      driver.set(driving, elasticity);
      curve.gamma = gamma;
      curve.energy = Math.max(0.5 * contract(driving, driver.stress), 0);
      curve.overstrain = Math.sqrt(((1 + gamma) * curve.energy) / (k0 + k1 * Math.max(-trace(oldDriving), 0)));
    }
    const share = (d: number) => (1 - d) / (1 + curve.gamma * d);

    return damageBehaviour(parameters, {
      respond(step, old, { stress, state, tangent, wantTangent }, driven) {
        const { elasticity, strain } = step;
        drive(step);
        const { gamma, energy, overstrain } = curve;
        const d = Math.min(1, Math.max(old[DAMAGE], (overstrain - 1) / gamma));
        const f = share(d);
        const isGrowing = d > old[DAMAGE] && d < 1;
        state[DAMAGE] = d;
        state[REGIME] = isGrowing ? DAMAGING : f <= BROKEN_SHARE ? BROKEN : ELASTIC;
        own.set(strain, elasticity);
        setIsotropic(C, elasticity.bulkModulus, elasticity.shearModulus);
        applyTangent(C, strain, stress);
        for (let i = 0; i < 6; i++) stress[i] -= (1 - f) * own.stress[i];
        if (!wantTangent) return;
        tangent.set(C);
        own.addTangent(tangent, Math.max(f, LEAST_STIFFNESS) - 1, elasticity);
        if (isGrowing) addDyad(driven, -(1 + gamma) / (2 * gamma * overstrain * energy), own.stress, driver.stress);
      },
      excess(step, old, increment) {
        if (old[DAMAGE] + increment > 1 + 1e-9) return -1;
        drive(step);
        return curve.overstrain - 1 - curve.gamma * (old[DAMAGE] + increment);
      },
      released(step, from, to) {
        drive(step);
        return curve.energy * (share(from) - share(to));
      },
    });
  },
);
