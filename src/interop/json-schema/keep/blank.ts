import type { SchemaNode } from '../../../schema/node/node.js';
import { Known } from '../../../schema/read/known.js';
import { type Data, isRecord } from '../../../schema/values/data.js';
import { isSame } from '../../../schema/values/same.js';
import { nil } from '../../../schema/values/sentinels.js';
import { CHOICE } from '../types/names.js';
import { isBox, WITHHELD } from './members.js';
import { memberOf, originOf, sourceOf } from './origin.js';

const isEmpty = (json: unknown): boolean => (isRecord(json) || Array.isArray(json)) && !Object.keys(json).length;

/**
 * Whether a form's cstruct for a group or list holds neither loaded data nor anything that a person has entered.
 * With `butDefaults`, defaults that were filled in do not count either.
 */
export function holdsNothing(node: SchemaNode, cstruct: unknown, butDefaults: boolean): boolean {
  if (cstruct === nil || cstruct instanceof Known) return true;
  const source = sourceOf(cstruct);
  if (!originOf(cstruct) || isEmpty(source)) return false;
  if (Array.isArray(cstruct)) return cstruct.every((row) => holdsNothing(node.children[0]!, row, butDefaults));

  const isUnion = node.has(CHOICE);
  return Object.entries(cstruct as Data).every(([name, part]) => {
    const child = node.get(name);
    if (!child) return false;
    if (name === CHOICE && source !== nil) return true;
    if (holdsNothing(child, part, butDefaults)) return true;
    const loaded = isUnion ? source : memberOf(source, name);
    if (isBox(child) && (part === 'false' || part === WITHHELD)) return loaded !== false && child.default !== true;
    return (
      (butDefaults || name === CHOICE) && loaded === nil && child.default !== nil && isSame(part, child.serialize())
    );
  });
}
