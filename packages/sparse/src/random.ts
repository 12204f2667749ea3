/** Numbers in [0, 1) by Marsaglia's xorshift. The seed is fixed, so that results repeat exactly. */
export function createRandom(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
