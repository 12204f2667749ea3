export const template = `# Fits a law to test curves. Units here: MPa; any consistent set serves.
analysis: calibration
title: Hardening from a tensile test

material:                         # what is known
  law: chaboche
  youngModulus: 200000
  poissonRatio: 0.3

fit:                              # what to find; start, min and max are optional
  yieldStress: { min: 50 }
  backStresses: [[modulus, recall]]   # one item for each back stress

stressUnit: MPa
curves:                           # CSV, text or xlsx with strain and stress, and time for a viscous law
  - { file: tension.csv, steps: 500 }
`;

/** σ = 220 + 150 (1 − e^(−120 εᵖ)), after two elastic points. */
const points = [
  [0, 0],
  [0, 110],
  ...Array.from({ length: 24 }, (_, k) => [0.001 * k, 370 - 150 * Math.exp(-0.12 * k)]),
];

export const templateFiles = {
  'tension.csv': `strain,stress [MPa]\n${points.map(([p, stress]) => `${(p + stress / 200_000).toFixed(6)},${stress.toFixed(1)}\n`).join('')}`,
};
