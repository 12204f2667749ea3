# Hot water enters a cold steel pipe: conduction first, then the stresses that it causes. Units: m, s, W, Pa, °C.
analysis: static
title: Thermal shock in a pipe
mesh: { box: { cell: QUAD8, origin: [0.1, 0], size: [0.03, 0.01], divisions: [16, 2] } }
model: axisymmetric
materials:
  - { law: VMIS_CINE_LINE, E: 2e11, NU: 0.3, ALPHA: 1.7e-5, referenceTemperature: 20, SY: 2.5e8, D_SIGM_EPSI: 5e9 }
thermal:
  materials: [{ conductivity: 16, heatCapacity: 4e6 }]
  loads: [{ group: xmin, convection: { coefficient: 5000, temperature: 200 } }]
  initialTemperature: 20
  theta: 1 # no ringing after the shock
supports: [{ group: ymin, uy: 0 }]
constraints: [{ group: ymax, uniform: uy }] # a long pipe with free ends
times: [{ to: 20, steps: 10 }, { to: 100, steps: 8 }, { to: 500, steps: 10 }]
probes:
  - { name: bore_temperature, value: temperature, at: [0.1, 0] }
  - { name: bore_hoop_stress, value: sig_zz, at: [0.1, 0] }
output: { every: 7 }
report: { pictures: [sig_zz, p] }
