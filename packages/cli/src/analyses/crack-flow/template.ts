export const template = `# Air and steam leak through a crack of known opening. SI units, absolute pressures, °C.
analysis: crack-flow

crack:
  length: 0.4
  opening: [[0, 120e-6], [0.4, 80e-6]] # a number, or [[distance from the inlet, value], …]
  breadth: 1
  roughness: 5e-6
  entryLoss: 0.5

# Each value is a number or, with "times", [[time, value], …].
inlet:
  fluid: air-steam # or water, wet-steam, steam, air-wet-steam, air
  pressure: 5e5
  airPressure: 2e5
  temperature: 150
outletPressure: 1e5

wall: { temperature: 90, gradient: -150 } # at the inlet, and per metre

physics:
  friction: churchill
  viscosity: mcadams # of two phases: this choice weighs heavily on a condensing flow
  heatTransfer: developed
`;
