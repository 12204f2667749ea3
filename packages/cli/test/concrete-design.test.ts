import { expect, test } from 'vitest';
import { template as beam } from '../src/analyses/strut-and-tie/template.ts';
import { runStudy } from './command.ts';

const SECTION =
  'code: ec2\nlimitState: uls\nthickness: 0.2\ncover: { top: 0.04, bottom: 0.04 }\nconcrete: { fck: 35e6 }\nsteel: { fyk: 500e6 }\n';
const STUDY = `analysis: reinforcement\nforces: forces.csv\n${SECTION}`;
const HEADER = 'element,case,nxx,nyy,nxy,mxx,myy,mxy,qx,qy\n';
const ROWS = 'a,G,0,0,0,40000,0,0,0,0\na,Q,0,0,0,20000,0,0,0,0\nb,G,0,0,0,1000,0,0,0,0\nb,Q,0,0,0,0,0,0,600000,0\n';
const COMBINED = 'combinations: [{ name: light, factors: { G: 1 } }, { name: heavy, factors: { G: 1.75, Q: 1.5 } }]\n';
const steel = (study: string, table = HEADER + ROWS) =>
  runStudy(study, { files: { 'forces.csv': table }, report: true });

test('load cases are combined, and a failure has a reason and no numbers', async () => {
  const { results, read } = await steel(`${STUDY}${COMBINED}saggingPositive: true\nchecks: []`);
  const [a, b] = results.tables.steel.rows;
  expect(a.slice(0, 4)).toEqual(['a', 'ok', expect.closeTo(1.583e-3, 5), 0]);
  expect(b).toEqual(['b', 'failed', ...Array(7).fill(null), 'heavy', expect.stringMatching(/shear/)]);
  expect(results.summary).toMatchObject({ design: 'failed', failed: 1 });
  expect(read('report.html')).toContain('<span class="status failed">The design fails</span>');
});

test('a group has its own section', async () => {
  const { results } = await steel(`${STUDY}${COMBINED}groups: [{ group: thick, elements: [b], thickness: 0.5 }]`);
  expect(results.summary.design).toBe('ok');
});

test.each([
  [STUDY.replace('top: 0.04', 'top: 0.1'), HEADER + ROWS, /study.yaml:6: cover.top.*half the thickness/],
  [STUDY, 'element,nxx,nyy,nxy,mxx,myy,qx,qy\na,0,0,0,0,0,0,0\n', /mxy/],
  [STUDY + COMBINED, `${HEADER + ROWS}c,G,0,0,0,0,0,0,0,0\n`, /Element c.*"Q"/],
  [STUDY, `${HEADER}a,G,0,0,0,"62,000",0,0,0,0\n`, /count thousands/],
  [STUDY + COMBINED, HEADER + ROWS + ROWS, /forces.csv:6.*twice/],
  [`${STUDY}groups: [{ group: wal, member: wall }]`, HEADER + ROWS, /group "wal"/],
])('bad steel input %# is named', async (study, table, message) => {
  expect(await steel(study, table)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a shell's table of forces gives the same steel as the shell itself, on the stretched face", async () => {
  const shell = `mesh: { box: { size: [2, 1], divisions: [4, 2], cell: QUAD4 } }, materials: [{ law: elastic, E: 30e9, NU: 0 }],
    supports: [{ group: xmin, ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }]`;
  const loads = 'loads: [{ group: xmax, lineForce: { z: -20000 } }]';
  const solved = await runStudy(`{ analysis: static, model: shell, thickness: 0.2, times: [1], ${shell}, ${loads} }`);
  expect(solved.results.tables.forces.rows[0][8]).toBeCloseTo(35000, 3);
  const fromTable = await steel(STUDY, solved.read('forces.csv'));
  const direct = await runStudy(
    `analysis: reinforcement\nforces: { ${shell}, loadCases: [{ name: 1, ${loads} }] }\n${SECTION}`,
  );
  expect(direct.results.tables.steel).toEqual(fromTable.results.tables.steel);
  expect(direct.results.tables.steel.rows[0].slice(1, 4)).toEqual(['ok', 0, expect.closeTo(6e-4, 4)]);
});

const coarse = `${beam}meshSize: 0.2\npeakMerging: 0.1\n`;

test.each([
  [coarse.replace('[0, 2.2], [0, 0]]', '[0, 2.2]]'), /outline: This contour is open/],
  [coarse.replace('bearing: 0.4', 'bearing: 0.6'), /plate centred at \(0.2, 0\) overhangs/],
  [coarse.replace('[2.2, 2.2]', '[2.2, 2.5]'), /load at \(2.2, 2.5\) is outside/],
  [coarse.replace('fix: xy', 'fix: y').replace('[0, -2e6]', '[1e5, -2e6]'), /No truss/],
])('bad strut-and-tie input %# is named', async (study, message) => {
  expect(await runStudy(study)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a crushed plate fails the truss, which then has no tie schedule', async () => {
  const { results, read } = await runStudy(coarse.replace('bearing: 0.6', 'bearing: 0.1'), { report: true });
  expect(results.summary.design).toBe('failed');
  expect(read('report.html')).not.toContain('Tie schedule');
});

test('a mesh may stand for the outline', async () => {
  const { results } = await runStudy(
    beam.replace(/outline:.*/, 'mesh: { box: { size: [4.4, 2.2], divisions: [22, 11], cell: QUAD8 } }'),
  );
  expect(results.summary).toMatchObject({ design: 'ok', ties: 1 });
});
