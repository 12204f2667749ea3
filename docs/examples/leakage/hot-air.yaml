# Hot air leaks through a concrete wall. The lips warm up and swell, and the crack shuts at its inlet.
analysis: crack-flow
title: Hot air closes a crack
mesh: wall.msh
model: plane-strain

materials:
  - { law: elastic, youngModulus: 35e9, poissonRatio: 0.25, thermalExpansion: 1e-5, referenceTemperature: 20 }
supports:
  - { group: held, ux: 0, uy: 0 }
thermal:
  materials: [{ conductivity: 2.3, heatCapacity: 2.5e6 }]
  loads:
    - { group: inside, convection: { coefficient: 8, temperature: 140 } }
    - { group: outside, convection: { coefficient: 4, temperature: 20 } }
  initialTemperature: 20
  lumped: true

cracks:
  - { name: joint, lips: [lower, upper], from: inside, breadth: 0.5, roughness: 5e-6, residualOpening: 30e-6 }
inlet: { fluid: air, pressure: [[0, 5e5], [500, 1e6], [10000, 1e6]], temperature: 140 }
outletPressure: 1e5
physics: { friction: churchill, heatTransfer: developed }

times: [{ to: 500, steps: 20 }, { to: 10000, steps: 20 }]
stepControl: { temperatureChange: 40, pressureChange: 2e5, uncheckedSteps: 3, maxCuts: 5 }
output: { every: 10 }
