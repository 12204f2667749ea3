# Two back stresses and the isotropic hardening, from strain cycles. MPa.
# The curve is synthetic: yield stress 180 to 260 at rate 25, back stresses (80000, 900) and (7000, 70), noise of ±2 MPa.
analysis: calibration
title: Chaboche's law from strain cycles
material: { law: chaboche, youngModulus: 200000, poissonRatio: 0.3 }
fit:
  yieldStress: { min: 50 }
  finalYieldStress: {}
  isotropicRate: {}
  backStresses: [[modulus, recall], [modulus, recall]]
stressUnit: MPa
curves:
  - { file: cycles.csv }
