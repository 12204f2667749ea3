# Water at 155 bar escapes through a crack in a pipe wall. The hotter it is, the sooner it flashes and chokes the leak.
analysis: crack-flow
title: Leak from a pressurised pipe
crack: { length: 0.02, opening: 2e-4, breadth: 0.08, section: ellipse, roughness: 5e-6, entryLoss: 0.5 }
inlet: { fluid: water, pressure: 155e5, temperature: [[0, 150], [3600, 330]] }
outletPressure: 1e5
physics: { friction: churchill, heatTransfer: none }
times: [0, { to: 3600, steps: 12 }]
