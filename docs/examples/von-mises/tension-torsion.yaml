# A thin tube carries a steady shear while it is stretched back and forth: it twists further at each pass. Units: MPa.
analysis: material-point
title: Strain cycles under a steady shear
material: { law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }
times: [{ to: 1, steps: 10 }, { to: 6, steps: 200 }]
stress: { xy: [[0, 0], [1, 50], [6, 50]] }
strain: { xx: [[0, 0], [1, 0], [2, 0.005], [4, -0.005], [6, 0.005]] }
report: { curves: [{ x: eps_xx, y: eps_xy }] }
