import { type FlowResult, type Inlet, profileOf, solveCrackFlow } from '@asterion/crack-flow';
import type { Expected, VerificationCase } from '../../case.ts';
import { plotProfiles } from './profiles.ts';

const DRY: Inlet = { fluid: 4, pressure: 1e6, airPressure: 6e5, temperature: 180 };
const WET: Inlet = { fluid: 5, pressure: 1e6, airPressure: 6e5, quality: 0.3 };
const AIR: Inlet = { fluid: 6, pressure: 1e6, temperature: 180 };

/** A check such as `flow.f2.h1` names a quantity, then the numbers of the friction and heat transfer laws. */
function flowOf(check: string, inlet: Inlet): FlowResult {
  const [, ...options] = check.split('.');
  const [friction, heatTransfer] = options.map((option) => Number(option.slice(1)));
  return solveCrackFlow({
    crack: { length: 0.5, opening: 100e-6, breadth: 1, roughness: 0.5e-6 },
    inlet,
    outletPressure: 1e5,
    wall: { temperature: 20 },
    physics: {
      friction,
      heatTransfer,
      ...(friction < 0 && { limitReynolds: 1000, frictionFactor: 0.044 }),
      ...(heatTransfer < 0 && { dryingZone: [0.7, 0.73] }),
    },
  });
}

function quantityOf(check: string, flow: FlowResult): number {
  const [quantity] = check.split('.');
  if (quantity === 'temp') return profileOf(flow, 'temperature').at(0.475);
  return quantity === 'liquid' ? flow.liquidFlow : flow.massFlow;
}

function rigidCrack(
  name: string,
  inlet: Inlet,
  expected: Expected[],
  exceptions: Record<string, Inlet> = {},
): VerificationCase {
  return {
    name,
    package: 'crack-flow',
    problem: `${inlet === AIR ? 'Air' : inlet === DRY ? 'Air and superheated steam' : 'Air and wet steam'} in a rigid crack with walls at 20 °C.`,
    source: `Code_Aster 13.2 test ${name}, computed by ECREVISSE 3.2.1`,
    caveats: [
      'The opening, 100 µm, and the length, 0.5 m, are inferred from the results.',
      "ECREVISSE's correlations are not public; ours are inferred.",
    ],
    expected,
    compute(context) {
      const flows = expected.map(([check]) => [check, flowOf(check, exceptions[check] ?? inlet)] as const);
      const byLaws = Object.fromEntries(flows.map(([check, flow]) => [check.split('.').slice(1, 3).join(' '), flow]));
      plotProfiles(context, 'pressure', byLaws);
      plotProfiles(context, 'temperature', byLaws);
      return Object.fromEntries(flows.map(([check, flow]) => [check, quantityOf(check, flow)]));
    },
  };
}

export const cases: VerificationCase[] = [
  rigidCrack('zzzz354a', DRY, [
    ['flow.f0.h2', 0.1707578, 0.015, 'rel', 'external', 'informative'],
    ['flow.f1.h2', 0.001382555, 0.015, 'rel', 'external', 'informative'],
    ['temp.f1.h2', 19.95935, 0.1, 'abs', 'external', 'informative'],
    ['flow.f2.h2', 0.004453107, 0.015, 'rel', 'external', 'informative'],
    ['liquid.f2.h2', 0.001289075, 0.02, 'rel', 'external', 'informative'],
    ['flow.f3.h2', 0.05214232, 0.035, 'rel', 'external', 'informative'],
    ['flow.f4.h2', 0.05076335, 0.015, 'rel', 'external', 'informative'],
    ['temp.f4.h2', 19.88173, 0.1, 'abs', 'external', 'informative'],
  ]),
  rigidCrack('zzzz354b', DRY, [
    ['flow.f13.h2', 0.03789439, 0.015, 'rel', 'external', 'informative'],
    ['flow.f14.h2', 0.03809795, 0.015, 'rel', 'external', 'informative'],
  ]),
  rigidCrack('zzzz354c', DRY, [['flow.f-3.h2', 0.03820877, 0.015, 'rel', 'external', 'informative']]),
  rigidCrack('zzzz355a', DRY, [
    ['flow.f2.h0', 0.02447387, 0.02, 'rel', 'external', 'informative'],
    ['temp.f2.h0', 169.1976, 1, 'abs', 'external', 'informative'],
    ['flow.f2.h1', 0.004522061, 0.015, 'rel', 'external', 'informative'],
  ]),
  rigidCrack(
    'zzzz355c',
    DRY,
    [
      ['flow.f2.h-1', 0.002599114, 0.03, 'rel', 'external', 'informative'],
      ['flow.f2.h-2', 0.004527313, 0.03, 'rel', 'external', 'informative'],
    ],
    { 'flow.f2.h-1': { ...DRY, pressure: 8e5, airPressure: 3e5 } },
  ),
  rigidCrack(
    'zzzz354e',
    WET,
    [
      ['flow.f13.h2', 0.02844686, 0.015, 'rel', 'external', 'informative'],
      ['flow.f14.h2', 0.05233854, 0.015, 'rel', 'external', 'informative'],
    ],
    { 'flow.f13.h2': { ...WET, pressure: 6e5, airPressure: 4e5 } },
  ),
  rigidCrack('zzzz354d', WET, [
    ['flow.f0.h2', 0.2172603, 0.015, 'rel', 'external', 'informative'],
    ['flow.f1.h2', 0.002349381, 0.015, 'rel', 'external', 'informative'],
    ['flow.f2.h2', 0.003929626, 0.015, 'rel', 'external', 'informative'],
    ['flow.f3.h2', 0.06647714, 0.035, 'rel', 'external', 'informative'],
    ['flow.f4.h2', 0.05274583, 0.015, 'rel', 'external', 'informative'],
  ]),
  rigidCrack('zzzz354f', WET, [['flow.f-3.h2', 0.05009776, 0.015, 'rel', 'external', 'informative']]),
  rigidCrack('zzzz355e', WET, [
    ['flow.f2.h0', 0.01027923, 0.015, 'rel', 'external', 'informative'],
    ['temp.f2.h0', 105.1332, 0.5, 'abs', 'external', 'informative'],
  ]),
  rigidCrack('zzzz354g', AIR, [
    ['flow.f0.h2', 0.1885115, 0.015, 'rel', 'external', 'informative'],
    ['flow.f1.h2', 0.04579203, 0.015, 'rel', 'external', 'informative'],
    ['temp.f1.h2', 19.06403, 0.5, 'abs', 'external', 'informative'],
    ['flow.f11.h2', 0.0316292, 0.015, 'rel', 'external', 'informative'],
    ['temp.f11.h2', 19.07983, 0.1, 'abs', 'external', 'informative'],
    ['flow.f-1.h2', 0.03194519, 0.015, 'rel', 'external', 'informative'],
  ]),
  rigidCrack('zzzz355h', AIR, [
    ['flow.f2.h0', 0.02408517, 0.025, 'rel', 'external', 'informative'],
    ['temp.f2.h0', 173.5219, 1, 'abs', 'external', 'informative'],
  ]),
];
