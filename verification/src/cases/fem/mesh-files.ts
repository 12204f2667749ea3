import { cross, dot } from '@asterion/kernel/geometry';
import { bodyBlocks, type Mesh, measure, nodeCount, quadrature, referenceCell } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import type { Expected, VerificationCase } from '../../case.ts';

interface Sample {
  readonly file: string;
  readonly content: string;
  readonly source?: string;
  readonly caveat?: string;
  /** The group that each `gma.` (cells) or `gno.` (nodes) check counts. */
  readonly groups: Readonly<Record<string, string>>;
  readonly expected: readonly Expected[];
}

const NAMED_TAG =
  'The reference calls physical tag 2 GM2, as Code_Aster does; the file names it "wedges", and so do we.';

const SAMPLES: readonly Sample[] = [
  {
    file: 'zzzz366a.mail',
    content: 'HEXA27, HEXA20 and HEXA8 that share nodes, in records of several lines',
    groups: { 'gma.hexa27': 'Hexa27' },
    expected: [
      ['nodes', 27, 0, 'abs', 'derived'],
      ['cells.hexa27', 1, 0, 'abs', 'derived'],
      ['cells.hexa20', 1, 0, 'abs', 'derived'],
      ['cells.hexa8', 1, 0, 'abs', 'derived'],
      ['size', 24, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.hexa27', 1, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnp14e.mail',
    content: 'six PYRAM13, five of them inverted',
    groups: { 'gma.droite': 'DROITE' },
    expected: [
      ['nodes', 29, 0, 'abs', 'derived'],
      ['cells.pyram13', 6, 0, 'abs', 'derived'],
      ['cells.quad8', 4, 0, 'abs', 'derived'],
      ['size', 1, 1e-6, 'rel', 'derived'],
      ['inverted', 5, 0, 'abs', 'derived'],
      ['gma.droite', 1, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnv247b.mail',
    content: 'curved quadratic bricks and wedges',
    groups: { 'gma.ma': 'MA', 'gno.ext': 'EXT' },
    expected: [
      ['nodes', 175, 0, 'abs', 'derived'],
      ['cells.hexa20', 18, 0, 'abs', 'derived'],
      ['cells.penta15', 9, 0, 'abs', 'derived'],
      ['size', 3.65923242, 0.0001, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.ma', 27, 0, 'abs', 'derived'],
      ['gno.ext', 34, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'sslp01a.mail',
    content: 'a plane mesh with three coordinates, long headers and gaps in its names',
    groups: { 'gma.lab': 'LAB' },
    expected: [
      ['nodes', 177, 0, 'abs', 'derived'],
      ['cells.quad8', 48, 0, 'abs', 'derived'],
      ['cells.seg3', 32, 0, 'abs', 'derived'],
      ['size', 0.000576, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.lab', 12, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'sslp200b.mail',
    content: 'all types of plane cell, turning either way',
    groups: { 'gma.gxxxxxx_gma12': 'GXXXXXX_GMA12', 'gno.gxxxxxx_gno1': 'GXXXXXX_GNO1' },
    expected: [
      ['nodes', 201, 0, 'abs', 'derived'],
      ['cells.tria3', 32, 0, 'abs', 'derived'],
      ['cells.quad4', 22, 0, 'abs', 'derived'],
      ['cells.tria6', 18, 0, 'abs', 'derived'],
      ['cells.quad8', 9, 0, 'abs', 'derived'],
      ['cells.quad9', 15, 0, 'abs', 'derived'],
      ['cells.seg2', 26, 0, 'abs', 'derived'],
      ['cells.seg3', 26, 0, 'abs', 'derived'],
      ['size', 60.232186, 1e-6, 'rel', 'derived'],
      ['inverted', 25, 0, 'abs', 'derived'],
      ['gma.gxxxxxx_gma12', 10, 0, 'abs', 'derived'],
      ['gno.gxxxxxx_gno1', 2, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'mesh002b.med',
    content: 'all types of plane cell, in MED 4.0',
    groups: { 'gma.forc_int_ma': 'FORC_INT_MA', 'gno.chem1': 'CHEM1' },
    expected: [
      ['nodes', 201, 0, 'abs', 'derived'],
      ['cells.quad4', 22, 0, 'abs', 'derived'],
      ['cells.quad8', 9, 0, 'abs', 'derived'],
      ['cells.quad9', 15, 0, 'abs', 'derived'],
      ['cells.seg2', 26, 0, 'abs', 'derived'],
      ['cells.seg3', 26, 0, 'abs', 'derived'],
      ['cells.tria3', 32, 0, 'abs', 'derived'],
      ['cells.tria6', 18, 0, 'abs', 'derived'],
      ['size', 60.232186, 1e-6, 'rel', 'derived'],
      ['inverted', 25, 0, 'abs', 'derived'],
      ['gma.forc_int_ma', 2, 0, 'abs', 'derived'],
      ['gno.chem1', 7, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'mesh002k.med',
    content: 'linear tetrahedra in MED 4.0',
    groups: { 'gma.tout': 'TOUT' },
    expected: [
      ['nodes', 133, 0, 'abs', 'derived'],
      ['cells.seg2', 30, 0, 'abs', 'derived'],
      ['cells.tetra4', 409, 0, 'abs', 'derived'],
      ['cells.tria3', 208, 0, 'abs', 'derived'],
      ['size', 9096184.55, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.tout', 409, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnp178a.mmed',
    content: "Cook's membrane in MED 3.3",
    groups: { 'gma.encast': 'Encast', 'gno.a': 'A' },
    expected: [
      ['nodes', 833, 0, 'abs', 'derived'],
      ['cells.quad8', 256, 0, 'abs', 'derived'],
      ['cells.seg3', 64, 0, 'abs', 'derived'],
      ['size', 1440, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.encast', 16, 0, 'abs', 'derived'],
      ['gno.a', 1, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnp170z.26',
    content: 'quadratic tetrahedra and pyramids in MED 3.2',
    groups: { 'gma.symy': 'symy' },
    expected: [
      ['nodes', 1585, 0, 'abs', 'derived'],
      ['cells.pyram13', 5, 0, 'abs', 'derived'],
      ['cells.quad8', 5, 0, 'abs', 'derived'],
      ['cells.seg3', 84, 0, 'abs', 'derived'],
      ['cells.tetra10', 808, 0, 'abs', 'derived'],
      ['cells.tria6', 442, 0, 'abs', 'derived'],
      ['size', 2000, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.symy', 75, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'adlv100o.mmed',
    content: 'linear bricks and pyramids in MED 3.2',
    groups: { 'gma.hexaair': 'HEXAAIR', 'gno.noeupist': 'NOEUPIST' },
    expected: [
      ['nodes', 71, 0, 'abs', 'derived'],
      ['cells.hexa8', 16, 0, 'abs', 'derived'],
      ['cells.pyram5', 48, 0, 'abs', 'derived'],
      ['cells.quad4', 8, 0, 'abs', 'derived'],
      ['size', 0.000375, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.hexaair', 12, 0, 'abs', 'derived'],
      ['gno.noeupist', 18, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'tpnv01a.mmed',
    content: 'curved quadratic bricks and wedges in MED 3.0',
    groups: { 'gma.surf_ext': 'SURF_EXT' },
    expected: [
      ['nodes', 465, 0, 'abs', 'derived'],
      ['cells.hexa20', 32, 0, 'abs', 'derived'],
      ['cells.penta15', 64, 0, 'abs', 'derived'],
      ['cells.quad8', 32, 0, 'abs', 'derived'],
      ['size', 0.00290039256, 0.0001, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.surf_ext', 16, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ttnl302e.mmed',
    content: 'HEXA27 without groups in MED 3.0',
    groups: {},
    expected: [
      ['nodes', 369, 0, 'abs', 'derived'],
      ['cells.hexa27', 20, 0, 'abs', 'derived'],
      ['cells.quad9', 1, 0, 'abs', 'derived'],
      ['size', 0.0200000099, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ttnl03a.20',
    content: 'mixed linear solids in MED 2.3',
    groups: { 'gma.faceinf': 'FACEINF', 'gno.nfaceinf': 'NFACEINF' },
    expected: [
      ['nodes', 29, 0, 'abs', 'derived'],
      ['cells.hexa8', 2, 0, 'abs', 'derived'],
      ['cells.penta6', 8, 0, 'abs', 'derived'],
      ['cells.quad4', 21, 0, 'abs', 'derived'],
      ['cells.seg2', 54, 0, 'abs', 'derived'],
      ['cells.tetra4', 24, 0, 'abs', 'derived'],
      ['cells.tria3', 34, 0, 'abs', 'derived'],
      ['size', 1, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.faceinf', 5, 0, 'abs', 'derived'],
      ['gno.nfaceinf', 9, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnv187a.msh',
    content: 'clockwise plane cells in Gmsh 1',
    groups: { 'gma.gm1': 'GM1' },
    expected: [
      ['nodes', 132, 0, 'abs', 'derived'],
      ['cells.seg2', 27, 0, 'abs', 'derived'],
      ['cells.poi1', 1, 0, 'abs', 'derived'],
      ['cells.quad4', 47, 0, 'abs', 'derived'],
      ['cells.tria3', 132, 0, 'abs', 'derived'],
      ['size', 1, 1e-6, 'rel', 'derived'],
      ['inverted', 179, 0, 'abs', 'derived'],
      ['gma.gm1', 9, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnv112b.msh',
    content: 'linear tetrahedra in Gmsh 1',
    groups: { 'gma.gm4': 'GM4' },
    expected: [
      ['nodes', 336, 0, 'abs', 'derived'],
      ['cells.poi1', 2, 0, 'abs', 'derived'],
      ['cells.tria3', 532, 0, 'abs', 'derived'],
      ['cells.tetra4', 1126, 0, 'abs', 'derived'],
      ['size', 0.000117820302, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.gm4', 240, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'ssnv199a.msh',
    content: 'linear bricks in Gmsh 2.0',
    groups: { 'gma.gm1017': 'GM1017' },
    expected: [
      ['nodes', 455, 0, 'abs', 'derived'],
      ['cells.poi1', 12, 0, 'abs', 'derived'],
      ['cells.seg2', 8, 0, 'abs', 'derived'],
      ['cells.quad4', 136, 0, 'abs', 'derived'],
      ['cells.hexa8', 272, 0, 'abs', 'derived'],
      ['size', 243, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.gm1017', 4, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'blocks-v22.msh',
    content: 'three cubes of mixed quadratic solids in Gmsh 2.2',
    caveat: NAMED_TAG,
    source: 'A mesh made with Gmsh 4.8',
    groups: { 'gma.gm2': 'wedges' },
    expected: [
      ['nodes', 372, 0, 'abs', 'derived'],
      ['cells.tria6', 8, 0, 'abs', 'derived'],
      ['cells.quad8', 4, 0, 'abs', 'derived'],
      ['cells.tetra10', 106, 0, 'abs', 'derived'],
      ['cells.hexa20', 8, 0, 'abs', 'derived'],
      ['cells.penta15', 16, 0, 'abs', 'derived'],
      ['cells.pyram13', 4, 0, 'abs', 'derived'],
      ['size', 3, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.gm2', 16, 0, 'abs', 'derived'],
    ],
  },
  {
    file: 'blocks-v41.msh',
    content: 'three cubes of mixed quadratic solids in Gmsh 4.1',
    caveat: NAMED_TAG,
    source: 'A mesh made with Gmsh 4.8',
    groups: { 'gma.gm2': 'wedges' },
    expected: [
      ['nodes', 372, 0, 'abs', 'derived'],
      ['cells.quad8', 4, 0, 'abs', 'derived'],
      ['cells.tria6', 8, 0, 'abs', 'derived'],
      ['cells.hexa20', 8, 0, 'abs', 'derived'],
      ['cells.penta15', 16, 0, 'abs', 'derived'],
      ['cells.tetra10', 106, 0, 'abs', 'derived'],
      ['cells.pyram13', 4, 0, 'abs', 'derived'],
      ['size', 3, 1e-6, 'rel', 'derived'],
      ['inverted', 0, 0, 'abs', 'derived'],
      ['gma.gm2', 16, 0, 'abs', 'derived'],
    ],
  },
];

/** The cells whose ∫ det J is negative. `orient` would refuse two of the files, where det J changes sign at a corner. */
function invertedCount(mesh: Mesh): number {
  let inverted = 0;
  for (const { type, count, nodes } of bodyBlocks(mesh)) {
    const reference = referenceCell(type);
    const { dimension, nodeCount: size } = reference;
    const { points, weights } = quadrature(type, 'mass');
    const gradient = new Float64Array(size * dimension);
    for (let cell = 0; cell < count; cell++) {
      const own = nodes.subarray(cell * size, (cell + 1) * size);
      const tangent = (k: number) =>
        k < dimension
          ? [0, 1, 2].map((i) =>
              own.reduce((sum, node, a) => sum + mesh.coordinates[3 * node + i] * gradient[a * dimension + k], 0),
            )
          : [0, 0, 1];
      const integral = weights.reduce((sum, weight, p) => {
        reference.gradient(points.subarray(3 * p, 3 * p + 3), gradient);
        return sum + weight * dot(tangent(0), cross(tangent(1), tangent(2)));
      }, 0);
      if (integral < 0) inverted++;
    }
  }
  return inverted;
}

export const cases: VerificationCase[] = SAMPLES.map(({ file, content, source, caveat, groups, expected }) => ({
  name: `mesh-${file}`,
  package: 'mesh-io',
  problem: `Reading ${content}.`,
  source: `${source ?? "A mesh of Code_Aster's test base"}; the figures were computed from the file`,
  caveats: caveat ? [caveat] : [],
  dataFiles: [file],
  expected,
  async compute({ data }) {
    const { mesh } = await readMesh(data(file));
    const values: Record<string, number> = {
      nodes: nodeCount(mesh),
      size: measure(mesh),
      inverted: invertedCount(mesh),
    };
    for (const { type, count } of mesh.blocks) values[`cells.${type.toLowerCase()}`] = count;
    for (const [check, name] of Object.entries(groups)) {
      values[check] = (check.startsWith('gma.') ? mesh.cellGroups : mesh.nodeGroups).get(name)?.length ?? 0;
    }
    return values;
  },
}));
