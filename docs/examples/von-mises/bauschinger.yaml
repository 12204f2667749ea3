# With kinematic hardening, a steel that was stretched yields sooner in compression. Units: MPa.
analysis: material-point
title: Linear kinematic hardening
material:
  law: von-mises-kinematic-linear
  youngModulus: 200000
  poissonRatio: 0.3
  yieldStress: 250
  tangentModulus: 10000
strain: { xx: [[0, 0], [1, 0.01], [3, -0.01], [5, 0.01]] }
times: [{ to: 5, steps: 200 }]
