import { InputError } from '@asterion/kernel';
import { saturationTemperature, waterState } from '@asterion/water-steam';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkFlowHistory,
  type FlowPoint,
  type FlowProblem,
  type Inlet,
  profileOf,
  solveCrackFlow,
} from '../src/index.ts';

const base: FlowProblem = {
  crack: { length: 0.3, opening: 1e-4, breadth: 0.5, roughness: 1e-6 },
  inlet: { fluid: 'air', pressure: 1e6, temperature: 150 },
  outletPressure: 1e5,
  wall: { temperature: 40 },
  physics: { friction: 'churchill', heatTransfer: 'developed' },
};
const solve = (change: Partial<FlowProblem>) => solveCrackFlow({ ...base, ...change });
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

function inletOf(fluid: number, pressure: number, share: number): Inlet {
  const boiling = saturationTemperature(pressure) - 273.15;
  const state =
    fluid === 2 || fluid === 5
      ? { quality: share }
      : { temperature: fluid === 1 ? share * boiling : boiling + 100 * share };
  return { fluid, pressure, ...state, ...((fluid === 4 || fluid === 5) && { airPressure: pressure / 2 }) };
}

test.each([1, 2, 3, 4, 5, 6])('fluid %d conserves mass and energy', (fluid) => {
  const property = fc.property(
    between(2e5, 8e6),
    between(0.1, 0.99),
    between(1e-4, 5e-4),
    between(10, 250),
    between(0, 180),
    (pressure, share, opening, temperature, angle) => {
      const flow = solve({
        crack: {
          ...base.crack,
          opening: [
            [0, 1.5 * opening],
            [0.3, opening],
          ],
          angle,
        },
        inlet: inletOf(fluid, pressure, share),
        wall: { temperature },
      });
      const { massFlow, profile } = flow;
      expect((flow.airFlow + flow.vapourFlow + flow.liquidFlow) / massFlow).toBeCloseTo(1, 12);
      expect(Math.min(flow.airFlow, flow.vapourFlow, flow.liquidFlow)).toBeGreaterThanOrEqual(0);
      for (const point of profile)
        expect((point.density * point.velocity * point.opening * 0.5) / massFlow).toBeCloseTo(1, 9);

      const energy = ({ enthalpy, velocity, abscissa }: FlowPoint) =>
        enthalpy + velocity ** 2 / 2 + 9.81 * abscissa * Math.cos((angle * Math.PI) / 180);
      expect(energy(profile[0]) - energy(profile[profile.length - 1])).toBeCloseTo(flow.heatToWall / massFlow, 1);
      const heats = profile
        .slice(1)
        .map((to, i) => (to.abscissa - profile[i].abscissa) * (to.heatFlux + profile[i].heatFlux) * (0.5 + to.opening));
      const exchanged = heats.reduce((sum, heat) => sum + Math.abs(heat), 0);
      expect(Math.abs(heats.reduce((sum, heat) => sum + heat, 0) - flow.heatToWall)).toBeLessThan(0.01 * exchanged);
    },
  );
  fc.assert(property, { seed: 11 + fluid, numRuns: 3, endOnFailure: true });
});

test('adiabatic water keeps the enthalpy of its reservoir, and flashes', () => {
  const { profile, choked, vapourFlow } = solve({
    inlet: { fluid: 'water', pressure: 2e7, temperature: 360 },
    physics: { friction: 14, heatTransfer: 0 },
  });
  const { enthalpy, velocity } = profile[profile.length - 1];
  expect(enthalpy + velocity ** 2 / 2).toBeCloseTo(waterState(2e7, 633.15).enthalpy, 1);
  expect([choked, vapourFlow > 0]).toEqual([true, true]);
});

test('a choked flow is sonic, and deaf to the outlet', () => {
  const at = (outletPressure: number) =>
    solve({ outletPressure, crack: { ...base.crack, length: 0.02 }, physics: { friction: 11, heatTransfer: 0 } });
  const [low, lower, high] = [1e5, 1e3, 8e5].map(at);
  const { velocity, temperature } = low.profile[low.profile.length - 1];
  expect([low.choked, lower.choked, high.choked]).toEqual([true, true, false]);
  expect(lower.massFlow / low.massFlow).toBeCloseTo(1, 4);
  expect(velocity / Math.sqrt(1.4 * 287.05 * (temperature + 273.15))).toBeCloseTo(1, 1);
  expect(profileOf(high, 'pressure').at(0.02) / 8e5).toBeCloseTo(1, 5);
});

