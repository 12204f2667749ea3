# A drained triaxial test: the cell pressure stays at 2 MPa while the sample is shortened. Units: MPa.
analysis: material-point
title: Drained triaxial test on a softening rock
material: { law: drucker-prager, E: 5800, NU: 0.3, cohesion: 1.2, frictionAngle: 25, SY_ULTM: 0.57, P_ULTM: 0.01 }
initialStress: { xx: -2, yy: -2, zz: -2 }
stress: { xx: -2, yy: -2 }
strain: { zz: [[0, 0], [1, -0.015]] }
times: [{ to: 1, steps: 100 }]
sensitivities: [cohesion, frictionAngle]
report: { curves: [{ x: eps_zz, y: eps_volume }, { x: eps_zz, y: d_sig_zz_d_cohesion }] }
