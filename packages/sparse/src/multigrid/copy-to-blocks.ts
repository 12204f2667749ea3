import type { BlockRows } from '../block-rows.ts';

/** Scales a symmetric matrix into 3×3 blocks on both sides of the diagonal. A fixed unknown pads its block with a one. */
export function copyToBlocks(source: BlockRows, axes: Uint8Array, scale: number, blocks: Float64Array): void {
  const { values, rowStart, endLink } = source;
  const { firstUnknown, firstLink, neighbours, blockOffset, mirror } = source.graph;
  for (let node = 0; node < endLink.length; node++) {
    const first = firstUnknown[node];
    const end = firstUnknown[node + 1];
    for (let i = 0; i < 9; i += 4) blocks[9 * (endLink[node] - 1) + i] = 1;
    for (let link = firstLink[node]; link < endLink[node]; link++) {
      const otherFirst = firstUnknown[neighbours[link]];
      const otherEnd = firstUnknown[neighbours[link] + 1];
      if (end - first === 3 && otherEnd - otherFirst === 3) {
        for (let i = 0, lower = 9 * link, upper = 9 * mirror[link]; i < 3; i++, lower++, upper += 3) {
          const from = rowStart[first + i] + blockOffset[link];
          blocks[upper] = blocks[lower] = scale * values[from];
          blocks[upper + 1] = blocks[lower + 3] = scale * values[from + 1];
          blocks[upper + 2] = blocks[lower + 6] = scale * values[from + 2];
        }
        continue;
      }
      for (let i = first; i < end; i++) {
        const lower = 9 * link + axes[i];
        const upper = 9 * mirror[link] + 3 * axes[i];
        for (let j = otherFirst, from = rowStart[i] + blockOffset[link]; j < otherEnd; j++, from++) {
          const value = scale * values[from];
          blocks[lower + 3 * axes[j]] = value;
          blocks[upper + axes[j]] = value;
        }
      }
    }
  }
}
