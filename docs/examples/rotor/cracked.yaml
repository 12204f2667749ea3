# A crack that breathes under the rotor's weight, near half the critical speed: the orbit gains an inner loop.
analysis: rotor
title: Cracked shaft
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
motions: [bending]
gravity: 9.81
shaft: [{ length: 2, outerDiameter: 0.08, elements: 20 }]
disks: [{ z: 1, outerDiameter: 0.5, width: 0.08 }]
restraints: [{ z: 0, hold: [ux, uy] }, { z: 2, hold: [ux, uy] }]
cracks: [{ z: 0.8, law: fitted }]
damping: { massFactor: 15 }
transient: { rpm: 520, duration: 2, timeStep: 5e-4, scheme: adaptive }
