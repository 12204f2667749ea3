# Deep plastic flow keeps the volume, and the stresses of displacement elements then oscillate. Units: N, mm, MPa.
analysis: static
title: Notched round bar, with and without mixed elements
mesh: specimen.msh
model: axisymmetric
formulation: upg
materials:
  - { group: steel, law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 200, D_SIGM_EPSI: 1000 }
supports:
  - { group: ligament, uy: 0 }
  - { group: axis, ux: 0 }
  - { group: top, uy: [[0, 0], [1, 0.1]] }
times: [0.05, { to: 1, steps: 7 }]
profiles:
  - { name: ligament, value: sig_yy, from: [0, 0], to: [4, 0], points: 201 }
label: upg
variants:
  - { name: displacement, formulation: displacement }
output: { every: 8 }
report: { pictures: [sig_yy, p] }
