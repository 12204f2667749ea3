# The deep beam with an opening of Schlaich, Schäfer and Jennewein (PCI Journal 32(3), 1987).
analysis: strut-and-tie
title: Deep beam with an opening
outline: [[0, 0], [7.5, 0], [7.5, 4.7], [0, 4.7], [0, 0]]
openings:
  - [[0.5, 0.5], [2, 0.5], [2, 2], [0.5, 2], [0.5, 0.5]]
thickness: 0.4
cover: 0.1
concrete: { fck: 30e6 }
steel: { fyk: 500e6 }
supports:
  - { at: [0.25, 0], fix: xy, bearing: 0.5 }
  - { at: [7.25, 0], fix: y, bearing: 0.5 }
loads:
  - { at: [4.75, 4.7], force: [0, -3e6], bearing: 0.7 }
