# Stress cycles about a mean stress: the strain advances with each one. MPa.
analysis: material-point
title: Ratcheting
material:
  law: chaboche
  youngModulus: 200000
  poissonRatio: 0.3
  yieldStress: 150
  backStresses:
    - { modulus: 60000, recall: 800 }
    - { modulus: 12000, recall: 100 }
    - { modulus: 1500, recall: 5 }
times: [{ to: 3, steps: 150 }]
stress: { xx: [[0, 0], [1, 300], [2, -220], [3, 300]] }
cycles: { count: 12, from: 1 }
