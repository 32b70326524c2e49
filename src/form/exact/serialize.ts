import { keeperOf } from '../../interop/json-schema/keeper.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { type Data, isRecord, own, put, toArray } from '../../schema/values/data.js';
import { drop, isAbsent, nil } from '../../schema/values/sentinels.js';
import type { Field } from '../tree/field.js';
import { isExact, keepsLoaded } from './presence.js';

/** The cstruct of typed data for a field. Under `exact`, what the data lacks does not take its default. */
export function serializeFor(field: Field, appstruct: unknown): unknown {
  const { node, parent } = field;
  const exact = isExact(field);
  const isNone = appstruct === undefined || (appstruct === null && !parent && !keeperOf(node)?.loadsNull(exact));
  const value = isNone ? nil : appstruct;
  return exact ? asGiven(node, value) : node.serialize(value);
}

function asGiven(node: SchemaNode, value: unknown, serialize = (): unknown => node.serialize(value)): unknown {
  if (value === nil || value === undefined) return nil;
  const keeper = keeperOf(node);
  if (keeper) return keeper.serializeExactly(node, value);
  if (value === null || value === '') return value;
  const cstruct = serialize();
  const { typ, children } = node;
  if (typ.positional && Array.isArray(cstruct)) {
    const members = toArray(value) ?? [];
    if (members.length !== cstruct.length) return cstruct;
    return cstruct.map((part, pos) => asGiven(children[typ.repeats ? 0 : pos]!, members[pos], () => part));
  }
  if (typ.positional !== false || !isRecord(cstruct) || !isRecord(value)) return cstruct;
  const given: Data = { ...cstruct };
  node.cstructChildren(cstruct).forEach((part, pos) => {
    const child = children[pos]!;
    if (part !== drop)
      put(
        given,
        child.name,
        asGiven(child, own(value, child.name), () => part),
      );
  });
  return given;
}

/** Under `exact` a default is only a hint, unless it is no data or there is no other way to enter the value. */
function takesDefault(field: Field): boolean {
  const { node, regularWidget: widget } = field;
  if (!isExact(field) || keeperOf(node)?.isScaffold) return true;
  return widget.holds === 'value' && node.missing !== drop && (widget.frame === 'bare' || !!widget.options.readonly);
}

function defaultFor(field: Field): unknown {
  const { node } = field;
  const keeper = keeperOf(node);
  return keeper?.isScaffold && isExact(field) ? keeper.serializeExactly(node, nil) : node.serialize();
}

/** The cstruct that a field starts from when it is given one, or `drop` for its default. */
export function initialFor(field: Field, given: unknown): unknown {
  let cstruct = given;
  if (given === drop) cstruct = takesDefault(field) ? defaultFor(field) : nil;
  else if (given === nil && isExact(field) && field.regularWidget.mustBePosted) cstruct = field.node.serialize();
  return isAbsent(cstruct) && !(cstruct === null && keepsLoaded(field)) ? nil : cstruct;
}
