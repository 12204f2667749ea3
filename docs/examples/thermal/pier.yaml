# The corner of a concrete pier, with hot gas on two of its faces for three hours. Units: m, s, W, °C.
analysis: thermal
title: Corner of a heated pier
mesh: { box: { cell: QUAD8, size: [0.3, 0.2], divisions: [18, 12] } }
model: plane
materials: [{ conductivity: 1.6, heatCapacity: 2.3e6 }]
loads:
  - { group: xmin, convection: &hot { coefficient: 25, temperature: [[0, 20], [1800, 400], [10800, 400]] } }
  - { group: ymax, convection: *hot }
initialTemperature: 20
times: [{ to: 10800, steps: 36 }]
probes:
  - { name: bar, value: temperature, at: [0.04, 0.16] }
output: { every: 12 }
