export const template = `# A three-disk rotor. SI units; the shaft runs along z from 0 and spins from x towards y.
analysis: rotor
title: Three-disk rotor
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
shaft: [{ length: 1.3, outerDiameter: 0.1, innerDiameter: 0, elements: 13 }]

disks:                            # by inertia, or by geometry
  - { z: 0.2, mass: 14.6, polarInertia: 0.123, diametralInertia: 0.0646 }
  - { z: 0.5, outerDiameter: 0.4, width: 0.05 }
  - { z: 1.0, outerDiameter: 0.4, width: 0.06 }
bearings:                         # also kxy, kyx, cxy, cyx; tables against rpm; a journal; a support
  - { z: 0, kxx: 5e7, kyy: 7e7, cxx: 2e4, cyy: 3e4 }
  - { z: 1.3, kxx: 5e7, kyy: 7e7, cxx: 2e4, cyy: 3e4 }
unbalances: [{ z: 0.5, amount: 2e-4 }]    # kg·m
gravity: 9.81

# Keep the analyses that you need. There are also criticalSpeedMap, transient and bladeLoss.
static: {}
modal: { rpm: [0, 9000], modes: 6 }
campbell: { rpm: { from: 0, to: 15000, steps: 30 }, modes: 8 }
harmonic: { rpm: { from: 100, to: 15000, steps: 298 }, operatingRpm: [6000, 8000] }
`;
