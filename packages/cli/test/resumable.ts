/** A small study of each kind that makes checkpoints. It runs to time `end`, 1 or 2, in `steps` steps a unit of time. */
export const RESUMABLE: Record<string, (end: number, steps?: number) => string> = {
  static: (end, steps = 4) => `
analysis: static
mesh: { box: { size: [2, 1], divisions: [2, 1], cell: QUAD8 } }
model: plane-strain
materials: [{ law: VMIS_CIN1_CHAB, E: 200000, NU: 0.3, R_0: 200, C_I: 60000, G_0: 400 }]
supports: [{ group: xmin, ux: 0, uy: 0 }, { group: xmax, uy: [[0, 0], [0.5, 0.02], [1, 0.01]${end > 1 ? ', [2, -0.02]' : ''}] }]
contacts: [{ group: ymin, except: xmin, stop: { direction: [0, -1], gap: 0.03 } }]
times: [{ to: ${end}, steps: ${end * steps} }]
probes: [{ name: force, reaction: y, group: xmax }]
output: { every: ${Math.ceil(0.7 * steps)}, fields: [displacement] }
`,
  thermal: (end, steps = 4) => `
analysis: thermal
mesh: { box: { size: [1, 1], divisions: [3, 1], cell: QUAD4 } }
model: plane
materials: [{ conductivity: 1, heatCapacity: 3 }]
loads: [{ group: xmin, temperature: [[0, 20], [1, 80]${end > 1 ? ', [2, 40]' : ''}] }]
initialTemperature: 20
times: [{ to: ${end}, steps: ${end * steps} }]
probes: [{ name: far, value: temperature, group: xmax }]
output: { every: ${Math.ceil(0.7 * steps)} }
`,
  'crack-flow': (end, steps = 4) => `
analysis: crack-flow
mesh: small-wall.msh
model: plane-strain
materials: [{ law: ELAS, E: 35e9, NU: 0.25, thermalExpansion: 1e-5, referenceTemperature: 20 }]
supports: [{ group: held, ux: 0, uy: 0 }]
thermal: { materials: [{ conductivity: 2.3, heatCapacity: 2500 }], loads: [], initialTemperature: 20, lumped: true }
cracks: [{ name: joint, lips: [lower, upper], from: inside, breadth: 0.5, roughness: 5e-6, residualOpening: 30e-6 }]
inlet: { fluid: air, pressure: [[0, 2e5], [1, 3e5]${end > 1 ? ', [2, 4e5]' : ''}], temperature: 140 }
outletPressure: 1e5
physics: { friction: churchill, heatTransfer: developed }
times: [{ to: ${end}, steps: ${end * steps} }]
output: { every: ${Math.ceil(0.7 * steps)} }
`,
  rotor: (end, steps = 4) => `
analysis: rotor
material: { youngModulus: 2.1e11, poissonRatio: 0.3, density: 7800 }
shaft: [{ length: 1, outerDiameter: 0.02, elements: 2 }]
disks: [{ z: 0.5, mass: 40, polarInertia: 0.2, diametralInertia: 0.1 }]
bearings: [{ z: 0, kxx: 1e6, kyy: 1e6, cxx: 500, cyy: 500 }, { z: 1, kxx: 1e6, kyy: 1e6 }]
unbalances: [{ z: 0.5, amount: 1e-3 }]
modal: { rpm: [0], modes: 2 }
transient: { rpm: [[0, 0], [2, 100]], duration: ${end}, timeStep: ${1 / (10 * steps)}, sampleEvery: 7, probes: [{ name: disk, z: 0.5 }] }
`,
};
