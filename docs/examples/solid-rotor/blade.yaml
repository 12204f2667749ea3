# A steel blade, clamped at a radius of 0.2 m, stiffens as it spins. Frequencies are those seen from the rotor. SI units.
analysis: solid-rotor
title: Rotating blade
mesh:
  box: { origin: [0.2, -0.025, -0.003], size: [0.4, 0.05, 0.006], divisions: [10, 2, 1], cell: HEXA20 }
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
restraints: [{ group: xmin, hold: [ux, uy, uz] }]
rpm: { from: 0, to: 3000, steps: 6 }
modes: 3
