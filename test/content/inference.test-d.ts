import { type Content, contentType, makeContentType, Registry } from 'limone-forms/content';
import type { Appstruct, StandardSchema } from 'limone-forms/schema';
import { expectTypeOf } from 'vitest';
import type { ContentTypeLike } from '../../src/content/protocol.js';
import { Person, PersonSchema } from './person.js';

interface Values {
  name: string;
  age: number;
  friends: [number, string][];
  phones: { location: 'home' | 'work'; number: string }[];
  nickname?: string;
}

const jack = new Person({ name: 'Jack', age: 52, friends: [[1, 'Fred']] });
expectTypeOf<Appstruct<typeof Person>>().toEqualTypeOf<Values>();
expectTypeOf(jack.appstruct()).toEqualTypeOf<Values>();
expectTypeOf(jack.phones[0]!.location).toEqualTypeOf<'home' | 'work'>();
expectTypeOf(Person.schema).toEqualTypeOf(PersonSchema);
expectTypeOf(Person.deserialize({})).toEqualTypeOf(jack);
expectTypeOf(jack).toExtend<Content<Values>>();
expectTypeOf(Person).toExtend<ContentTypeLike<typeof PersonSchema>>();
expectTypeOf(Person).toExtend<StandardSchema<typeof jack>>();
expectTypeOf(new Registry().registerContentType(Person)).toEqualTypeOf(Person);
expectTypeOf(new Registry().scan({ Person })).toBeArray();

class HRRecord {
  badge() {
    return 7;
  }
}
expectTypeOf(new (contentType(PersonSchema)(HRRecord))().badge()).toBeNumber();
expectTypeOf(makeContentType(PersonSchema, 'P', { base: HRRecord }).fromAppstruct({}).badge()).toBeNumber();

class Adult extends Person {
  get initial() {
    return this.name.slice(0, 1);
  }
}
expectTypeOf(Adult.fromAppstruct({})).toEqualTypeOf<Adult>();
expectTypeOf<Appstruct<typeof Adult>>().toEqualTypeOf<Values>();

// @ts-expect-error A wrong type.
jack.age = '53';
// @ts-expect-error No such field.
jack.agee = 53;
// @ts-expect-error No such field.
new Person({ agee: 53 });
// @ts-expect-error Not one of the choices.
jack.phones.push({ location: 'car', number: '1' });
// @ts-expect-error A tuple's order.
jack.updateFromAppstruct({ friends: [['Fred', 1]] });
// @ts-expect-error A required field.
delete jack.name;
class Needy {
  constructor(readonly id: number) {}
}
// @ts-expect-error The base's constructor gets no arguments.
makeContentType(PersonSchema, 'P', { base: Needy });
