import type { Form } from '../../form/tree/form.js';
import type { Button } from '../../form/widget/button.js';
import { own } from '../../schema/values/data.js';

/** As a browser posts a name or a value. */
const asPosted = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** Under the name of a field, a button would take that field's place in the post. */
export function postedName(form: Form, { name }: Button): string {
  const fields = form.widget.holds === 'members' ? form.children : [form];
  return fields.some(({ controlName }) => controlName === name) ? `sf-${name}` : name;
}

/** Which of the form's buttons a parsed post names. If it names several, one that skips validation goes first. */
export function pressedButton(form: Form, pstruct: object): Button | undefined {
  const postedFor = (button: Button): unknown => own(pstruct, asPosted(postedName(form, button)));
  const named = form.buttons.filter((button) => button.type === 'submit' && typeof postedFor(button) === 'string');
  const hasValue = (button: Button): boolean => postedFor(button) === asPosted(button.value);
  // A page may give a button another value than the server's form does. Then its name has to do.
  const pressed = named.filter((one) => hasValue(one) || !named.some((to) => to.name === one.name && hasValue(to)));
  return pressed.find(({ validate }) => !validate) ?? pressed[0];
}
