import { boxMesh } from '@asterion/mesh';
import { writeVtu } from '@asterion/mesh-io';
import { expect, test } from 'vitest';
import { runStudy } from './command.ts';

const lastOf = async (run: ReturnType<typeof runStudy>, column: string) => {
  const { results, stderr } = await run;
  expect(stderr).toBe('');
  const { columns, rows } = results.tables.history;
  return rows.at(-1)?.[columns.indexOf(column)];
};

test.each([
  ['{ law: mazars, class: C35/45, unit: MPa }', 'Compression'],
  ['{ law: BETON_GLRC, CODIFICATION: EC2, CLASSE: C35/45, UNITE_CONTRAINTE: Pa }', 'Peaks in'],
  ['{ law: steel, E: 200000, SY: 500 }', 'Tension and compression'],
  ['{ law: endo-fiss-exp, E: 30000, NU: 0.2, FT: 3, FC: 30, GF: 0.1, P: 5, LARG_BANDE: 100 }', 'Confined tension'],
])('prints and plots %s', async (material, title) => {
  const { status, stdout, read } = await runStudy(`analysis: material\nmaterial: ${material}`, { report: true });
  expect(status).toBe(0);
  expect(stdout).toMatch(/young ?modulus/i);
  expect(read('report.html')).toContain(title);
});

test('warns of a strength that does not suit its unit', async () => {
  const { status, stderr } = await runStudy('analysis: material\nmaterial: { law: mazars, FCJ: 35, unit: Pa }');
  expect([status, stderr]).toEqual([0, expect.stringContaining('35 Pa is implausible')]);
});

const pulled = (material: string) =>
  runStudy(
    `analysis: material-point\nmaterial: { law: mazars, ${material} }\nstrain: { xx: [[0, 0], [1, 1e-5]] }\ntimes: [1]`,
  );

test("a class stands for the parameters, and the law's own hold beside it", async () => {
  expect(await lastOf(pulled('class: C35/45, unit: MPa'), 'sig_xx')).toBeCloseTo(0.22 * 4.3 ** 0.3, 12);
  expect(await lastOf(pulled('class: C35/45, unit: MPa, E: 30000, B_ENDOGE: 1e-5'), 'sig_xx')).toBeCloseTo(0.3, 12);
  expect((await pulled('class: C36/45, unit: MPa')).stderr).toMatch(/study.yaml:2.*C12\/15.*C90\/105/s);
  expect((await pulled('class: C35/45, unti: MPa')).stderr).toMatch(/"unti".*"unit"/s);
});

const bar = (material: string, rest: string) => `analysis: static
mesh: { box: { cell: QUAD4, size: [2, 1], divisions: [2, 1] } }
model: plane-stress
materials: [{ ${material} }]
supports: [{ group: xmin, ux: 0 }, { group: ymin, uy: 0 }]
times: [1]
${rest}`;

test("Mazars' law keeps its biaxial strength in plane stress", async () => {
  const loads = 'loads: [{ group: xmax, pressure: [[0, 0], [1, 50]] }, { group: ymax, pressure: [[0, 0], [1, 50]] }]';
  const study = bar(
    'law: mazars, class: C35/45, unit: MPa',
    `${loads}\nprobes: [{ name: stress, value: sig_xx, take: min }]`,
  );
  expect(await lastOf(runStudy(study), 'stress')).toBeCloseTo(-50, 3);
});

const mesh = boxMesh({ cell: 'QUAD4', size: [2, 1], divisions: [2, 1] });
const field = (name: string, slope: number) =>
  ({
    name,
    location: 'node',
    components: [name],
    values: mesh.coordinates.filter((_, i) => i % 3 === 0).map((x) => slope * x),
  }) as const;
const files = {
  'heat.vtu': writeVtu(mesh, [field('cold', 0), field('hot', 10)]),
  'other.vtu': writeVtu(boxMesh({ cell: 'QUAD4', size: [3, 1], divisions: [2, 1] }), []),
};
const heated = (temperature: string) =>
  runStudy(
    bar(
      'law: elastic, E: 1000, NU: 0',
      `temperature: ${temperature}\nprobes: [{ name: mean, value: temperature, group: all }]`,
    ),
    { files },
  );

test.each([
  ['{ groups: [{ value: 10 }, { group: xmax, value: [[0, 0], [2, 100]] }] }', (10 + 10 + 50) / 3],
  ['{ file: heat.vtu, field: hot }', 10],
  ['{ instants: [{ time: 0, file: heat.vtu, field: cold }, { time: 4, file: heat.vtu, field: hot }] }', 2.5],
])('takes the temperature %s', async (temperature, mean) =>
  expect(await lastOf(heated(temperature), 'mean')).toBeCloseTo(mean, 10),
);

test.each([
  ['{ groups: [{ group: xmax, value: 1 }] }', /is in none of these groups/],
  ['{ file: heat.vtu, field: hott }', /"hot"/],
  ['{ file: other.vtu, field: hot }', /lies elsewhere in other.vtu/],
  ['{ field: hot }', /add "file"/],
  ['[[1, 0], [0, 1]]', /must increase/],
])('refuses the temperature %s', async (temperature, message) => {
  const { status, stderr } = await heated(temperature);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('refuses a mesh too coarse for the fracture energy', async () => {
  const material = `law: beton-rag, E: 32000, NU: 0, F_T: 3, EPS_TRAC: 1.8e-4, F_C: 38, EPS_COMP: 2e-3, EPS_0: 0, TAU_0: 1, W_EAU_0: 1,
    K_RS: 1e5, K_IS: 1e5, ETA_RS: 1e5, ETA_IS: 1e5, K_RD: 1e5, K_ID: 1e5, ETA_RD: 1e5, ETA_ID: 1e5,
    BIOT_GEL: 0, MODU_GEL: 0, VOL_GEL: 0, AVANC_LI: 0, PARA_CIN: 0, SEUIL_SR: 0, ENR_AC_G: 0, tensileFractureEnergy: 1e-4`;
  const { status, stderr } = await runStudy(bar(material, ''));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/cell near .* largest size allowed is 0.2746/)]);
});
