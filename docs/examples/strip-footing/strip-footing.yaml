# A rigid, smooth strip footing pushed into a weightless soil with cohesion and friction. Units: kN, m, kPa.
analysis: static
title: Strip footing on a Drucker-Prager soil
mesh: footing.msh
model: plane-strain
materials:
  - { group: soil, law: drucker-prager, E: 50000, NU: 0.3, cohesion: 20, frictionAngle: 15, H: -300, P_ULTM: 0.03 }
supports:
  - { group: base, ux: 0, uy: 0 }
  - { group: sides, ux: 0 }
  - { group: footing, uy: [[0, 0], [1, -0.04]] }
times: [{ to: 1, steps: 16 }]
probes:
  - { name: force, reaction: y, group: footing }
sensitivities: [cohesion, frictionAngle] # adds d_force_d_cohesion and d_force_d_frictionAngle
localisation: true
output: { every: 4 }
report: { pictures: [localisation, displacement] }
