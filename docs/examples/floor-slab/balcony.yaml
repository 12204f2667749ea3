# A balcony under its weight and a parapet. Its table forces.csv can feed a reinforcement study.
analysis: static
title: Balcony
mesh: { box: { size: [1.5, 4], divisions: [8, 16], cell: QUAD4 } }
model: shell
thickness: 0.18
materials: [{ law: elastic, youngModulus: 33e9, poissonRatio: 0.2, density: 2500 }]
supports: [{ group: xmin, ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }]
loads:
  - { gravity: { z: -9.81 } }
  - { group: xmax, lineForce: { z: -3000 }, lineMoment: { y: 1000 } }
times: [1]
probes:
  - { name: tip, value: uz, at: [1.5, 2, 0] }
  - { name: root, value: mxx, group: all, take: max }
  - { name: weight, reaction: z, group: xmin }
report: { view: [3, -2, 1.5] }
