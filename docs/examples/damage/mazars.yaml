# Concrete is cracked in tension, unloaded, then crushed: it keeps its damage in compression. Units: MPa.
analysis: material-point
title: Mazars' law in tension, then in compression
material: { law: mazars, E: 30000, NU: 0.2, EPSD0: 1.0e-4, AT: 0.8, BT: 10000, AC: 1.2, BC: 1500, K: 0.7 }
strain: { xx: [[0, 0], [1, 1.5e-4], [2, 0], [3, -0.003], [4, -0.001], [5, -0.005]] }
times: [{ to: 5, steps: 200 }]
report: { curves: [{ x: eps_xx, y: damage }] }
