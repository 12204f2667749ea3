import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { streamInput } from '../src/files.ts';
import { openTable, readTable, type TableRequest } from '../src/tables/index.ts';
import { conversion } from '../src/tables/units.ts';
import { scratch } from './command.ts';

const columns = {
  element: { kind: 'text' },
  nxx: { unit: 'N/m' },
  mxx: { unit: 'N.m/m' },
  thickness: { unit: 'm', optional: true },
} as const;
const ROWS = [
  { element: 'é1', nxx: 1500, mxx: -250 },
  { element: '007', nxx: 0, mxx: 210000 },
];

async function read(content: string | Uint8Array, request: Omit<TableRequest, 'warn'> = { columns }) {
  const warnings: string[] = [];
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return { ...(await readTable(bytes, { ...request, warn: (message) => warnings.push(message) })), warnings };
}

describe('the same rows come from', () => {
  const clean = 'element,nxx,mxx\né1,1500,-250\n007,0,2.1D5\n';
  test.each<[string, string | Uint8Array]>([
    ['a clean file', clean],
    ['dashes for units', clean.replace('\n', '\n,-,-\n')],
    ['a mark and old line ends', `\ufeff${clean.replaceAll('\n', '\r')}`],
    ['UTF-16', Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(clean.replaceAll('\n', '\r\n'), 'latin1')],
    ['titles and a units row', 'Slab, level 2;;\n\nElément;NXX;M xx\n;kN/m;[kNm/m]\né1;1,5;-0,25\n;;\n007;0;210'],
    ['spaces', '# element Nxx [kN/m] Mxx (kN.m/m)\n é1  1,5 -0,25\n# note\n007 0 210\n'],
    ['quotes and thousands', '"mxx","element","nxx"\n-250,"é1","1,500.0"\n"210,000",007,0\n'],
    ['bare units', 'element\tnxx_N/mm\tmxx KN.M/M\né1\t1.5\t\u22120.25\n007\t0\t210\n'],
  ])('%s', async (_, content) => expect((await read(content)).rows).toEqual(ROWS));
});

test.each([
  ['element,nxx,mxx\n1,,3', 2, /"nxx" has no value/],
  ['element,nxx,mxx\n1,2,3\n\n2,1,5,3', 4, /4 values for 3 columns/],
  ['element nxx mxx\n1 2', 2, /2 values for 3 columns/],
  ['element;nxx;mxx\n1;2,5;3\n2;1.234;3', 3, /one mark throughout/],
  ['element,nxx,mxx\n"a\nb",2,3\n1,#N/A,3', 4, /found "#N\/A"/],
  ['element,nxx,mxx\n1,1e999,3', 2, /finite/],
  ['element,nxx,mxx\n1,2,3\n"2,2,3\n3,2,3', 3, /quotation mark/],
  ['element,nxx,mxx [kN.m]\n1,2,3', 1, /measures something else/],
  ['element,nxx [t/m],mxx\n1,2,3', 1, /not a known unit/],
  ['element,nxx,myy\n1,2,3', 1, /Missing column "mxx"/],
  ['element,nxx,mxx,MXX\n1,2,3,4', 1, /Two columns/],
  ['element,nxx,mxx\n', 1, /no rows/],
])('refuses %j', async (text, line, message) => {
  await expect(read(text)).rejects.toMatchObject({ line, message: expect.stringMatching(message) });
});

test.each(['0 1,5 2\n90 2,5 3', 'A law\n0,1.5,2\n90,2.5,3', 'x;y;z\n0;1,5;2\n90;2,5;3', 'c,a,b\n2,0,1.5\n3,90,2.5'])(
  'takes the columns of %j by name or in order',
  async (text) => {
    const { rows } = await read(text, { columns: { a: {}, b: {}, c: {} }, positional: true });
    expect(rows).toEqual([
      { a: 0, b: 1.5, c: 2 },
      { a: 90, b: 2.5, c: 3 },
    ]);
  },
);

test('reads columns that nobody asked for', async () => {
  const { rows, warnings } = await read('Sweep\ncase name;loads[0];E [MPa]\nœ one;0,5;2e5\ntwo;;3', {});
  expect(rows).toEqual([
    { 'case name': 'œ one', 'loads[0]': 0.5, E: 2e5 },
    { 'case name': 'two', E: 3 },
  ]);
  expect(warnings).toEqual([expect.stringContaining('MPa and is not converted')]);
});

test('says what it left out or guessed', async () => {
  const { warnings } = await read('element\tnxx\tmxx\tthicknes\nTotal\t1,234\t2\t3');
  expect(warnings).toEqual([
    'Columns not used: "thicknes".',
    expect.stringContaining('like a total'),
    expect.stringContaining('three decimals'),
  ]);
});

test('streams rows across chunks of any size', async () => {
  const bytes = Buffer.from(`element,nxx,mxx\r\n${'"é\r\n1",1,2\r\n'.repeat(500)}`);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, i) => bytes.subarray(7 * i, 7 * i + 7));
  const seen: string[] = [];
  (await openTable(chunks, { columns, warn: expect.unreachable })).forEach(({ element, mxx }, line) => {
    seen.push(`${line} ${element} ${mxx}`);
  });
  expect(seen).toEqual(Array.from({ length: 500 }, (_, i) => `${2 + 2 * i} é\n1 2`));
});

test.each([
  ['N/mm²', 'Pa', 1e6, 0],
  ['kip-ft/ft', 'N.m/m', 4448.2216152605, 0],
  ['µm/m', '1', 1e-6, 0],
  ['%', '1', 0.01, 0],
  ['kN m^-1', 'N/m', 1000, 0],
  ['K', '°C', 1, -273.15],
])('converts %s to %s', (from, to, factor, offset) => expect(conversion(from, to)).toEqual({ factor, offset }));

/** A workbook with sheets of rows, which start on row 3. */
function workbook(sheets: Record<string, (string | number)[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells: (string | number)[], r: number) =>
    `<row r="${r + 3}">${cells.map((value, c) => cell(value, 'BCDE'[c] + (r + 3))).join('')}</row>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = [
    [
      'workbook.xml',
      `<workbook xmlns:r="${type}"><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    ],
    [
      '_rels/workbook.xml.rels',
      `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/s${i}.xml"/>`).join('')}</Relationships>`,
    ],
    ...names.map((name, i) => [
      `worksheets/s${i}.xml`,
      `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [`xl/${path}`, Buffer.from(xml)])));
}

test('finds the sheet that has the columns', async () => {
  const bytes = workbook({
    Notes: [['Slab']],
    Forces: [
      ['Element', 'Nxx [kN/m]', 'Mxx'],
      ['é1', '1,5', -250],
      ['007', 0, 210000],
    ],
  });
  expect(await read(bytes)).toMatchObject({
    rows: ROWS,
    lines: [4, 5],
    warnings: ['Of 2 sheets, only "Forces" was read.'],
  });
  await expect(read(bytes, { columns, sheet: 'Forses' })).rejects.toThrow('Did you mean "Forces"');
  await expect(read(bytes.subarray(0, 300))).rejects.toThrow('cannot be read');
});

test('streams a file from disk, and refuses a missing one at once', async () => {
  const folder = scratch({ 'forces.csv': `element,nxx,mxx\n${'E,1,2\n'.repeat(30_000)}` });
  const { lines } = await readTable(streamInput(join(folder, 'forces.csv')), { columns, warn: expect.unreachable });
  expect([lines.length, lines.at(-1)]).toEqual([30_000, 30_001]);
  expect(() => streamInput(join(folder, 'none.csv'))).toThrow('no such file');
});
