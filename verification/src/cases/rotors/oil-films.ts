import { findRoot } from '@asterion/kernel';
import {
  COEFFICIENTS,
  campbellDiagram,
  createRotor,
  journalEquilibrium,
  transientResponse,
} from '@asterion/rotordynamics';
import { disks, held, LATERAL, STEEL, segments, twoDisks } from './machines.ts';
import { modeValues, rotorCase } from './rotor-case.ts';

const SHORT = { model: 'short', diameter: 0.1, length: 0.03, clearance: 1e-4, viscosity: 0.1, load: 525 } as const;

/** A bearing of 0.1 m at 3000 rpm, under the load that gives it this Sommerfeld number. */
function finiteBearing(slenderness: number, sommerfeld: number, padsDeg?: readonly [number, number][]) {
  const [diameter, clearance, viscosity, rpm] = [0.1, 1e-4, 0.02, 3000];
  const length = slenderness * diameter;
  const load = (viscosity * (rpm / 60) * length * diameter * (diameter / 2 / clearance) ** 2) / sommerfeld;
  const state = journalEquilibrium(
    { model: 'finite', diameter, length, clearance, viscosity, load, padsDeg, cells: [180, 8] },
    { rpm },
  );
  const coefficients = COEFFICIENTS.map((name) => [
    name,
    ((state[name] * clearance) / load) * (name[0] === 'c' ? (rpm * Math.PI) / 30 : 1),
  ]);
  return { eps: state.eccentricityRatio, psi: state.attitudeDeg, ...Object.fromEntries(coefficients) } as Record<
    string,
    number
  >;
}

