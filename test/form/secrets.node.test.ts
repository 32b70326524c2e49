import { Form, TextInputWidget } from 'limone-forms/form';
import { integer, mapping, noneOf, string } from 'limone-forms/schema';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { Draft } from '../../src/form/drafts/draft.js';
import { failureOf } from '../support/posts.js';

class PinWidget extends TextInputWidget {
  override readonly secret = true;

  override serialize(): string {
    return '';
  }
}

const box = (attributes: object) => ({ type: 'textInput', attributes });

describe.each([
  ['the password widget', 'password'],
  ['a widget that says so', new PinWidget()],
  ['type="password"', box({ type: 'password' })],
  ['type="password" on an instance', new TextInputWidget({ attributes: { TYPE: 'Password' } })],
  ['a one-time code', box({ autocomplete: 'one-time-code' })],
  ["a card's number", box({ autocomplete: 'billing cc-number' })],
])('a secret by %s', (_, widget) => {
  const nodes = [
    integer(),
    string({ validator: noneOf(['admin', 'letmein9']) }),
    string({ validator: v.picklist(['other']) }),
  ];
  const formWith = (node) => {
    const form = new Form(mapping({ pin: node }));
    form.setWidgets({ pin: widget });
    return form;
  };

  it.each(nodes)('is in no message, and not in the form that a server shows again (%#)', (node) => {
    const form = formWith(node);
    const failure = failureOf(() => form.validate([['pin', 'letmein9']]));
    expect(failure.errors.pin).toContain('•••');
    expect(JSON.stringify([failure.message, failure.error.asdict(), form.errors, form.controls()])).not.toMatch(
      /letmein/,
    );
  });

  it('is in no message of the schema alone', () => {
    const { error } = string({ widget, validator: noneOf(['letmein9']) }).safeDeserialize('letmein9');
    expect(error!.asdict()).toEqual({ '': '"•••" must not be one of •••' });
  });

  it('is in no draft or message after it is shown as plain text, until its box is emptied', async () => {
    const form = formWith(integer());
    const pin = form.get('pin');
    pin.enter('letmein');
    pin.widget = 'textInput';
    pin.enter('letmein9');
    await form.check();
    expect([new Draft(form).take(), form.errors]).toEqual([undefined, { pin: '"•••" is not a number' }]);
    pin.enter('');
    pin.enter('plain');
    expect(JSON.stringify(new Draft(form).take())).toContain('plain');
  });
});

it('names the value of any other box', () => {
  const schema = mapping({ user: integer({ widget: box({ autocomplete: 'username' }) }) });
  expect(failureOf(() => new Form(schema).validate([['user', 'ada']])).errors).toEqual({
    user: '"ada" is not a number',
  });
});
