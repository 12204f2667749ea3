/** A bar in tension, a key a line: its force is E × strain × area = 200 at time 1. */
export const BAR = `analysis: static
mesh: { box: { size: [2, 1, 1], divisions: [2, 1, 1], cell: HEXA8 } }
model: 3d
materials:
  - group: all
    law: ELAS
    E: 200000
    NU: 0.3
supports:
  - { group: xmin, ux: 0 }
  - { group: ymin, uy: 0 }
  - { group: zmin, uz: 0 }
  - { group: xmax, ux: [[0, 0], [1, 0.002]] }
times: [{ to: 1, steps: 2 }]
probes:
  - { name: force, reaction: x, group: xmax }
`;
