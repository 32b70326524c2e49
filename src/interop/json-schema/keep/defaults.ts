import type { SchemaNode } from '../../../schema/node/node.js';
import { Invalid } from '../../../schema/read/invalid.js';
import { PAST_CONDITION, readNode } from '../../../schema/read/read.js';
import { Scope } from '../../../schema/read/scope.js';
import { type Data, put } from '../../../schema/values/data.js';
import { nil } from '../../../schema/values/sentinels.js';
import { admit } from './filling.js';
import type { Members } from './members.js';

type Fills = (child: SchemaNode) => boolean;

interface Subject {
  node: SchemaNode;
  members: Members;
  /** What was loaded, or `{}`. */
  json: Data;
  isLoaded: boolean;
  /** The properties whose values conditions look at. */
  decisive: ReadonlySet<string>;
  countIssues(json: Data): number;
}

/**
 * Which of the properties that an object lacks are filled in: all but those that would make it worse, or would hide
 * a field that holds loaded data. An object that is not valid yet takes its decisive defaults, and asks for what follows.
 */
export function chooseDefaults({ node, members, json, isLoaded, decisive, countIssues }: Subject): Fills {
  const candidates = node.children.filter((child) => !members.isGiven(child) && members.filled(child) !== nil);
  if (!candidates.length) return () => true;

  const values = new Map(
    candidates.map((child) => [child, readNode(child, members.filled(child), new Scope('peek'), 0, PAST_CONDITION)]),
  );
  const among = (taken: readonly SchemaNode[]): Fills => {
    const set = new Set(taken);
    return (child) => set.has(child) || !values.has(child);
  };
  const issuesWith = (taken: readonly SchemaNode[]): number => {
    const filled = { ...json };
    for (const child of members.shown(among(taken))) {
      const value = taken.includes(child) ? values.get(child) : nil;
      if (typeof value !== 'symbol' && !(value instanceof Invalid)) put(filled, child.name, value);
    }
    return countIssues(filled);
  };
  const holdersWith = (taken: readonly SchemaNode[]): SchemaNode[] =>
    members.shown(among(taken)).filter((child) => members.isGiven(child));
  const holders = holdersWith([]);
  const hidesNothing = (taken: readonly SchemaNode[]): boolean => {
    const shown = new Set(holdersWith(taken));
    return holders.every((child) => shown.has(child));
  };

  const isFinished = isLoaded && !issuesWith([]);
  const leads = (child: SchemaNode): boolean => !isFinished && (child.required || decisive.has(child.name));
  const leading = admit(candidates.filter(leads), hidesNothing);
  const most = isFinished ? 0 : issuesWith(leading);
  const others = candidates.filter((child) => !leads(child));
  return among(admit(others, (taken) => hidesNothing(taken) && issuesWith(taken) <= most, leading));
}
