# A corbel on a column, whose foot is held at its two rows of bars.
analysis: strut-and-tie
title: Corbel
outline: [[0, 0], [0.5, 0], [0.5, 0.6], [0.95, 0.6], [0.95, 1.2], [0.5, 1.2], [0.5, 1.6], [0, 1.6], [0, 0]]
thickness: 0.45
cover: 0.05
concrete: { fck: 40e6 }
steel: { fyk: 500e6 }
supports:
  - { at: [0.05, 0], fix: y, bearing: 0.1 }
  - { at: [0.4, 0], fix: xy, bearing: 0.2 }
loads:
  - { at: [0.72, 1.2], force: [60e3, -400e3], bearing: 0.2 }
