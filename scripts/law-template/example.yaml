analysis: material-point
material: { law: my-law, youngModulus: 200000, poissonRatio: 0.3, viscosity: 100000 }
times: [{ to: 1, steps: 20 }, { to: 5, steps: 40 }]
strain: { xx: [[0, 0], [1, 0.002], [5, 0.002]] } # stretched, then held while the stress relaxes
