import * as p from 'limone-forms/processors';
import { drop, integer, string } from 'limone-forms/schema';
import { expectTypeOf } from 'vitest';

const form = p.map({
  name: p.seq([p.trim, p.minLength(3)]),
  size: p.seq([p.isString, (text: string) => text.length, p.min(1)]),
  pair: p.tpl([p.toInteger, p.isOneOf(['a', 'b'])]),
  rows: p.lst(p.any([p.isNull, p.toBoolean])),
  note: p.optional(p.isString),
  count: p.optional(p.toInteger, 0),
  nick: p.parse(string({ missing: drop })),
});
expectTypeOf(form({})).toEqualTypeOf<{
  name: string;
  size: number;
  pair: [number, 'a' | 'b'];
  rows: (boolean | null)[];
  note?: string | undefined;
  count: number;
  nick?: string | undefined;
}>();

integer({ preparer: p.seq([p.min(1), p.max(2)]), validator: p.min(1) });
// @ts-expect-error A preparer must keep the node's type.
integer({ preparer: p.trim });
// @ts-expect-error There must be a step to choose.
p.any([]);
