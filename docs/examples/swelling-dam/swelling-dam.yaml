# A gravity dam swells for 50 years under its weight and its reservoir. Units: MN, m, MPa, years, °C.
# The material is illustrative: a real one is fitted to cores and to the dam's own movements.
analysis: static
title: Fifty years of alkali-aggregate swelling in a gravity dam
mesh: dam.msh
model: plane-strain
materials:
  - { group: rock, law: elastic, youngModulus: 15000, poissonRatio: 0.25 }
  - group: dam
    law: beton-rag
    youngModulus: 32000
    poissonRatio: 0.2
    tensileStrength: 3
    tensilePeakStrain: 1.8e-4
    compressiveStrength: 38
    compressivePeakStrain: 2e-3
    # Creep
    reversibleBulkModulus: 89000
    reversibleBulkViscosity: 430
    irreversibleBulkModulus: 22000
    irreversibleBulkViscosity: 1120
    reversibleShearModulus: 42000
    reversibleShearViscosity: 320
    irreversibleShearModulus: 22000
    irreversibleShearViscosity: 2300
    # The reaction and its gel
    reactionRate: 0.04
    referenceTemperature: 12
    activationEnergy: 47000
    saturatedWaterContent: 1 # so the water content below is the saturation
    saturationThreshold: 0.2
    gelVolume: 0.0015
    gelModulus: 27700
    gelBiotCoefficient: 0.3
    fillingAdvancement: 0.15
    swellingStrain: 0.0035
    swellingTime: 0.014
temperature:
  groups:
    - { value: [[0, 11], [50, 12.5]] }
    - { group: wet_zone, value: 9 }
waterContent:
  groups:
    - { value: 0.85 }
    - { group: wet_zone, value: 1 }
supports:
  - { group: far_rock, ux: 0, uy: 0 }
loads:
  - { group: dam, bodyForce: { y: -0.0235 } }
  - { group: upstream, hydrostatic: { level: 38, unitWeight: 0.00981 } }
times: [{ to: 50, steps: 50 }]
probes:
  - { name: crest_rise, value: uy, at: [0, 40] }
  - { name: crest_drift, value: ux, at: [0, 40] }
  - { name: mean_cracking, value: cracking, group: dam }
output: { every: 10 }
