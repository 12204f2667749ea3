export const template = `# A strut-and-tie model of a deep beam, for one factored combination. SI units: N, m, Pa.
analysis: strut-and-tie
outline: [[0, 0], [4.4, 0], [4.4, 2.2], [0, 2.2], [0, 0]]   # closed; add openings likewise, or give a mesh
thickness: 0.3
cover: 0.1                                                  # from a face to the axis of a tie
concrete: { fck: 30e6 }
steel: { fyk: 500e6 }
supports:                                                   # bearing: the length of the plate
  - { at: [0.2, 0], fix: xy, bearing: 0.4 }
  - { at: [4.2, 0], fix: y, bearing: 0.4 }
loads:
  - { at: [2.2, 2.2], force: [0, -2e6], bearing: 0.6 }
scheme: simple                                              # or optimum, section, topo
`;
