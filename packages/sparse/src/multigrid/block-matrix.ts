import { IntegerList, identity, startsOf } from '../arrays.ts';
import type { Team } from './team.ts';
import { Unsuited } from './unsuited.ts';

/** The columns of the blocks, row after row, ascending. */
export interface BlockPattern {
  readonly start: Int32Array;
  readonly columns: Int32Array;
}

/** A sparse matrix of 3×3 blocks in a team's memory. Entry (i, j) of block k is `values[9k + 3j + i]`. */
export class BlockMatrix implements BlockPattern {
  readonly rows: number;
  readonly blocks: number;
  readonly start: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly address: number;

  constructor(team: Team, { start, columns }: BlockPattern) {
    this.rows = start.length - 1;
    this.blocks = columns.length;
    this.start = team.integers(start);
    this.columns = team.integers(columns);
    this.values = team.doubles(9 * this.blocks);
    const parts = [this.start, this.columns, this.values, team.singles(9 * this.blocks)];
    this.address = team.integers(parts.map(({ byteOffset }) => byteOffset)).byteOffset;
  }

  /** Where the values of a block start. */
  placeOf(row: number, column: number): number {
    return 9 * this.columns.indexOf(column, this.start[row]);
  }
}

export const diagonalPattern = (rows: number): BlockPattern => ({ start: identity(rows + 1), columns: identity(rows) });

export function transposed(team: Team, matrix: BlockMatrix, columnCount: number): BlockMatrix {
  const counts = new Int32Array(columnCount);
  for (let k = 0; k < matrix.blocks; k++) counts[matrix.columns[k]]++;
  const result = new BlockMatrix(team, { start: startsOf(counts), columns: new Int32Array(matrix.blocks) });
  const next = result.start.slice();
  for (let row = 0; row < matrix.rows; row++) {
    for (let k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
      const to = next[matrix.columns[k]]++;
      result.columns[to] = row;
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) result.values[9 * to + 3 * i + j] = matrix.values[9 * k + 3 * j + i];
      }
    }
  }
  return result;
}

/** The pattern of left·middle·right, where `right` has no more columns than rows. */
export function triplePattern(left: BlockPattern, middle: BlockPattern, right: BlockPattern): BlockPattern {
  const start = new Int32Array(left.start.length);
  const columns = new IntegerList();
  const middleSeenBy = new Int32Array(middle.start.length).fill(-1);
  const rightSeenBy = middleSeenBy.slice();
  for (let row = 0; row + 1 < start.length; row++) {
    for (let l = left.start[row]; l < left.start[row + 1]; l++) {
      for (let m = middle.start[left.columns[l]], end = middle.start[left.columns[l] + 1]; m < end; m++) {
        const j = middle.columns[m];
        if (middleSeenBy[j] === row) continue;
        middleSeenBy[j] = row;
        for (let r = right.start[j]; r < right.start[j + 1]; r++) {
          if (rightSeenBy[right.columns[r]] !== row) columns.push(right.columns[r]);
          rightSeenBy[right.columns[r]] = row;
        }
      }
    }
    start[row + 1] = columns.length;
    columns.items.subarray(start[row], columns.length).sort();
  }
  return { start, columns: columns.toArray() };
}

/** An unknown that only pads its block has an empty row and column: it gets a one on the diagonal. */
export function fillEmptyDiagonal(matrix: BlockMatrix): void {
  for (let row = 0; row < matrix.rows; row++) {
    for (let i = 0, at = matrix.placeOf(row, row); i < 3; i++, at += 4) matrix.values[at] ||= 1;
  }
}

export function invertDiagonal(matrix: BlockMatrix, { values: inverse }: BlockMatrix): void {
  const { values } = matrix;
  for (let row = 0, to = 0; row < matrix.rows; row++, to += 9) {
    const at = matrix.placeOf(row, row);
    // biome-ignore format: a symmetric matrix
    const xx = values[at], xy = values[at + 1], xz = values[at + 2], yy = values[at + 4], yz = values[at + 5], zz = values[at + 8];
    const minor = xx * yy - xy * xy;
    const determinant = zz * minor + 2 * xy * xz * yz - xx * yz * yz - yy * xz * xz;
    if (!(xx > 0 && minor > 0 && determinant > 0)) throw new Unsuited('A diagonal block is not positive definite.');
    inverse[to] = (yy * zz - yz * yz) / determinant;
    inverse[to + 4] = (xx * zz - xz * xz) / determinant;
    inverse[to + 8] = minor / determinant;
    inverse[to + 1] = inverse[to + 3] = (xz * yz - xy * zz) / determinant;
    inverse[to + 2] = inverse[to + 6] = (xy * yz - xz * yy) / determinant;
    inverse[to + 5] = inverse[to + 7] = (xy * xz - xx * yz) / determinant;
  }
}
