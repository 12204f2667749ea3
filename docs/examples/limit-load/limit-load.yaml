# The pressure that bursts a perfectly plastic tube: (2σy/√3) ln 2 = 192.09 MPa. Units: N, mm, MPa.
analysis: static
title: Limit pressure of a thick tube
mesh: { box: { cell: QUAD8, origin: [100, 0], size: [100, 20], divisions: [10, 2] } }
model: axisymmetric
formulation: upg
materials: [{ law: norton-hoff, SY: 240 }]
supports: [{ group: ymin, uy: 0 }, { group: ymax, uy: 0 }]
loads: [{ group: xmin, pressure: 1, controlled: true }]
control: { work: 1 }
times: [1, { to: 3, steps: 10 }] # time only sets the exponent, m = 1 + 10^(1 − t)
report: { pictures: [rate], displacementScale: 0 }
