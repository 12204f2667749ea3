import type { Law, Parameters } from '@asterion/kernel';
import { rounded } from '@asterion/kernel';
import { drivePoint } from '@asterion/material-point';
import { isIncompressible, PATHS, type PathName, type Setting } from './paths.ts';
import { withNeeds } from './surroundings.ts';

/** Where a law leaves its straight line, in magnitudes. */
export interface Onset {
  readonly strain: number;
  readonly stress: number;
  /** The stress later falls well below its peak. */
  readonly softens: boolean;
}

const DURATION = 10;
const [LEAST_STRAIN, MOST_STRAIN, PROBES] = [1e-6, 0.03, 72];
/** Of the initial secant modulus. */
const DEPARTURE = 0.85;
/** A law that bends only beyond this strain does so by time, as a viscous one does, or outside small strains. */
const LATEST_ONSET = 0.008;
/** For a law that stays linear. */
const PLAIN: Onset = { strain: 1e-3, stress: 100, softens: false };

/** Tries the law in uniaxial stress, so that a path suits its scale: concrete cracks at a twentieth of steel's yield strain. */
export function onsetOf(law: Law | undefined, sign: 1 | -1): Onset {
  try {
    return !law || isIncompressible(law) ? PLAIN : probe(law, sign);
  } catch {
    // The run itself meets the same error, and shows it.
    return PLAIN;
  }
}

function probe(law: Law, sign: 1 | -1): Onset {
  const times = Array.from(
    { length: PROBES + 1 },
    (_, k) => LEAST_STRAIN * (MOST_STRAIN / LEAST_STRAIN) ** (k / PROBES),
  );
  const { column } = drivePoint({
    ...withNeeds(law),
    law,
    times: times.map((strain) => strain / MOST_STRAIN),
    strain: {
      xx: [
        [0, 0],
        [1, sign * MOST_STRAIN],
      ],
    },
    newton: { maxCuts: 2 },
  });
  const [strain, stress] = ['eps_xx', 'sig_xx'].map((name) =>
    column(name).map((value, _, [start]) => Math.abs(value - start)),
  );
  const at = strain.findIndex((value, i) => i > 1 && stress[i] / value < (DEPARTURE * stress[1]) / strain[1]);
  if (at < 0 || strain[at] > LATEST_ONSET) return PLAIN;
  return { strain: strain[at], stress: stress[at], softens: stress[stress.length - 1] < Math.max(...stress) / 2 };
}

export function openingPath(law: Law | undefined): PathName {
  if (law && isIncompressible(law)) return 'tension';
  return onsetOf(law, 1).softens ? 'reloading' : 'cycles';
}

/** Settings that take the law well past its onset. */
export function suggestedSettings(law: Law | undefined, name: PathName): Parameters {
  const { sign, isHold, settings } = PATHS[name];
  // A material that cracks is held in compression.
  const sense = isHold && onsetOf(law, 1).softens ? -1 : sign;
  const { strain, stress, softens } = onsetOf(law, sense);
  const held = softens ? 0.6 : 1;
  const all: Record<Setting, number> = {
    amplitude: (softens ? 5 : 6) * strain,
    strain: sense * held * strain,
    stress: sense * held * stress,
    confinement: 0.2 * stress,
    cycles: 4,
    duration: isHold ? 10 * DURATION : DURATION,
  };
  return Object.fromEntries(settings.map((setting) => [setting, rounded(all[setting], 2)]));
}
