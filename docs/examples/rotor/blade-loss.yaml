# A turbine loses a blade at 3000 rpm and runs down through its critical speed.
analysis: rotor
title: Blade loss
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
motions: [bending]
gravity: 9.81
shaft:
  - { length: 0.6, outerDiameter: 0.25, elements: 3 }
  - { length: 3, outerDiameter: 0.35, elements: 10 }
  - { length: 0.6, outerDiameter: 0.25, elements: 3 }
disks:
  - { z: 1.2, outerDiameter: 1.2, width: 0.12 }
  - { z: 2.1, outerDiameter: 0.9, width: 0.12 }
  - { z: 3.0, outerDiameter: 1.3, width: 0.12 }
bearings:
  - z: 0.2
    journal: &film { model: short, diameter: 0.25, length: 0.12, clearance: 2e-4, viscosity: 0.02 }
    support: &pedestal { mass: 1500, kxx: 2e9, kyy: 4e9, cxx: 3e5, cyy: 3e5 }
  - { z: 4.0, journal: *film, support: *pedestal }
bladeLoss:
  unbalance: 0.4
  rpm: { from: 3000, to: 1200, steps: 9 }
  clearances: [{ z: 2.1, gap: 1e-3 }]
