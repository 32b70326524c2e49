import { Form, makeContentType, TextInputWidget, Widget } from 'limone-forms';
import { expectTypeOf } from 'vitest';
import { PersonSchema } from '../support/person.js';

const widget = new TextInputWidget();
const form = new Form(makeContentType(PersonSchema, 'Person'));

form.set_widgets({ '': 'mapping', name: widget, 'phones.*.number': widget, 'friends.friend.rank': widget });
form.setWidgets({ 'phones/*/number': widget }, '/');
form.get('phones').get('*').get('number').widget = widget;
expectTypeOf(form.validate([]).age).toEqualTypeOf<number>();

// @ts-expect-error: no such field
form.set_widgets({ 'phones.*.numbr': widget });
// @ts-expect-error: the separator is another
form.setWidgets({ 'phones.*.number': widget }, '/');
// @ts-expect-error: no such field
form.get('nmae');

class Drawn extends Widget {
  override readonly template = () => 'anything';
}
form.set_widgets({ name: new Drawn() });