test('names and numbers choose the same laws, and a frozen liquid with no superheat is in equilibrium', () => {
  const inlet = { fluid: 'water', pressure: 7e6, temperature: 270 } as const;
  const named = solve({ inlet, physics: { friction: 'churchill', viscosity: 'dukler', heatTransfer: 'none' } });
  const numbered = solve({
    inlet: { ...inlet, fluid: 1 },
    physics: { friction: 13, heatTransfer: 0, flashing: 'frozen', boilingRatio: 1 },
  });
  expect(numbered.massFlow).toBe(named.massFlow);
});

test('a slow fluid takes the temperature of each kind of wall', () => {
  const middle = (wall: FlowProblem['wall']) =>
    profileOf(solve({ wall, crack: { ...base.crack, opening: 0, residualOpening: 1e-5 } }), 'temperature').at(0.15);
  const conduction = {
    thickness: 0.3,
    conductivity: 2,
    upstreamCoefficient: 10,
    downstreamCoefficient: 4,
    downstreamTemperature: 50,
  };
  expect(
    middle({
      temperature: [
        [0, 100],
        [0.3, 20],
      ],
    }),
  ).toBeCloseTo(60, 2);
  expect(middle({ temperature: 100, gradient: -200 })).toBeCloseTo(70, 2);
  expect(middle({ conduction })).toBeCloseTo(150 - 200 * (0.1 + 0.075), 2);
});

test('a front of condensation that leaps is a warning, not a choke', () => {
  const { choked, warnings } = solve({
    crack: {
      ...base.crack,
      length: 0.1347,
      opening: [
        [0, 8.863e-6],
        [0.06734, 7.475e-6],
        [0.1347, 2.814e-6],
      ],
    },
    inlet: { fluid: 'steam', pressure: 789300, temperature: 222.9 },
    outletPressure: 2e4,
    wall: {
      temperature: [
        [0, 268.9],
        [0.1347, 133.6],
      ],
    },
    physics: { friction: 13, heatTransfer: 2 },
  });
  expect([choked, warnings]).toEqual([false, [expect.stringMatching(/leaps/)]]);
});

test('a pressure that cannot lift the water is reported', () => {
  expect(() =>
    solve({ crack: { ...base.crack, angle: 0 }, inlet: { fluid: 1, pressure: 1.01e5, temperature: 40 } }),
  ).toThrow(/too small to lift/);
});

test.each<[Partial<FlowProblem>, string, RegExp]>([
  [{ inlet: { ...base.inlet, pressure: 10 } }, 'inlet.pressure', /≥ 100000/],
  [{ inlet: { ...base.inlet, pressure: 3e7 } }, 'inlet.pressure', /≤ 21500000/],
  [{ outletPressure: 0 }, 'outletPressure', /≥ 800/],
  [{ outletPressure: 2e6 }, 'outletPressure', /below the inlet/],
  [{ inlet: { ...base.inlet, fluid: 4, airPressure: 2e6 } }, 'inlet.airPressure', /below the total/],
  [{ inlet: { ...base.inlet, fluid: 'steam' } }, 'inlet.temperature', /boils at 179.8/],
  [{ inlet: { ...base.inlet, quality: 0.5 } }, 'inlet.quality', /no meaning/],
  [{ crack: { ...base.crack, opening: 0 } }, 'crack.opening', /residualOpening/],
  [
    {
      crack: {
        ...base.crack,
        opening: [
          [0, 1e-4],
          [0.1, 1e-4],
        ],
      },
    },
    'crack.opening',
    /cover/,
  ],
  [{ crack: { ...base.crack, roughness: undefined } }, 'crack.roughness', /Missing/],
  [{ physics: { friction: 15, heatTransfer: 0 } }, 'physics.friction', /no friction law 15/],
  [{ physics: { friction: 1, heatTransfer: -1 } }, 'physics.heatTransfer', /dryingZone/],
  [{ wall: undefined }, 'wall', /temperature/],
])('bad input is named: %j', (change, path, message) => {
  expect(() => solve(change)).toThrow(InputError);
  expect(() => solve(change)).toThrow(
    expect.objectContaining({ path: path.split('.'), message: expect.stringMatching(message) }),
  );
});

test('a history is checked at each instant', () => {
  expect(() =>
    checkFlowHistory(
      {
        ...base,
        outletPressure: [
          [0, 1e5],
          [10, 2e6],
        ],
      },
      [0, 10],
    ),
  ).toThrow(/At time 10: The outlet/);
});
