# A crack opens, closes under compression with the full stiffness, and opens again. Units: MPa.
analysis: material-point
title: Linear softening with crack closure
material: { law: concrete-damage, youngModulus: 30000, poissonRatio: 0.2, tensileStrength: 3, softeningModulus: -6000 }
strain: { xx: [[0, 0], [1, 3.0e-4], [2, -1.0e-4], [3, 7.0e-4]] }
times: [{ to: 3, steps: 180 }]
report: { curves: [{ x: eps_xx, y: damage }] }
