# An overhung disk is run up through its first critical speeds in four seconds.
analysis: rotor
title: Run-up
material: { youngModulus: 2e11, poissonRatio: 0.3, density: 7800 }
motions: [bending]
shaft: [{ length: 0.6, outerDiameter: 0.03, elements: 12 }]
disks: [{ z: 0.6, outerDiameter: 0.25, width: 0.03 }]
bearings:
  - { z: 0, kxx: 2e6, kyy: 4e6, cxx: 800, cyy: 800 }
  - { z: 0.45, kxx: 2e6, kyy: 4e6, cxx: 800, cyy: 800 }
unbalances: [{ z: 0.6, amount: 1e-4 }]
transient:
  rpm: [[0, 0], [4, 5000]]
  duration: 4
  timeStep: 2e-4
  basis: { modes: 6, staticModes: true }
