/** One place where two JSON values differ. A side that has nothing there is `undefined`. */
export interface Change {
  path: (string | number)[];
  before: unknown;
  after: unknown;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The items that both lists end with are left out, so that to remove one does not show all later ones as changed. */
function inLists(before: unknown[], after: unknown[], path: Change['path']): Change[] {
  let shared = 0;
  const most = Math.min(before.length, after.length);
  while (shared < most && isSame(before.at(-1 - shared), after.at(-1 - shared))) shared++;
  const [old, now] = [before.slice(0, before.length - shared), after.slice(0, after.length - shared)];
  return (old.length > now.length ? old : now).flatMap((_, pos) => changesBetween(old[pos], now[pos], [...path, pos]));
}

export function changesBetween(before: unknown, after: unknown, path: Change['path'] = []): Change[] {
  if (isSame(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) return inLists(before, after, path);
  if (!isObject(before) || !isObject(after)) return [{ path, before, after }];
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const keys = [...new Set([...old.keys(), ...now.keys()])];
  const inner = keys.flatMap((key) => changesBetween(old.get(key), now.get(key), [...path, key]));
  // With no other change, the keys are in another order.
  return inner.length ? inner : [{ path, before, after }];
}
