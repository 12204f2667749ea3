export const template = `# A steel cantilever, bent past yield and brought back. Units here: N, mm, MPa; any consistent set serves.
analysis: static
title: Cantilever

# A box has the groups all, xmin, xmax, ymin, ymax, zmin and zmax.
# For a mesh of your own, write "mesh: part.msh"; "asterion mesh part.msh" lists its groups.
mesh:
  box: { size: [100, 10, 10], divisions: [10, 1, 3], cell: HEXA20 }
model: 3d                         # or plane-strain, plane-stress, axisymmetric, shell

materials:                        # English names, or Code_Aster's keywords
  - group: all
    law: von-mises-isotropic-linear   # VMIS_ISOT_LINE
    youngModulus: 210000          # E
    poissonRatio: 0.3             # NU
    yieldStress: 235              # SY
    tangentModulus: 2100          # D_SIGM_EPSI, the slope of the tensile curve beyond yield

supports:                         # a value is a constant, or [[time, value], …]
  - { group: xmin, ux: 0, uy: 0, uz: 0 }
  - { group: xmax, uz: [[0, 0], [1, -3], [2, -2]] }

# loads:                          # also traction, totalForce, nodalForce, bodyForce, gravity, hydrostatic
#   - { group: zmax, pressure: [[0, 0], [1, 0.5], [2, 0]] }

times: [{ to: 1, steps: 10 }, { to: 2, steps: 2 }]

probes:                           # the columns of history.csv
  - { name: force, reaction: z, group: xmax }
  - { name: stress, value: sig_xx, at: [20, 5, 10] }
  - { name: plastic_strain, value: p, take: max }
`;
