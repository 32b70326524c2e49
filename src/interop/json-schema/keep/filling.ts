/**
 * What `serialize` writes for a member that a value lacks.
 *
 * - `defaults`: its default. A checkbox with none is left to give `false`.
 * - `withheld`: nothing, and a checkbox is told to give nothing either.
 * - `exact`: nothing. The form itself sees to its checkboxes.
 */
export type Filling = 'defaults' | 'withheld' | 'exact';

// A node's `serialize` takes no options, so this waits here for the types under it.
let current: Filling = 'defaults';

export const filling = (): Filling => current;

export function withFilling<T>(mode: Filling, action: () => T): T {
  const before = current;
  current = mode;
  try {
    return action();
  } finally {
    current = before;
  }
}

/** Takes each candidate that passes along with those taken before it. It asks about many at once, as most do. */
export function admit<T>(candidates: readonly T[], passes: (taken: readonly T[]) => boolean, taken: T[] = []): T[] {
  const all = [...taken, ...candidates];
  if (!candidates.length || passes(all)) return all;
  if (candidates.length === 1) return taken;
  const half = candidates.length >> 1;
  return admit(candidates.slice(half), passes, admit(candidates.slice(0, half), passes, taken));
}
