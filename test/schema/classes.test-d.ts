import { expectTypeOf } from 'vitest';
import { contentSchema, contentType } from 'limone-forms/content';
import { Form } from 'limone-forms/form';
import * as s from 'limone-forms/schema';

class Age extends s.SchemaNode<number> {
  static override schemaType = s.IntegerType;
  override validator = s.range(0, 200);
}
class Nickname extends s.SchemaNode<string> {
  static override schemaType = s.StringType;
  override missing = s.drop;
}
class Height extends s.SchemaNode<number> {
  static override schemaType = s.FloatType;
  override missing = null;
}
class Friend extends s.TupleSchema {
  rank = s.integer();
  override name = s.string();
}
class Friends extends s.SequenceSchema {
  friend = new Friend();
}
class Phone extends s.MappingSchema {
  location = s.string({ validator: s.oneOf(['home', 'work']) });
}
class Person extends s.MappingSchema {
  override name = s.string();
  override title = 'A person';
  salutation = s.string({ name: 'title' });
  age = new Age();
  nickname = new Nickname();
  height = new Height();
  friends = new Friends();
  phone = s.withOptions(new Phone(), { missing: s.drop });

  override validator(node: s.SchemaNode, value: s.Appstruct<Person>): void {
    if (value.age < 1) node.raiseInvalid('Too young');
  }
}

interface Expected {
  name: string;
  title: string;
  age: number;
  nickname?: string;
  height: number | null;
  friends: [number, string][];
  phone?: { location: 'home' | 'work' };
}

expectTypeOf<s.Appstruct<typeof Person>>().toEqualTypeOf<Expected>();
expectTypeOf(new Person().bind().deserialize()).toEqualTypeOf<Expected>();
expectTypeOf(new Person().get('age')).toEqualTypeOf<Age>();
expectTypeOf(s.sequence(new Phone()).deserialize()).toEqualTypeOf<{ location: 'home' | 'work' }[]>();
expectTypeOf(new (contentSchema(Person))().friends).toEqualTypeOf<[number, string][]>();
expectTypeOf(new (contentType(Person)(class {}))().name).toEqualTypeOf<string>();
expectTypeOf(new Form(new Person()).validate([])).toEqualTypeOf<Expected>();
new Form(new Person()).setWidgets({ 'friends.*.rank': 'hidden' });

class Mobile extends Phone {
  carrier = s.string();
}
expectTypeOf<s.Appstruct<Mobile>>().toEqualTypeOf<{ location: 'home' | 'work'; carrier: string }>();

class One extends s.MappingSchema {
  a = s.integer();
  b = s.integer();
  greet(): string {
    return 'hello';
  }
}
class Two extends s.MappingSchema {
  a = s.string();
  c = s.string();
}
class Three extends s.inherit(Two, One) {
  b = s.boolean();
}
expectTypeOf<s.Appstruct<Three>>().toEqualTypeOf<{ a: string; b: boolean; c: string }>();
expectTypeOf(new Three().greet()).toEqualTypeOf<string>();

// @ts-expect-error A person has no such field.
void new Person().deserialize().weight;
// @ts-expect-error A tuple has no such member.
new Form(new Person()).setWidgets({ 'friends.*.rnak': 'hidden' });
// @ts-expect-error There is no such way to treat unknown keys.
new Phone({ unknown: 'keep' });
// @ts-expect-error Only classes are inherited.
s.inherit(new One());
export class Wrong extends s.MappingSchema {
  // @ts-expect-error A title is a text, or a child.
  override title = 3;
}
