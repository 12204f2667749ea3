# A round steel bar pulled until it necks. Units: N, mm, MPa.
analysis: static
title: Necking of a round bar
mesh: bar.msh
model: axisymmetric
formulation: upg
volumePenalty: 0.1 # keeps the mixed elements stable once hardening has faded
kinematics: logarithmic
materials:
  - group: steel
    law: VMIS_ISOT_TRAC
    NU: 0.29
    # True stress against true strain: 450 + 265 (1 − exp(−16.93 p)) + 129.2 p.
    SIGM:
      [
        [0.002175, 450],
        [0.0226, 528.7],
        [0.0529, 607.8],
        [0.1033, 679.2],
        [0.1535, 713.5],
        [0.2035, 731.9],
        [0.3036, 752.1],
        [0.5038, 779.5],
        [1.0041, 844.2],
      ]
    beyondCurve: linear
supports:
  - { group: middle, uy: 0 }
  - { group: axis, ux: 0 }
  - { group: end, uy: [[0, 0], [1, 6.5]] }
times: [0.005, 0.015, { to: 1, steps: 26 }]
probes:
  - { name: neck, value: ux, at: [6.29757, 0] }
output: { every: 6 }
report: { pictures: [p, von_mises], displacementScale: 1 }
