import { type Data, isRecord, put } from '../../../schema/values/data.js';
import type { Issue } from '../check/evaluate.js';
import { admit } from './filling.js';

// A property is spare if the form has filled it in: a default, or the `false` of a box, that was not loaded.

const spares = /* @__PURE__ */ new WeakMap<object, ReadonlySet<string>>();

export function markSpare(json: Data, names: readonly string[]): void {
  if (names.length) spares.set(json, new Set(names));
}

export const isSpare = (json: object, name: string): boolean => !!spares.get(json)?.has(name);

interface Spare {
  holder: Data;
  name: string;
  value: unknown;
}

function sparesIn(json: unknown, found: Spare[] = []): Spare[] {
  if (!isRecord(json) && !Array.isArray(json)) return found;
  for (const [name, value] of Object.entries(json)) {
    if (isSpare(json, name)) found.push({ holder: json as Data, name, value });
    sparesIn(value, found);
  }
  return found;
}

const nameOf = ({ path, msg }: Issue): string => JSON.stringify([path, `${msg}`]);

/**
 * Takes out of a value that was just read the spare properties that make it invalid, at any depth. Those of its own that
 * are `decisive` stay: a person sees what follows from them.
 */
export function dropHarmful(json: unknown, judge: (json: unknown) => Issue[], decisive?: ReadonlySet<string>): void {
  const candidates = sparesIn(json).filter(({ holder, name }) => holder !== json || !decisive?.has(name));
  const before = candidates.length ? judge(json) : [];
  if (!before.length) return;
  const keepOnly = (kept: readonly Spare[]): void => {
    for (const { holder, name } of candidates) delete holder[name];
    for (const { holder, name, value } of kept) put(holder, name, value);
  };
  const issuesWith = (kept: readonly Spare[]): string[] => {
    keepOnly(kept);
    return judge(json).map(nameOf);
  };
  const bare = new Set(issuesWith([]));
  if (before.every((issue) => bare.has(nameOf(issue)))) return keepOnly(candidates);
  const kept = admit(candidates, (taken) => issuesWith(taken).every((issue) => bare.has(issue)));
  keepOnly(issuesWith(kept).length < before.length ? kept : candidates);
}
