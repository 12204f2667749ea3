# An undrained triaxial test: the pore water keeps the volume, and the law sees the effective stress. Units: kPa.
# The pore pressure is sig_xx + 200; dilatancy makes it fall until P_ULTM.
analysis: material-point
title: Undrained triaxial test on a dense sand
material:
  {
    law: drucker-prager-non-associated,
    E: 40000,
    NU: 0.3,
    cohesion: 0,
    frictionAngle: 34,
    dilatancyAngle: 8,
    P_ULTM: 0.06,
  }
initialStress: { xx: -200, yy: -200, zz: -200 }
strain: { zz: [[0, 0], [1, -0.1]] }
relations:
  - { strain: { xx: 1, yy: 1, zz: 1 } }
  - { stress: { xx: 1, yy: -1 } }
times: [{ to: 1, steps: 100 }]
