import { Arena, padded } from '../dense/kernels.ts';
import type { Panels } from '../symbolic/panels.ts';

export type Workspace = ReturnType<typeof createWorkspace>;

function createWorkspace(width: number, height: number) {
  // One strip more than the tallest panel takes the products of the rows that only pad a strip.
  const panel = width * (height + 4);
  const work = (2 * width + 1) * (width + 4);
  const arena = new Arena(8 * (4 * panel + work + height + 6 * width));
  return {
    width,
    height,
    kernels: arena.kernels,
    lower: arena.floats(panel),
    upper: arena.floats(panel),
    sourceLower: arena.floats(panel),
    sourceUpper: arena.floats(panel),
    work: arena.floats(work),
    pivots: arena.floats(width),
    floors: arena.floats(width),
    rowOffsets: arena.integers(height),
    columnOffsets: arena.integers(width),
    rowOrder: arena.integers(width),
    columnOrder: arena.integers(width),
  };
}

let current: Workspace | undefined;

/** This thread's WebAssembly memory, which all solvers share. It holds two panels at a time, never a factor. */
export function workspaceFor({ firstColumn, firstRow, parent }: Panels): Workspace {
  let width = current?.width ?? 64;
  let height = current?.height ?? 256;
  for (let panel = 0; panel < parent.length; panel++) {
    const own = padded(firstColumn[panel + 1] - firstColumn[panel]);
    width = Math.max(width, own);
    height = Math.max(height, own + firstRow[panel + 1] - firstRow[panel]);
  }
  if (current?.width !== width || current.height !== height) current = createWorkspace(width, height);
  return current;
}
