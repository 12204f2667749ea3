import { checkedChoice, checkedNumber, InputError, within } from '@asterion/kernel';
import type { Section } from './channel.ts';
import { refuseUnused } from './checks.ts';
import type { Fluid } from './fluids/fluid.ts';
import { FRICTION_LAWS, MIXTURE_VISCOSITIES, type Physics } from './problem.ts';

type Law = (typeof FRICTION_LAWS)[number];
type Mixing = (typeof MIXTURE_VISCOSITIES)[number];

export interface Friction {
  readonly law: Law;
  /** Darcy's. */
  factor(reynolds: number, section: Section): number;
  viscosity(fluid: Fluid): number;
}

/** By FROTTEMENT, less its last digit. */
const NUMBERED: Readonly<Record<string, Law>> = {
  '+0': 'rough',
  '+1': 'churchill',
  '+2': 'greiner-ramm',
  '-0': 'fixed',
  '-1': 'fixed-continuous',
};
const ROUGH_REYNOLDS = 5000;
/** A jump is spread over this share of its Reynolds number; otherwise some pressures would have no flow. */
const JUMP_WIDTH = 0.02;

export function createFriction(physics: Physics, roughness: number | undefined): Friction {
  const [law, mixing] = within(['physics'], () => namesOf(physics));
  const setting = (key: 'limitReynolds' | 'frictionFactor') =>
    within(['physics'], () => checkedNumber(physics[key], key, { above: 0 }));
  const grain = () =>
    within(['crack'], () =>
      checkedNumber(
        roughness,
        'roughness',
        law === 'greiner-ramm' ? { atLeast: 0.001, atMost: 0.1 } : { atLeast: 0 },
        'm',
      ),
    );
  return { law, factor: factorOf(law, setting, grain), viscosity: (fluid) => mixtureViscosity(mixing, fluid) };
}

function namesOf({ friction, viscosity, limitReynolds, frictionFactor }: Physics): [Law, Mixing] {
  let names: [Law, Mixing];
  if (typeof friction === 'number' && friction !== 0) {
    refuseUnused('viscosity', viscosity, 'a numbered friction law, whose last digit chooses it');
    const size = Math.abs(friction);
    names = [NUMBERED[`${friction < 0 ? '-' : '+'}${Math.floor(size / 10)}`], MIXTURE_VISCOSITIES[(size % 10) - 1]];
    if (!names[0] || !names[1]) {
      throw new InputError(`There is no friction law ${friction}. Give a name, 0, ±1 to ±4, ±11 to ±14, or 21 to 24.`, {
        path: ['friction'],
      });
    }
  } else {
    names = [
      friction === 0 ? 'none' : checkedChoice(friction as Law, 'friction', FRICTION_LAWS),
      checkedChoice(viscosity ?? 'mcadams', 'viscosity', MIXTURE_VISCOSITIES),
    ];
  }
  if (!names[0].startsWith('fixed')) {
    refuseUnused('limitReynolds', limitReynolds, `the friction "${names[0]}"`);
    refuseUnused('frictionFactor', frictionFactor, `the friction "${names[0]}"`);
  }
  return names;
}

function factorOf(
  law: Law,
  setting: (key: 'limitReynolds' | 'frictionFactor') => number,
  roughness: () => number,
): Friction['factor'] {
  if (law === 'none') return () => 0;
  if (law === 'fixed' || law === 'fixed-continuous') {
    const f = setting('frictionFactor');
    if (law === 'fixed-continuous') return (Re, { poiseuille }) => Math.max(poiseuille / Re, f);
    const limit = setting('limitReynolds');
    return (Re, { poiseuille }) => jump(poiseuille / Re, f, Re / limit);
  }
  const eps = roughness();
  if (law === 'churchill') return (Re, { poiseuille, diameter }) => churchill(Re, poiseuille, eps / diameter);
  if (law === 'greiner-ramm')
    return (Re, { poiseuille, opening }) => Math.max(poiseuille / Re, greinerRamm(1e3 * eps, 1e3 * opening));
  return (Re, { poiseuille, diameter }) => {
    const laminar = poiseuille / Re;
    if (Re <= ROUGH_REYNOLDS) return laminar;
    // The logarithm has a pole where the roughness exceeds the diameter.
    const rough = (2 * Math.log10(Math.max(diameter / eps, 1)) + 1.14) ** -2;
    return jump(laminar, Math.max(rough, laminar), Re / ROUGH_REYNOLDS);
  };
}

function jump(below: number, above: number, ratio: number): number {
  return below + (above - below) * Math.max(0, Math.min((ratio - 1) / JUMP_WIDTH, 1));
}

function churchill(Re: number, poiseuille: number, relativeRoughness: number): number {
  if (Re < 100) return poiseuille / Re;
  const a = (2.457 * Math.log((7 / Re) ** 0.9 + 0.27 * relativeRoughness)) ** 16;
  return ((poiseuille / Re) ** 12 + 8 ** 12 * (a + (37530 / Re) ** 16) ** -1.5) ** (1 / 12);
}

/** The aggregate k and the opening w are in millimetres. Not checked against the paper. */
function greinerRamm(k: number, w: number): number {
  return ((0.105 * k ** 0.409) / w) ** (Math.log(k / 0.414) / 1.739) + 0.2 * k ** 0.3043 - 0.024;
}

function mixtureViscosity(mixing: Mixing, { gasFraction: x, gas, liquid, volume }: Fluid): number {
  if (x === 1) return gas.viscosity;
  if (x === 0 || mixing === 'liquid') return liquid.viscosity;
  if (mixing === 'mcadams') return 1 / (x / gas.viscosity + (1 - x) / liquid.viscosity);
  const weight = mixing === 'dukler' ? (x * gas.volume) / volume : x;
  return weight * gas.viscosity + (1 - weight) * liquid.viscosity;
}
