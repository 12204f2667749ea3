export const template = `# Solves a study for many values of its keys. Run it with: asterion sweep FILE
study: sheared-block.yaml

# Every combination is a sample. For random ones, remove "count" and add
#   latinHypercube: { samples: 100, seed: 1 }
# To take them from the columns of a table, keep only "name" and "key" and add
#   table: samples.csv
inputs:
  - { name: yield_stress, key: materials.0.SY, from: 150, to: 350, count: 5 }
  - { name: hardening, key: materials.0.D_SIGM_EPSI, values: [2000, 20000] }

outputs:
  - { name: shear, table: history, column: shear, take: last }
  - { name: iterations, summary: iterations }
`;

export const templateFiles = {
  'sheared-block.yaml': `analysis: static
mesh: { box: { size: [1, 1, 1], divisions: [2, 2, 2], cell: HEXA20 } }
model: 3d
materials: [{ law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }]
supports:
  - { group: zmin, ux: 0, uy: 0, uz: 0 }
  - { group: zmax, ux: [[0, 0], [1, 0.005]] }
times: [{ to: 1, steps: 5 }]
probes: [{ name: shear, reaction: x, group: zmax }]
`,
};
