# A thin cantilever plate, bent back and forth past yield. N, mm, MPa.
analysis: static
title: Cyclic bending of a plate in plane stress
mesh:
  box: { size: [100, 20], divisions: [12, 4], cell: QUAD8 }
model: plane-stress
thickness: 2
materials:
  - { law: VMIS_CIN1_CHAB, E: 200000, NU: 0.3, R_0: 200, R_I: 300, B: 20, C_I: 60000, G_0: 400 }
supports:
  - { group: xmin, ux: 0, uy: 0 }
  - { group: xmax, uy: [[0, 0], [1, 2], [3, -2], [5, 2]] }
times: [{ to: 5, steps: 25 }]
probes:
  - { name: force, reaction: y, group: xmax }
  - { name: thinning, value: eps_zz, at: [10, 0] }
