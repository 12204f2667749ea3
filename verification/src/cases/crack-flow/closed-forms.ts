import {
  type FlowResult,
  type GivenCrack,
  type Inlet,
  type Physics,
  profileOf,
  solveCrackFlow,
} from '@asterion/crack-flow';
import type { VerificationCase } from '../../case.ts';
import { plotProfiles } from './profiles.ts';

interface Setting extends Partial<GivenCrack> {
  readonly length: number;
  readonly opening: GivenCrack['opening'];
  readonly physics?: Partial<Physics>;
  readonly outletPressure?: number;
  readonly wall?: number;
}

function leak(inlet: Inlet, { physics, outletPressure = 1e5, wall, ...crack }: Setting): FlowResult {
  return solveCrackFlow({
    crack: { breadth: 1, roughness: 0.5e-6, ...crack },
    inlet,
    outletPressure,
    wall: { temperature: wall },
    physics: { friction: 1, heatTransfer: wall === undefined ? 0 : 2, ...physics },
  });
}

const fixed = (frictionFactor: number, limitReynolds = 1) => ({ friction: -1, limitReynolds, frictionFactor });

export const cases: VerificationCase[] = [
  {
    name: 'cubic-law',
    package: 'crack-flow',
    problem: 'Laminar water in a slot: plain, tortuous, rising, elliptic and tapered.',
    source: 'Poiseuille flow',
    expected: [
      ['flow.plain', 0.0034605964, 0.001, 'rel', 'derived'],
      ['flow.tortuous', 0.0027684771, 0.001, 'rel', 'derived'],
      ['flow.upward', 0.0033589315, 0.001, 'rel', 'derived'],
      ['flow.ellipse', 0.0002038459, 0.001, 'rel', 'derived'],
      ['flow.wedge', 0.0047248676, 0.001, 'rel', 'derived'],
      ['p_mid.wedge', 174074.07, 0.001, 'rel', 'derived'],
    ],
    compute(context) {
      const flow = (change: Partial<GivenCrack>) =>
        leak({ fluid: 1, pressure: 2e5, temperature: 20 }, { length: 0.3, opening: 50e-6, wall: 20, ...change });
      const wedge = flow({
        opening: [
          [0, 80e-6],
          [0.3, 40e-6],
        ],
      });
      plotProfiles(context, 'pressure', { plain: flow({}), wedge });
      return {
        'flow.plain': flow({}).massFlow,
        'flow.tortuous': flow({ tortuosity: 0.8 }).massFlow,
        'flow.upward': flow({ angle: 0 }).massFlow,
        'flow.ellipse': flow({ section: 'ellipse', breadth: 0.1 }).massFlow,
        'flow.wedge': wedge.massFlow,
        'p_mid.wedge': profileOf(wedge, 'pressure').at(0.15),
      };
    },
  },
  {
    name: 'liquid-losses',
    package: 'crack-flow',
    problem: 'Turbulent water in a 1 mm slot, with entry losses and each law of friction.',
    source: "Bernoulli's equation with losses",
    caveats: ['The Greiner-Ramm formula is quoted from memory, in the reference as in the code.'],
    expected: [
      ['flow.zeta', 25.798189, 0.001, 'rel', 'derived'],
      ['flow.vena', 25.752863, 0.001, 'rel', 'derived'],
      ['flow.fixed', 15.793165, 0.001, 'rel', 'derived'],
      ['flow.rough', 16.530905, 0.001, 'rel', 'derived'],
      ['flow.churchill', 16.352335, 0.001, 'rel', 'derived'],
      ['flow.greiner', 5.9894076, 0.001, 'rel', 'derived', 'informative'],
    ],
    compute() {
      const flow = (physics: Partial<Physics>, change: Partial<GivenCrack>) =>
        leak({ fluid: 1, pressure: 6e5, temperature: 20 }, { length: 0.1, opening: 1e-3, physics, ...change }).massFlow;
      return {
        'flow.zeta': flow({ friction: 0 }, { entryLoss: 0.5 }),
        'flow.vena': flow({ friction: 0, venaContracta: true }, { entryLoss: 0.1 }),
        'flow.fixed': flow(fixed(0.05, 2000), { entryLoss: 0.5 }),
        'flow.rough': flow({ friction: 1 }, { roughness: 5e-5 }),
        'flow.churchill': flow({ friction: 11 }, { roughness: 5e-5 }),
        'flow.greiner': flow({ friction: 21 }, { roughness: 0.016 }),
      };
    },
  },
  {
    name: 'gas-poiseuille',
    package: 'crack-flow',
    problem: 'Isothermal laminar air in a 30 µm slot.',
    source: 'Compressible Poiseuille flow',
    expected: [
      ['flow', 0.00035389249, 0.002, 'rel', 'derived'],
      ['p_mid', 360555.13, 0.001, 'rel', 'derived'],
    ],
    compute(context) {
      const flow = leak({ fluid: 6, pressure: 5e5, temperature: 20 }, { length: 0.5, opening: 30e-6, wall: 20 });
      plotProfiles(context, 'pressure', { computed: flow });
      return { flow: flow.massFlow, p_mid: profileOf(flow, 'pressure').at(0.25) };
    },
  },
  {
    name: 'fanno',
    package: 'crack-flow',
    problem: 'Adiabatic air with a constant friction factor: choked, subsonic, and without friction.',
    source: 'An isentropic entry, then Fanno flow',
    expected: [
      ['flow.nozzle', 0.4720919, 0.001, 'rel', 'derived'],
      ['flow.choked', 0.18465321, 0.001, 'rel', 'derived'],
      ['p_mid.choked', 731597.35, 0.002, 'rel', 'derived'],
      ['t_mid.choked', 14.592734, 0.05, 'abs', 'derived'],
      ['flow.subsonic', 0.16041717, 0.001, 'rel', 'derived'],
      ['p_mid.subsonic', 811033.35, 0.002, 'rel', 'derived'],
    ],
    compute(context) {
      const flow = (physics: Partial<Physics>, outletPressure: number) =>
        leak({ fluid: 6, pressure: 1e6, temperature: 20 }, { length: 0.1, opening: 2e-4, physics, outletPressure });
      const [choked, subsonic] = [flow(fixed(0.04), 1e5), flow(fixed(0.04), 6e5)];
      plotProfiles(context, 'pressure', { choked, subsonic });
      return {
        'flow.nozzle': flow({ friction: 0 }, 1e5).massFlow,
        'flow.choked': choked.massFlow,
        'p_mid.choked': profileOf(choked, 'pressure').at(0.05),
        't_mid.choked': profileOf(choked, 'temperature').at(0.05),
        'flow.subsonic': subsonic.massFlow,
        'p_mid.subsonic': profileOf(subsonic, 'pressure').at(0.05),
      };
    },
  },
  {
    name: 'flashing',
    package: 'crack-flow',
    problem: 'Critical flow of water and steam through a nozzle, and of water that flashes in a duct.',
    source: 'The largest mass flux along the IF97 isentrope; for the duct, a quadrature of the momentum balance',
    expected: [
      ['flux.sat', 26459.039, 0.003, 'rel', 'derived'],
      ['flux.wet', 2858.0468, 0.003, 'rel', 'derived'],
      ['flux.subcooled', 101985.76, 0.003, 'rel', 'derived'],
      ['flux.steam', 2531.7967, 0.003, 'rel', 'derived'],
      ['flux.frozen', 80835.83, 0.003, 'rel', 'derived'],
      ['flow.duct', 5.2163, 0.005, 'rel', 'derived'],
    ],
    compute() {
      const flux = (inlet: Inlet, physics?: Partial<Physics>) =>
        leak(inlet, { length: 0.01, opening: 1e-3, physics: { friction: 0, ...physics } }).massFlow / 1e-3;
      return {
        'flux.sat': flux({ fluid: 2, pressure: 7e6, quality: 0 }),
        'flux.wet': flux({ fluid: 2, pressure: 1e6, quality: 0.2 }),
        'flux.subcooled': flux({ fluid: 1, pressure: 15.5e6, temperature: 300 }),
        'flux.steam': flux({ fluid: 3, pressure: 2e6, temperature: 350 }),
        'flux.frozen': flux({ fluid: 1, pressure: 10e6, temperature: 280 }, { flashing: 'frozen', boilingRatio: 0.9 }),
        'flow.duct': leak(
          { fluid: 1, pressure: 7e6, temperature: 270 },
          { length: 0.02, opening: 2e-4, physics: fixed(0.05) },
        ).massFlow,
      };
    },
  },
  {
    name: 'condensing',
    package: 'crack-flow',
    problem: 'Air and steam condense between cold walls.',
    source: 'An independent, converged solution of the same model',
    expected: [
      ['flow', 0.0019635, 0.01, 'rel', 'derived'],
      ['liquid_share', 0.4752, 0.005, 'rel', 'derived'],
    ],
    compute() {
      const { massFlow, liquidFlow } = leak(
        { fluid: 4, pressure: 5e5, airPressure: 2e5, temperature: 150 },
        { length: 0.4, opening: 50e-6, wall: 30, physics: { friction: 14 } },
      );
      return { flow: massFlow, liquid_share: liquidFlow / massFlow };
    },
  },
];
