// Passwords and checked inputs
// Typed once or twice. No message repeats a password.
import {
  CheckedInputWidget,
  CheckedPasswordWidget,
  email,
  length,
  mapping,
  PasswordWidget,
  string,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  email: string({ validator: email(), widget: new CheckedInputWidget() }),
  current: string({ title: 'Current password', widget: new PasswordWidget() }),
  password: string({
    title: 'New password',
    validator: length({ min: 8 }),
    widget: new CheckedPasswordWidget(),
  }),
});
