import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is probably a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 3)) + 1;
  let related: string | undefined;
  for (const candidate of candidates) {
    const other = candidate.toLowerCase();
    const edits = distance(lower, other);
    if (edits < least && edits < Math.max(word.length, other.length))
      [best, least] = [candidate, edits];
    if (
      Math.min(word.length, other.length) > 2 &&
      (other.startsWith(lower) || lower.startsWith(other))
    )
      related ??= candidate;
  }
  return best ?? related;
}
