# A rigid ball, 20 mm across, is pressed into a steel block and lifted again. Units: N, mm, MPa.
analysis: static
title: Indentation by a ball
mesh: { box: { cell: QUAD8, size: [3, 3], divisions: [15, 15] } }
model: axisymmetric
quadrature: reduced
materials: [{ law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 400, D_SIGM_EPSI: 4000 }]
supports: [{ group: xmin, ux: 0 }, { group: ymin, uy: 0 }]
contacts:
  - { group: ymax, round: { centre: [0, 13], radius: 10 }, displacement: { y: [[0, 0], [1, -0.03], [2, -0.015]] } }
times: [{ to: 1, steps: 6 }, { to: 2, steps: 3 }]
probes:
  - { name: depth, value: uy, at: [0, 3] }
  - { name: force, reaction: y, group: ymin } # per radian
output: { every: 3 }
report: { curves: [{ x: depth, y: force }] }
