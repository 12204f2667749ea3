export const template = `# A steel specimen under strain cycles of ±1%. Units here: MPa and s; any consistent set serves.
analysis: material-point
title: Strain cycles

material:                         # English names, or Code_Aster's keywords
  law: von-mises-isotropic-linear     # VMIS_ISOT_LINE
  youngModulus: 210000            # E
  poissonRatio: 0.3               # NU
  yieldStress: 235                # SY
  tangentModulus: 2100            # D_SIGM_EPSI

times: [{ to: 4, steps: 80 }]
cycles: 3                         # the whole path, three times

strain:                           # a constant, or [[time, value], …]; a shear is half the engineering one
  xx: [[0, 0], [1, 0.01], [3, -0.01], [4, 0]]
# stress: { xy: 50 }              # a component named nowhere is stress-free
# relations:                      # a lateral spring: 5000 eps_yy + sig_yy = 0
#   - { strain: { yy: 5000 }, stress: { yy: 1 } }
# temperature: 20
`;
