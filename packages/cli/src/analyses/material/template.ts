export const template = `# The parameters of Mazars' law for a concrete of Eurocode 2. Any other study takes the same material.
analysis: material
title: C35/45 concrete

material:
  law: mazars                     # or beton-glrc, steel, endo-fiss-exp
  class: C35/45                   # C12/15 to C90/105
  unit: MPa                       # or Pa
  density: 2.5e-9                 # passed through, like thermalExpansion

# From BAEL 91:  { law: mazars, code: bael91, compressiveStrength: 40, unit: MPa }
# From tests:    { law: mazars, compressiveStrength: 35, peakStrain: 2.2e-3, tensileStrength: 3.1, youngModulus: 32000 }
# A steel:       { law: steel, youngModulus: 200000, yieldStress: 500 }
`;
