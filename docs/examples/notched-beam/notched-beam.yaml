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
  - { law: mazars, E: 30000, NU: 0.2, EPSD0: 1.0e-4, AT: 0.95, BT: 4000, AC: 1.2, BC: 1500, K: 0.7 }
supports: [{ group: left, ux: 0, uy: 0 }, { group: right, uy: 0 }]
loads: [{ group: platen, totalForce: { y: -1 }, controlled: true }] # so the load factor is the force
control:
  terms: [{ at: [204, 0], unknown: ux, factor: 1 }, { at: [196, 0], unknown: ux, factor: -1 }]
  equals: [[0, 0], [1, 0.15]]
times: [{ to: 1, steps: 30 }]
newton: { tolerance: 1.0e-4 } # the law has small jumps where a principal stress changes sign
probes:
  - { name: deflection, value: uy, group: platen }
crackPath:
  field: equivalent_strain # which keeps its ridge where the damage has saturated
  over: damage
  searches: [{ threshold: 3.0e-4, bandThreshold: 1.0e-4, profileLength: 60 }]
label: regularised, fine
variants:
  - { name: regularised-medium, mesh: medium.msh }
  - { name: regularised-coarse, mesh: coarse.msh }
  # The local law snaps back at each Gauss point that fails, so its strain controls the load.
  - {
      name: local-coarse,
      mesh: coarse.msh,
      formulation: displacement,
      control: &snapping { strain: [[0, 0], [1, 0.012]], minLoadFactor: 1150 },
    }
  - { name: local-medium, mesh: medium.msh, formulation: displacement, control: *snapping }
  - { name: local-fine, formulation: displacement, control: *snapping }
output: { every: 30 }
report: { curves: [{ x: deflection, y: load_factor }], pictures: [sig_xx] }
