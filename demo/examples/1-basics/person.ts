// Person
// A content type becomes a form. Try the age 300, or a friend of rank "t".
import {
  integer,
  makeContentType,
  mapping,
  oneOf,
  range,
  sequence,
  string,
  TextInputWidget,
  tuple,
} from 'limone-forms';

const Friend = tuple(
  { rank: integer({ validator: range(0, 9999) }), name: string() },
  { name: 'friend' },
);
const Phone = mapping(
  {
    location: string({ validator: oneOf(['home', 'work']) }),
    number: string(),
  },
  { name: 'phone' },
);

export const Person = makeContentType(
  mapping({
    name: string(),
    age: integer({ validator: range(0, 200) }),
    friends: sequence(Friend),
    phones: sequence(Phone),
  }),
  'Person',
);

const element = document.querySelector('schema-form')!;
element.schema = Person;
element.set_widgets({
  'phones.*.number': new TextInputWidget({ mask: '999-9999' }),
});
element.value = new Person({
  name: 'Jack',
  age: 52,
  friends: [[1, 'Jim']],
  phones: [{ location: 'home', number: '555-1212' }],
});
