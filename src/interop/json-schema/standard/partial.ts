import { Message } from '../../../i18n/message.js';
import { Invalid } from '../../../schema/read/invalid.js';
import { Known } from '../../../schema/read/known.js';
import { type Data, own, put } from '../../../schema/values/data.js';
import { drop } from '../../../schema/values/sentinels.js';
import { originOf, withOrigin } from '../keep/origin.js';
import { GroupType } from '../types/group.js';
import { JSONStringType } from '../types/scalars.js';

// A field that is blank or cannot be read keeps the whole from being read. The library is then asked about the rest.

export const leavesOf = (error: Invalid): Invalid[] =>
  error.children.length ? error.children.flatMap(leavesOf) : [error];

export const isBlank = ({ msg }: Invalid): boolean => msg instanceof Message && msg.text === 'Required';

/** A cstruct less the fields that have failed. With `asText`, a blank text field holds `''`. */
export function withoutFailures(error: Invalid, cstruct: unknown, asText: boolean): unknown {
  const { node, parent } = error;
  const { typ } = node;
  if (!error.children.length) {
    if (asText && isBlank(error) && typ instanceof JSONStringType) return new Known('');
    // A row keeps its place.
    return new Known(parent?.node.typ.repeats ? undefined : drop);
  }
  const given = typ instanceof GroupType ? typ.toFields(node, cstruct) : cstruct;
  if (given instanceof Invalid) return given;
  const copy = (typ.repeats ? Array.from(given as unknown[]) : { ...(given as Data) }) as Data;
  for (const child of error.children) {
    const key = typ.repeats ? child.pos! : child.node.name;
    put(copy, key, withoutFailures(child, own(copy, key), asText));
  }
  const origin = originOf(cstruct);
  return origin ? withOrigin(copy, origin) : copy;
}

/** The error in `tree` that is at the same place as `error` is in its own. */
export function counterpart(error: Invalid, tree: Invalid): Invalid | undefined {
  if (!error.parent) return tree;
  return counterpart(error.parent, tree)?.children.find(({ pos }) => pos === error.pos);
}