export const cases = [
  rotorCase({
    name: 'short_bearing',
    problem: 'A short bearing: equilibrium, coefficients, the onset of whirl, and a nonlinear orbit.',
    source:
      "Friswell, Penny, Garvey and Lees, example 5.5.1, in the ROSS project's digits; and independent computations",
    expected: [
      ['eps', 0.266298, 1e-5, 'rel', 'external'],
      ['psi', 70.62005, 1e-5, 'rel', 'derived'],
      ['kxx', 12807960, 1e-5, 'rel', 'external'],
      ['kxy', 16393593, 1e-5, 'rel', 'external'],
      ['kyx', -25060393, 1e-5, 'rel', 'external'],
      ['kyy', 8815303, 1e-5, 'rel', 'external'],
      ['cxx', 232896.93, 1e-5, 'rel', 'external'],
      ['cxy', -81924.371, 1e-5, 'rel', 'external'],
      ['cyx', -81924.371, 1e-5, 'rel', 'external'],
      ['cyy', 294911.619, 1e-5, 'rel', 'external'],
      ['threshold', 8244.337, 0.0001, 'rel', 'derived'],
      ['f2.rpm4000', 18.08497, 1e-5, 'rel', 'derived'],
      ['xi2.rpm4000', -0.0129927, 0.0001, 'rel', 'derived'],
      ['nl_hmin', 5.182795e-5, 0.001, 'rel', 'derived'],
      ['nl_fmax', 2621.299, 0.001, 'rel', 'derived'],
    ],
    compute() {
      const state = journalEquilibrium(SHORT, { rpm: 1500 });
      const pointMass = createRotor({
        ...LATERAL,
        material: { ...STEEL, density: 0 },
        shaft: segments([0.1, 0.1, 0, 1]),
        disks: disks([0, SHORT.load / 9.81, 0, 0]),
        bearings: [{ z: 0, journal: SHORT }],
        restraints: held(['rx', 'ry'], 0),
        gravity: 9.81,
        unbalances: [{ z: 0, amount: 0.02 }],
      });
      let [thinnest, strongest] = [Infinity, 0];
      transientResponse(pointMass, {
        rpm: 3000,
        duration: 0.8,
        timeStep: 4e-5,
        onSample({ time, bearings: [{ film, fx, fy }] }) {
          if (time >= 0.78)
            [thinnest, strongest] = [Math.min(thinnest, film ?? Number.NaN), Math.max(strongest, Math.hypot(fx, fy))];
        },
      });
      return {
        ...Object.fromEntries(COEFFICIENTS.map((name) => [name, state[name]])),
        ...modeValues(twoDisks({ journal: SHORT }), { rpm4000: 4000 }),
        eps: state.eccentricityRatio,
        psi: state.attitudeDeg,
        threshold:
          campbellDiagram(pointMass, { rpm: { from: 1000, to: 12000, steps: 11 }, modes: 2 }).stabilityThresholdRpm ??
          Number.NaN,
        nl_hmin: thinnest,
        nl_fmax: strongest,
      };
    },
  }),
  rotorCase({
    name: 'finite_bearing',
    problem: 'Plain and two-groove bearings of finite length, with cavitation.',
    source:
      'Raimondi and Boyd (1958); Lund and Thomsen (1978) as the ROSS project quotes them; an independent computation',
    expected: [
      ['s.ld1.e0.2', 0.631, 0.015, 'rel', 'external'],
      ['psi.ld1.e0.2', 74.02, 0.6, 'abs', 'external'],
      ['s.ld1.e0.6', 0.121, 0.015, 'rel', 'external'],
      ['psi.ld1.e0.6', 50.58, 0.6, 'abs', 'external'],
      ['s.ld1.e0.8', 0.0446, 0.015, 'rel', 'external'],
      ['psi.ld1.e0.8', 36.24, 0.6, 'abs', 'external'],
      ['s.ld0.5.e0.6', 0.319, 0.015, 'rel', 'external'],
      ['psi.ld0.5.e0.6', 48.14, 0.6, 'abs', 'external'],
      ['eps.groove_b', 0.559, 0.005, 'abs', 'external'],
      ['psi.groove_b', 44.33, 0.5, 'abs', 'external'],
      ['kxx.groove_b', 1.48, 0.08, 'abs', 'external'],
      ['kxy.groove_b', 0.48, 0.08, 'abs', 'external'],
      ['kyx.groove_b', -3.36, 0.08, 'abs', 'external'],
      ['kyy.groove_b', 2.73, 0.08, 'abs', 'external'],
      ['cxx.groove_b', 1.74, 0.08, 'abs', 'external'],
      ['cxy.groove_b', -1.78, 0.08, 'abs', 'external'],
      ['cyy.groove_b', 6.94, 0.08, 'abs', 'external'],
      ['eps.groove_a', 0.477, 0.005, 'abs', 'external'],
      ['kxx.groove_a', 1.778, 0.02, 'rel', 'derived'],
      ['kxy.groove_a', 0.8152, 0.02, 'rel', 'derived'],
      ['kyx.groove_a', -3.718, 0.02, 'rel', 'derived'],
      ['kyy.groove_a', 2.641, 0.02, 'rel', 'derived'],
      ['cxx.groove_a', 2.474, 0.02, 'rel', 'derived'],
      ['cxy.groove_a', -1.997, 0.02, 'rel', 'derived'],
      ['cyx.groove_a', -1.997, 0.02, 'rel', 'derived'],
      ['cyy.groove_a', 7.002, 0.02, 'rel', 'derived'],
    ],
    compute() {
      const values: Record<string, number> = {};
      for (const [slenderness, eps] of [
        [1, 0.2],
        [1, 0.6],
        [1, 0.8],
        [0.5, 0.6],
      ]) {
        const sommerfeld = findRoot((so) => finiteBearing(slenderness, so).eps - eps, 0.03, 0.8, 1e-5) ?? Number.NaN;
        values[`s.ld${slenderness}.e${eps}`] = sommerfeld;
        values[`psi.ld${slenderness}.e${eps}`] = finiteBearing(slenderness, sommerfeld).psi;
      }
      for (const [name, slenderness, sommerfeld] of [
        ['groove_a', 0.5, 0.58],
        ['groove_b', 1, 0.159],
      ] as const) {
        const state = finiteBearing(slenderness, sommerfeld, [
          [10, 170],
          [190, 350],
        ]);
        for (const [key, value] of Object.entries(state)) values[`${key}.${name}`] = value;
      }
      return values;
    },
  }),
];
