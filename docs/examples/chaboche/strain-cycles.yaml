# The loops of a 304L steel evolve over twenty strain cycles of ±0.5%. MPa and s.
analysis: material-point
title: Strain cycles with memory
material:
  law: VISC_CIN2_MEMO
  E: 184000
  NU: 0.33
  R_0: 97.83
  B: 51.3
  C1_I: 182392
  G1_0: 3079
  C2_I: 16678
  G2_0: 178.7
  A_I: 0.5818
  MU: 10
  Q_0: -86.2
  Q_M: 270.5
  ETA: 0.135
  N: 6.84
  UN_SUR_K: 0.006373
times: [{ to: 4, steps: 120 }]
strain: { xx: [[0, 0], [1, 0.005], [3, -0.005], [4, 0]] }
cycles: 20
report: { curves: [{ x: p, y: r }] }
