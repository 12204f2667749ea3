const LONGEST_LIST = 24;
const LONGEST_COMPARED = 64;

/** Edits between two words, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.length][b.length];
}

function nearestName(name: string, valid: readonly string[]): string | undefined {
  const word = name.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(1, word.length / 2) + 0.5;
  for (const candidate of valid) {
    const distance = editDistance(word, candidate.slice(0, LONGEST_COMPARED).toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** The message for a name that is not among the valid ones: `Unknown group "bsae". Did you mean "base"? …` */
export function unknownName(kind: string, name: string, validNames: Iterable<string>): string {
  const valid = [...new Set(validNames)];
  if (valid.length === 0) return `Unknown ${kind} "${name}": there is none to choose from.`;
  const nearest = nearestName(name, valid);
  const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  const rest = valid.length > LONGEST_LIST ? ` and ${valid.length - LONGEST_LIST} more` : '';
  return `Unknown ${kind} "${name}".${hint} Valid: ${valid.slice(0, LONGEST_LIST).join(', ')}${rest}.`;
}
