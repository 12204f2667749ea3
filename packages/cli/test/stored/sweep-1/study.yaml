analysis: material-point
material: { law: ELAS, E: 1, NU: 0.3 }
times: [1, 2]
strain: { xx: [[0, 0], [2, 0.5]] }
