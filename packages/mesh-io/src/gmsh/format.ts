import { createMesh } from '@asterion/mesh';
import type { MeshFile, MeshFormat } from '../mesh-file.ts';
import { CUT_SHORT } from '../numbers.ts';
import type { TextScanner } from '../text-scanner.ts';
import type { Elements, SectionReader, Source } from './contents.ts';
import type { NodeTable } from './node-table.ts';
import { PhysicalGroups } from './physical-groups.ts';
import { openSource } from './source.ts';
import { Version2Reader } from './version-2.ts';
import { Version4Reader } from './version-4.ts';
import { fieldsOf, readView, type View } from './views.ts';

export const GMSH: MeshFormat = {
  name: 'Gmsh .msh (version 1, 2.2 or 4.1)',
  recognises: (head) => /^\s*\$(MeshFormat|NOD|Comments)\b/.test(head),
  read: (bytes) => new GmshFile(openSource(bytes)).read(),
};

class GmshFile {
  readonly #source: Source;
  readonly #text: TextScanner;
  readonly #sections: SectionReader;
  readonly #groups = new PhysicalGroups();
  readonly #views: View[] = [];
  readonly #skipped = new Set<string>();
  #nodes: NodeTable | undefined;
  #elements: Elements | undefined;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.text;
    this.#sections = source.version < 4 ? new Version2Reader(source) : new Version4Reader(source);
  }

  read(): MeshFile {
    const text = this.#text;
    for (let keyword = text.word(); keyword !== ''; keyword = text.word()) {
      if (!/^\$(?!End)\w+$/i.test(keyword)) text.unexpected(keyword, 'a section such as $Nodes');
      const end = (this.#source.version < 2 ? '$END' : '$End') + keyword.slice(1);
      if (this.#readSection(keyword)) {
        text.expect(end);
      } else {
        text.skipPast(end);
        if (keyword !== '$Comments') this.#skipped.add(keyword);
      }
    }
    return this.#finish();
  }

  /** Returns whether the section is one that we read. */
  #readSection(keyword: string): boolean {
    const nodes = () => this.#nodes ?? this.#missing('$Nodes', `before ${keyword}`);
    switch (keyword) {
      case '$PhysicalNames':
        this.#groups.readNames(this.#text);
        return true;
      case '$Entities':
        this.#sections.readEntities?.();
        return this.#sections.readEntities !== undefined;
      case '$PartitionedEntities':
        return this.#text.fail('The mesh is partitioned. Save it again without partitions.');
      case '$Nodes':
      case '$NOD':
        if (this.#nodes) this.#repeated(keyword);
        this.#nodes = this.#sections.readNodes();
        return true;
      case '$Elements':
      case '$ELM':
        if (this.#elements) this.#repeated(keyword);
        this.#elements = this.#sections.readElements(nodes(), this.#groups);
        return true;
      case '$NodeData':
        this.#views.push(readView(this.#source, 'node', nodes().numbering));
        return true;
      case '$ElementData': {
        const { numbering } = this.#elements ?? this.#missing('$Elements', `before ${keyword}`);
        this.#views.push(readView(this.#source, 'cell', numbering));
        return true;
      }
      default:
        return false;
    }
  }

  #finish(): MeshFile {
    const { coordinates, labels } = this.#nodes ?? this.#missing('$Nodes', 'in the file');
    const { cells } = this.#elements ?? this.#missing('$Elements', 'in the file');
    if (cells.count === 0)
      this.#text.fail('The file has no elements. Mesh the geometry before saving: gmsh -3 FILE.geo');
    const { positions, ...topology } = cells.finish();
    const warnings = [...this.#skipped].map((keyword) => `The section ${keyword} was skipped.`);
    const cellGroups = this.#groups.finish(positions, warnings);
    const { version, data, text } = this.#source;
    return {
      mesh: createMesh({ coordinates, nodeLabels: labels, cellGroups, ...topology }),
      format: `Gmsh ${version} ${data === text ? 'ASCII' : 'binary'}`,
      fields: fieldsOf(this.#views, labels.length, positions, warnings),
      warnings,
    };
  }

  #missing(keyword: string, where: string): never {
    return this.#text.fail(`There is no ${keyword} section ${where}. ${CUT_SHORT}`);
  }

  #repeated(keyword: string): never {
    return this.#text.fail(`This is a second ${keyword} section. Merge the meshes in Gmsh and save them as one.`);
  }
}
