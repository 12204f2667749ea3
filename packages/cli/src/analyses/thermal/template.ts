export const template = `# Heat conduction through a concrete wall that is heated on one side. Units: m, s, W, °C.
analysis: thermal
mesh: { box: { cell: QUAD8, size: [0.4, 0.2], divisions: [16, 4] } } # or a mesh file
model: plane # or 3d, axisymmetric

materials:
  - { conductivity: 2.3, heatCapacity: 2.4e6 } # the capacity is per volume

# A boundary with no load is insulated. Each value is a number or [[time, value], …].
loads:
  - { group: xmin, temperature: [[0, 20], [3600, 140], [86400, 140]] }
  - { group: xmax, convection: { coefficient: 8, temperature: 20 } }

initialTemperature: 20 # leave this out for a steady state
times: [{ to: 3600, steps: 6 }, { to: 86400, steps: 23 }]

probes:
  - { name: middle, value: temperature, at: [0.2, 0.1] }
  - { name: heating, heatFlow: xmin }
`;
