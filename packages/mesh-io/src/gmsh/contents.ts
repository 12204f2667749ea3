import type { CellCollector } from '../cell-collector.ts';
import type { Numbering } from '../numbering.ts';
import type { Numbers } from '../numbers.ts';
import type { TextScanner } from '../text-scanner.ts';
import type { NodeTable } from './node-table.ts';
import type { PhysicalGroups } from './physical-groups.ts';

/** Even a binary file has its keywords, its names and some counts as text. */
export interface Source {
  readonly text: TextScanner;
  /** The same as `text`, unless the file is binary. */
  readonly data: Numbers;
  readonly version: number;
  /** Moves from the end of a line of text to the data that follow it. */
  beginData(): void;
}

export interface Elements {
  readonly cells: CellCollector;
  /** From element numbers to places in `cells`. */
  readonly numbering: Numbering;
}

/** The sections whose layout depends on the version. */
export interface SectionReader {
  readNodes(): NodeTable;
  readElements(nodes: NodeTable, groups: PhysicalGroups): Elements;
  readEntities?(): void;
}
