# How the peak stress of a steel under strain cycles depends on its hardening. Run with: asterion sweep hardening.yaml
title: Peak stress against the hardening
study: cycles.yaml
latinHypercube: { samples: 60, seed: 1 }
inputs:
  - { name: yield_stress, key: material.R_0, from: 180, to: 260 }
  - { name: recall, key: material.G_0, from: 100, to: 1000, scale: log }
outputs:
  - { name: peak_stress, column: sig_xx, take: max }
  - { name: p }
