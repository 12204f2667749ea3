# Three-point bending of a notched concrete beam, on three meshes, with the regularised and the local law.
# The opening of the notch controls the load. Units: N, mm, MPa.
analysis: static
title: Notched beam, regularised and local
mesh: fine.msh
model: plane-stress
thickness: 50
formulation: grad-epsi
characteristicLength: 5
materials:
  - { law: concrete-damage, E: 30000, NU: 0.2, SYT: 3, SYC: 60, D_SIGM_EPSI: -1500 }
supports: [{ group: left, ux: 0, uy: 0 }, { group: right, uy: 0 }]
loads: [{ group: platen, totalForce: { y: -1 }, controlled: true }] # so the load factor is the force
control:
  terms: [{ at: [204, 0], unknown: ux, factor: 1 }, { at: [196, 0], unknown: ux, factor: -1 }]
  equals: [[0, 0], [1, 0.2]]
times: [{ to: 0.25, steps: 10 }, { to: 1, steps: 15 }]
probes:
  - { name: deflection, value: uy, group: platen }
crackPath: { searches: [{ threshold: 0.5, bandThreshold: 0.2, profileLength: 60, step: 4 }] }
label: regularised, fine
variants:
  - { name: regularised-medium, mesh: medium.msh }
  - { name: regularised-coarse, mesh: coarse.msh }
  - { name: local-coarse, mesh: coarse.msh, formulation: displacement }
  - { name: local-medium, mesh: medium.msh, formulation: displacement }
  - { name: local-fine, formulation: displacement }
output: { every: 25 }
report: { curves: [{ x: deflection, y: load_factor }], pictures: [sig_xx] }
