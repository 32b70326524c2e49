import * as s from 'limone-forms';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const element = document.createElement('schema-form');
const Person = s.mapping({ name: s.string(), age: s.integer({ missing: null }), born: s.date() });
type Person = { name: string; age: number | null; born: s.Temporal.PlainDate };

const form = element.withSchema(Person);
expectTypeOf(form.value).toEqualTypeOf<Person | undefined>();
expectTypeOf(form).toExtend<s.SchemaFormElement>();
form.value = { name: 'Ann' };
form.value = undefined;
// @ts-expect-error The age is a number.
form.value = { age: 'thirty' };
form.setWidgets({ name: 'textArea' });
// @ts-expect-error There is no such field.
form.setWidgets({ nmae: 'textArea' });
expectTypeOf(form.form.value).toExtend<Person | undefined>();

form.addEventListener('form-submit', ({ detail }) => {
  expectTypeOf(detail.appstruct).toEqualTypeOf<Person | undefined>();
  if (!detail.appstruct) return;
  expectTypeOf(detail.appstruct).toEqualTypeOf<Person>();
  expectTypeOf(detail.json).toEqualTypeOf<s.JSONValue>();
});
form.addEventListener('form-change', ({ detail }) => expectTypeOf(detail.path).toBeString());
form.addEventListener('click', (event) => expectTypeOf(event.clientX).toBeNumber());
const listener = (event: s.FormSubmitEvent<typeof Person>) => event.detail.appstruct?.name;
form.removeEventListener('form-submit', listener);

class Member extends s.makeContentType(Person, 'Member') {
  greet = () => `Hello, ${this.name}`;
}
const memberForm = element.withSchema(Member);
memberForm.value = new Member();
expectTypeOf(memberForm.value).toExtend<Person | undefined>();
expectTypeOf(memberForm.content?.greet()).toEqualTypeOf<string | undefined>();
memberForm.addEventListener('form-submit', ({ detail }) => {
  if (!detail.appstruct) return;
  expectTypeOf(detail.appstruct).toEqualTypeOf<Person>();
  expectTypeOf(detail.content).toEqualTypeOf<Member>();
});

class Address extends s.MappingSchema {
  city = s.string();
}
expectTypeOf(element.withSchema(new Address()).value).toEqualTypeOf<{ city: string } | undefined>();

const zodForm = element.withSchema(z.object({ age: z.number() }));
expectTypeOf(zodForm.value).toEqualTypeOf<{ age: number } | undefined>();
expectTypeOf(element.withSchema({ type: 'mapping', children: [] }).value).toBeUnknown();

// Without `withSchema`, nothing is known.
expectTypeOf(element.value).toBeUnknown();
element.addEventListener('form-submit', ({ detail }) => expectTypeOf(detail.appstruct).toBeUnknown());
