/** How many letters have to be added, removed or replaced to turn one text into another. */
export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}

/** The valid name that is most like a wrong one. */
export function nearest(name: string, valid: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.slice(0, 60).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of valid) {
    const steps = distance(fold(name), fold(candidate));
    if (steps < least) [best, least] = [candidate, steps];
  }
  return best;
}

/** The end of an error about a wrong name: the nearest valid one, then all of them. */
export function suggest(name: string, valid: Iterable<string>, prefix = ''): string {
  const names = [...valid];
  if (!names.length) return 'There are none.';
  const listed = names.slice(0, 40).join(', ') + (names.length > 40 ? ', …' : '');
  return `Did you mean "${prefix}${nearest(name, names)}"? Valid names: ${listed}.`;
}
