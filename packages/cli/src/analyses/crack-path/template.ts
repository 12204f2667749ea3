export const template = `# The path of a crack, and its opening, from the nodal fields of a result file.
analysis: crack-path
mesh: cracked.msh # MED, VTU or Gmsh; a step that a static study wrote, such as fields-0040.vtu, serves as it is
field: damage # add "component" if it has several
displacement: displacement # leave this out for the path alone

# One search for each crack, each in its own "group". The lengths follow from the cell size if omitted.
searches:
  - { threshold: 0.5, bandThreshold: 0.05 }
`;

const CELLS = 30;

/** A unit square with a bent band of damage that opens towards the top, in Gmsh's format 2.2. */
function sampleResult(): string {
  const nodes = Array.from({ length: (CELLS + 1) ** 2 }, (_, i) => [
    (i % (CELLS + 1)) / CELLS,
    Math.floor(i / (CELLS + 1)) / CELLS,
  ]);
  const cells = Array.from({ length: CELLS ** 2 }, (_, i) => i + Math.floor(i / CELLS) + 1).map((a) => [
    3,
    0,
    a,
    a + 1,
    a + CELLS + 2,
    a + CELLS + 1,
  ]);
  const records = (rows: number[][]) => [
    rows.length,
    ...rows.map((row, i) => [i + 1, ...row.map((x) => Number(x.toFixed(6)))].join(' ')),
  ];
  const across = (x: number, y: number) => (x - 0.4 - 0.25 * y * y) / 0.05;
  const data = (name: string, rows: number[][]) => [
    '$NodeData',
    1,
    `"${name}"`,
    1,
    0,
    3,
    0,
    rows[0].length,
    ...records(rows),
    '$EndNodeData',
  ];
  return [
    ['$MeshFormat', '2.2 0 8', '$EndMeshFormat'],
    ['$Nodes', ...records(nodes.map((node) => [...node, 0])), '$EndNodes'],
    ['$Elements', ...records(cells), '$EndElements'],
    data(
      'damage',
      nodes.map(([x, y]) => [(0.3 + 0.7 * Math.sin(2 * y)) * Math.exp(-0.5 * across(x, y) ** 2)]),
    ),
    data(
      'displacement',
      nodes.map(([x, y]) => [1e-3 * y * Math.tanh(across(x, y)), 0, 0]),
    ),
    '',
  ]
    .flat()
    .join('\n');
}

export const templateFiles = { 'cracked.msh': sampleResult() };
