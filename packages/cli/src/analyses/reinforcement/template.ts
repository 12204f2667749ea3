export const template = `# Steel for a slab, a wall or a shell, from its forces. SI units: N, m, Pa.
analysis: reinforcement
forces: forces.csv                  # per metre, already factored; M > 0 stretches the TOP face
saggingPositive: false              # true if your positive moments stretch the bottom face
code: ec2                           # or bael91, custom
limitState: uls                     # or sls
thickness: 0.25
cover: { top: 0.04, bottom: 0.04 }  # to the axis of the inner layer of bars
concrete: { fck: 35e6 }
steel: { fyk: 500e6 }
# checks: []                        # the bare Capra-Maury areas, which are not a design
`;

export const templateFiles = {
  'forces.csv': `element,combination,nxx,nyy,nxy,mxx,myy,mxy,qx,qy
span,full,0,0,0,-62000,-41000,0,0,0
span,pattern,0,0,0,-70000,-33000,2000,5000,0
support,full,0,0,0,105000,21000,0,95000,0
support,pattern,0,0,0,88000,18000,0,81000,0
corner,full,0,0,0,0,0,38000,20000,20000
corner,pattern,0,0,0,0,0,33000,17000,17000
`,
};
