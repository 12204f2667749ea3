import { unknownName } from '@asterion/kernel';
import { parseReal } from '@asterion/kernel/text';
import { CELL_TYPES, type CellType, createMesh, referenceCell } from '@asterion/mesh';
import { CellCollector } from '../cell-collector.ts';
import { checkSize, MOST_TEXT_BYTES } from '../limits.ts';
import type { MeshFile, MeshFormat } from '../mesh-file.ts';
import { TRIA7_WARNING, unsupportedCell } from '../node-order.ts';
import { textOf } from '../text.ts';
import { MailScanner } from './blocks.ts';

const KEYWORDS = ['TITRE', 'COOR_2D', 'COOR_3D', 'GROUP_NO', 'GROUP_MA', ...CELL_TYPES];
const CELL_KEYWORD = /^(SEG|TRIA|QUAD|TETRA|PENTA|PYRAM|HEXA)\d+$/;
const WITHOUT_MESH_DATA = [
  'DUMP',
  'DEBUG',
  'GROUP_FA',
  'SYS_UNIT',
  'SYS_COOR',
  'MACRO_AR',
  'MACRO_FA',
  'MACRO_EL',
  'MATERIAU',
];

export const MAIL: MeshFormat = {
  name: 'Code_Aster .mail',
  recognises(head) {
    const [first] = /\w+/.exec(head.replace(/%.*/g, '')) ?? [];
    return first === undefined ? head.includes('%') : [...KEYWORDS, 'TRIA7', 'FINSF'].includes(first.toUpperCase());
  },
  read(bytes) {
    checkSize(bytes.length, MOST_TEXT_BYTES, 'A .mail file');
    return new MailFile(new MailScanner(textOf(bytes))).read();
  },
};

type Kind = 'node' | 'cell';

/** A cell or a group, whose members may be defined further down. */
interface NameList {
  readonly name: string;
  readonly line: number;
  readonly members: readonly string[];
}

class MailFile {
  readonly #input: MailScanner;
  readonly #coordinates: number[] = [];
  readonly #positions = { node: new Map<string, number>(), cell: new Map<string, number>() };
  readonly #cells: (NameList & { readonly type: CellType })[] = [];
  readonly #groups: Record<Kind, NameList[]> = { node: [], cell: [] };
  readonly #warnings = new Set<string>();

  constructor(input: MailScanner) {
    this.#input = input;
  }

  read(): MeshFile {
    for (let block = this.#input.open(); block; block = this.#input.open()) this.#readBlock(block.keyword, block.name);
    if (this.#cells.length === 0) this.#input.fail('The file has no cells before FIN. Export the mesh again.');
    const cells = new CellCollector(this.#cells.length);
    for (const cell of this.#cells) {
      const nodes = Int32Array.from(this.#resolve('node', cell));
      cells.add(cell.type, 0, nodes.subarray(0, referenceCell(cell.type).nodeCount));
    }
    const { blocks, positions } = cells.finish();
    const cellLabels = new Array<string>(positions.length);
    for (const [place, { name }] of this.#cells.entries()) {
      cellLabels[positions[place]] = name;
      this.#positions.cell.set(name, positions[place]);
    }
    const mesh = createMesh({
      coordinates: this.#coordinates,
      blocks,
      nodeLabels: [...this.#positions.node.keys()],
      cellLabels,
      nodeGroups: this.#finishGroups('node'),
      cellGroups: this.#finishGroups('cell'),
    });
    return { mesh, format: MAIL.name, fields: [], warnings: [...this.#warnings] };
  }

  #readBlock(keyword: string, name: string | undefined): void {
    const type = CELL_TYPES.find((known) => known === keyword);
    if (type) this.#readCells(type, referenceCell(type).nodeCount);
    else if (keyword === 'TRIA7') {
      this.#warnings.add(TRIA7_WARNING);
      this.#readCells('TRIA6', 7);
    } else if (/^COOR_[123]D$/.test(keyword)) this.#readNodes(Number(keyword[5]));
    else if (keyword === 'GROUP_NO' || keyword === 'GROUP_MA')
      this.#readGroup(keyword === 'GROUP_NO' ? 'node' : 'cell', name);
    else if (keyword === 'TITRE') this.#input.skipBlock();
    else if (WITHOUT_MESH_DATA.includes(keyword)) {
      this.#warnings.add(`The block ${keyword} was skipped.`);
      this.#input.skipBlock();
    } else
      this.#input.fail(
        CELL_KEYWORD.test(keyword) ? unsupportedCell(keyword) : unknownName('keyword', keyword.slice(0, 40), KEYWORDS),
      );
  }

  #readNodes(axes: number): void {
    const input = this.#input;
    for (let name = input.word(); name !== undefined; name = input.word()) {
      if (!input.startsLine && parseReal(name) !== undefined) {
        input.fail(`A node has more than ${axes} coordinates here. Decimals take a point, not a comma.`);
      }
      this.#define('node', name);
      for (let k = 0; k < 3; k++) {
        const word = k < axes ? (input.word() ?? 'FINSF') : '0';
        const value = parseReal(word) ?? Number.NaN;
        if (!Number.isFinite(value))
          input.fail(`Expected ${axes} coordinates for the node ${name}, but found "${word.slice(0, 40)}".`);
        this.#coordinates.push(value);
      }
    }
  }

  #readCells(type: CellType, size: number): void {
    const input = this.#input;
    for (let name = input.word(); name !== undefined; name = input.word()) {
      const { line } = input;
      this.#define('cell', name);
      const members: string[] = [];
      while (members.length < size) {
        members.push(
          input.word() ??
            input.fail(`The cell ${name} lacks nodes: it needs ${size}. Check it and those above it.`, line),
        );
      }
      this.#cells.push({ type, name, line, members });
    }
  }

  #readGroup(kind: Kind, given: string | undefined): void {
    const input = this.#input;
    const { line } = input;
    const name = given ?? input.word() ?? input.fail('This group has no name. Add NOM = name after its keyword.', line);
    const members: string[] = [];
    for (let member = input.word(); member !== undefined; member = input.word()) members.push(member);
    this.#groups[kind].push({ name, line, members });
  }

  #define(kind: Kind, name: string): void {
    const positions = this.#positions[kind];
    if (positions.has(name))
      this.#input.fail(`The ${kind} ${name} is defined twice. Rename one, or check the line above.`);
    positions.set(name, positions.size);
  }

  #resolve(kind: Kind, { name, line, members }: NameList): number[] {
    const missing = (member: string) =>
      this.#input.fail(`${name} uses the ${kind} ${member}, which the file does not define.`, line);
    return members.map((member) => this.#positions[kind].get(member) ?? missing(member));
  }

  #finishGroups(kind: Kind): Map<string, number[]> {
    const groups = new Map<string, number[]>();
    for (const group of this.#groups[kind]) {
      const earlier = groups.get(group.name);
      if (earlier) this.#warnings.add(`The group "${group.name}" is defined twice; it holds the ${kind}s of both.`);
      if (group.members.length > 0) groups.set(group.name, this.#resolve(kind, group).concat(earlier ?? []));
      else this.#warnings.add(`The group "${group.name}" has no ${kind}s and was skipped.`);
    }
    return groups;
  }
}
