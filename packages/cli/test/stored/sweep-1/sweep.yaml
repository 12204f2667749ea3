study: study.yaml
inputs:
  - { name: E, key: material.e, values: [10, -1, 30] }
  - { name: strain, key: "strain.xx[1][1]", from: 0.25, to: 1, count: 3, scale: log }
outputs: [{ name: sig_xx }, { name: mean, column: sig_xx, take: mean }]
