# A floor panel of 7 m by 5 m, from its mesh to its steel. It is continuous over one long edge and rests on the others.
analysis: reinforcement
title: Floor slab
forces:
  mesh: { box: { size: [7, 5], divisions: [28, 20], cell: QUAD4 } }
  materials: [{ law: elastic, youngModulus: 33e9, poissonRatio: 0.2, density: 2500 }]
  supports:
    - { group: ymin, ux: 0, uy: 0, uz: 0, rx: 0, ry: 0 }
    - { group: ymax, uz: 0, ry: 0 }
    - { group: xmin, uz: 0, rx: 0 }
    - { group: xmax, uz: 0, rx: 0 }
  loadCases:
    - { name: G, loads: [{ gravity: { z: -9.81 } }, { group: all, pressure: 2000 }] }
    - { name: Q, loads: [{ group: all, pressure: 5000 }] }
combinations:
  - { name: ultimate, factors: { G: 1.35, Q: 1.5 } }
  - { name: quasi-permanent, factors: { G: 1, Q: 0.6 }, limitState: sls }
code: ec2
limitState: uls
thickness: 0.2
cover: { top: 0.04, bottom: 0.04 }
concrete: { fck: 30e6 }
steel: { fyk: 500e6 }
crack: { width: 0.0003, barDiameter: 0.012 }
