# A stepped rotor on two oil films and a seal: where are its critical speeds, and when does it whirl?
analysis: rotor
title: Compressor on journal bearings
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
shoulderAngleDeg: 17
gravity: 9.81
shaft:
  - { length: 0.25, outerDiameter: 0.08 }
  - { length: 1.0, outerDiameter: 0.12, innerDiameter: 0.03 }
  - { length: 0.25, outerDiameter: 0.08 }
  - { length: 0.15, outerDiameter: [0.08, 0.05] }
disks:
  - { z: 0.55, outerDiameter: 0.45, width: 0.06 }
  - { z: 0.95, outerDiameter: 0.4, width: 0.06 }
bearings:
  - {
      name: inlet,
      z: 0.1,
      journal: &film { model: short, diameter: 0.08, length: 0.03, clearance: 7e-5, viscosity: 0.02 },
    }
  - { name: drive, z: 1.4, journal: *film, support: { mass: 40, kxx: 4e8, kyy: 8e8, cxx: 5e3, cyy: 5e3 } }
seals: [{ z: 1.15, rpm: [0, 12000], kxy: [0, 8e5], kyx: [0, -8e5], cxx: 600, cyy: 600 }]
unbalances: [{ z: 0.55, amount: 5e-4 }]

static: {}
oilFilms: { rpm: { from: 1000, to: 12000, steps: 11 } }
campbell: { rpm: { from: 500, to: 12000, steps: 46 }, modes: 8 }
criticalSpeedMap: { stiffness: { from: 1e6, to: 1e10, steps: 16 }, modes: 3 }
modal: { rpm: 6000, modes: 4 }
harmonic: { rpm: { from: 500, to: 12000, steps: 230 }, operatingRpm: 6000 }
