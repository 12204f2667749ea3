# A steel wall bracket, loaded at its pin past yield and then unloaded. Units: N, mm, MPa.
analysis: static
title: Wall bracket, loaded past yield and unloaded
mesh: bracket.msh # made by Gmsh from bracket.geo
model: 3d

materials:
  - group: steel
    law: von-mises-isotropic-linear
    youngModulus: 210000
    poissonRatio: 0.3
    yieldStress: 355
    tangentModulus: 2100

supports:
  - { group: wall, ux: 0, uy: 0, uz: 0 }

loads:
  - { group: pin, totalForce: { z: [[0, 0], [1, -34000], [2, 0]] } }

times: [0.3, 0.6, { to: 1, steps: 8 }, { to: 2, steps: 2 }]

probes:
  - { name: reaction, reaction: z, group: wall }
  - { name: deflection, value: uz, group: pin }
  - { name: plastic_strain, value: p, take: max }
