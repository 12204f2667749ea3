import { checkedNumber } from '@asterion/kernel';
import { ProfileMatrix } from './algebra/profile.ts';
import { modelOf, type Rotor } from './rotor.ts';
import { RPM } from './sweep.ts';

/** The entries of a matrix that are not zero. */
export type Triplets = readonly (readonly [row: number, column: number, value: number])[];

/** M q″ + (C + Ω G) q′ + K q = F, with Ω in rad/s. */
export interface RotorMatrices extends Readonly<Record<'mass' | 'damping' | 'gyroscopic' | 'stiffness', Triplets>> {
  readonly size: number;
}

/** For other tools: the matrices in the free unknowns, with any crack closed and the bearings taken at a speed. */
export function rotorMatrices(rotor: Rotor, { rpm }: { readonly rpm: number }): RotorMatrices {
  const { sound } = modelOf(rotor);
  const speed = checkedNumber(rpm, 'rpm') * RPM;
  const [stiffness, damping] = [new ProfileMatrix(sound.profile), new ProfileMatrix(sound.profile)];
  sound.linearise(speed, stiffness, damping);
  return {
    size: sound.size,
    mass: tripletsOf(sound.matrix('mass')),
    damping: tripletsOf(damping.add(-speed, sound.matrix('gyroscopic'))),
    gyroscopic: tripletsOf(sound.matrix('gyroscopic')),
    stiffness: tripletsOf(stiffness),
  };
}

function tripletsOf({ profile, values }: ProfileMatrix): Triplets {
  const triplets: [number, number, number][] = [];
  for (let i = 0; i < profile.size; i++) {
    triplets.push([i, i, values[i]]);
    for (let j = profile.first[i]; j < i; j++) {
      triplets.push([i, j, values[profile.lower[i] + j]], [j, i, values[profile.upper[i] + j]]);
    }
  }
  return triplets.filter(([, , value]) => value !== 0);
}
