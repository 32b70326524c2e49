import { Form } from 'limone-forms/form';
import { boolean, csrfToken, drop, integer, Invalid, mapping, sequence, string } from 'limone-forms/schema';
import { handlePost, renderForm } from 'limone-forms/server';
import { describe, expect, expectTypeOf, it, vi } from 'vitest';
import { Visit } from '../../support/visit.js';

const post = (form, body: string, options?) => handlePost(form, new URLSearchParams(body), options);
const Person = mapping({ name: string(), age: integer({ missing: drop }) });

describe('a post from a script', () => {
  it('gives the typed value and the button', async () => {
    const outcome = await handlePost(new Form(Person), new URLSearchParams('name=Ada&age=36&submit=submit'));
    expect(outcome).toEqual({
      status: 'valid',
      appstruct: { name: 'Ada', age: 36 },
      button: 'submit',
      buttonValue: 'submit',
    });
    if (outcome.status === 'valid') expectTypeOf(outcome.appstruct).toEqualTypeOf<{ name: string; age?: number }>();
  });

  it('gives the messages in a language that nothing has imported', async () => {
    expect(await post(new Form(Person, { locale: 'de' }), 'age=1')).toEqual({
      status: 'invalid',
      statusCode: 422,
      errors: { name: 'Pflichtfeld' },
    });
  });

  it('is judged at once by a condition that has turned', async () => {
    const schema = mapping({ ships: boolean(), street: string({ when: { field: 'ships', equals: true } }) });
    expect(await post(new Form(schema), 'ships=true')).toMatchObject({ errors: { street: 'Required' } });
  });
});

describe('async validators', () => {
  const taken = async (node, name) => {
    if (name === 'root') throw new Invalid(node, 'Taken');
  };

  it('are awaited', async () => {
    const schema = mapping({ name: string({ asyncValidator: taken }) });
    expect(await post(new Form(schema), 'name=root')).toMatchObject({ errors: { name: 'Taken' } });
    expect(await post(new Form(schema), 'name=ada')).toMatchObject({ status: 'valid' });
  });

  it('never pass by failing, and get the signal', async () => {
    const controller = new AbortController();
    const failing = mapping({ name: string({ asyncValidator: () => Promise.reject(new Error('No database')) }) });
    await expect(post(new Form(failing), 'name=a')).rejects.toThrow('No database');
    const asyncValidator = async (_node, _value, { signal }) => {
      controller.abort(new Error('Given up'));
      expect(signal.aborted).toBe(true);
    };
    const form = new Form(mapping({ name: string({ asyncValidator }) }));
    await expect(post(form, 'name=a', controller)).rejects.toThrow('Given up');
  });

  it('are not asked by a row button, now or later', async () => {
    const asyncValidator = vi.fn(taken);
    const schema = mapping(
      { tags: sequence(string({ name: 'tag', asyncValidator }), { asyncValidator }) },
      { asyncValidator },
    );
    const visit = await Visit.to(() => new Form(schema, { appstruct: { tags: ['a'] }, debounce: 0 }));
    await visit.press('Add Tag');
    await visit.press('Remove Tag 2');
    await new Promise((resolve) => setTimeout(resolve));
    expect(asyncValidator).not.toHaveBeenCalled();
  });
});

describe('buttons', () => {
  it.each(['name=Ada&cancel=cancel', 'cancel=cancel', 'name=Ada&cancel=', 'name=Ada&save=save&cancel=cancel'])(
    'Cancel is no save in %s',
    async (body) => {
      const form = new Form(Person, { buttons: ['save', 'cancel'] });
      expect([await post(form, body), form.errors]).toEqual([
        { status: 'skipped', button: 'cancel', buttonValue: 'cancel' },
        {},
      ]);
    },
  );

  it('that share a name are told apart by value', async () => {
    const buttons = [
      { name: 'op', value: 'draft', validate: false },
      { name: 'op', value: 'send' },
    ];
    expect(await post(new Form(Person, { buttons }), 'name=A&op=send')).toMatchObject({
      status: 'valid',
      buttonValue: 'send',
    });
    expect(await post(new Form(Person, { buttons }), 'name=A&op=draft')).toMatchObject({ status: 'skipped' });
    expect(await post(new Form(Person, { buttons }), 'name=A&op=other')).toMatchObject({ status: 'skipped' });
  });

  it('are told from a field of the same name', async () => {
    const make = () => new Form(mapping({ cancel: string({ title: 'Reason' }) }), { buttons: ['save', 'cancel'] });
    const visit = await Visit.to(make);
    expect(await visit.type('Reason', 'cancel').press('Cancel')).toBe('skipped');
    await visit.press('Save');
    expect(visit.saved).toEqual({ cancel: 'cancel' });
  });

  it('that are disabled do nothing', async () => {
    const form = new Form(Person, { buttons: ['save', { name: 'delete', disabled: true }] });
    expect(await post(form, 'name=A&delete=delete')).toMatchObject({ status: 'invalid', statusCode: 403 });
  });

  it('Enter saves, though Remove and Cancel come first', async () => {
    const schema = mapping({ tags: sequence(string({ name: 'tag' })) });
    const visit = await Visit.to(() => new Form(schema, { appstruct: { tags: ['a'] }, buttons: ['cancel', 'save'] }));
    await visit.pressEnter();
    expect(visit.outcome).toMatchObject({ appstruct: { tags: ['a'] }, button: 'save' });
  });

  it.each([[['cancel']], [[{ name: 'save', disabled: true }]]])(
    'Enter changes nothing with the buttons %j',
    async (buttons) => {
      const schema = mapping({ tags: sequence(string({ name: 'tag' })) });
      const visit = await Visit.to(() => new Form(schema, { appstruct: { tags: ['a'] }, buttons }));
      expect([await visit.pressEnter(), visit.texts]).toEqual(['again', ['a']]);
    },
  );
});

describe('the CSRF token', () => {
  const asyncValidator = vi.fn(async () => {});
  const schema = mapping({
    csrf: csrfToken(),
    name: string({ asyncValidator }),
    tags: sequence(string({ name: 'tag' })),
  });
  const make = () => new Form(schema.bind({ csrfToken: 'right' }), { buttons: ['save', 'cancel'] });
  const expired = 'The form has expired. Reload the page and try again';
  const kept = [
    ['__start__', 'csrf:mapping'],
    ['__kept__', ''],
    ['__end__', 'csrf:mapping'],
  ];

  it.each(['Save', 'Cancel', 'Add Tag'])('is checked for %s, and what was typed stays', async (name) => {
    for (const instead of [[['csrf', 'wrong']], [['csrf', '']], [], kept] as [string, string][][]) {
      const visit = await Visit.to(make);
      const controls = visit.type('Name', 'Ada').page.post(visit.button(name));
      expect(controls).toContainEqual(['csrf', 'right']);
      asyncValidator.mockClear();
      await visit.send(controls.flatMap((control) => (control[0] === 'csrf' ? instead : [control])));
      expect(visit.outcome).toEqual({ status: 'invalid', statusCode: 403, errors: { csrf: expired } });
      expect([visit.texts, asyncValidator.mock.calls]).toEqual([['Ada'], []]);
      expect(await visit.press(name)).not.toBe('invalid');
    }
  });

  it('is checked for a script too', async () => {
    expect(await post(make(), 'cancel=cancel')).toMatchObject({ statusCode: 403 });
    expect(await post(make(), 'csrf=right&cancel=cancel')).toMatchObject({ status: 'skipped' });
  });
});

describe('the page after a post', () => {
  it('has the focus on the summary of a refusal, and not on a field that asks for it', async () => {
    const widget = { type: 'textInput', attributes: { autofocus: true } };
    const visit = await Visit.to(() => new Form(mapping({ name: string({ widget }) })));
    expect(visit.focusedName).toBe('Name');
    await visit.press('Submit');
    expect([visit.focused!.has('data-sf-summary'), visit.messages]).toEqual([true, ['Required']]);
  });

  it('says how to get back to a post that was too large', async () => {
    const form = new Form(Person);
    const request = new Request('http://127.0.0.1/', { method: 'POST', body: new URLSearchParams('name=Ada') });
    await handlePost(form, request, { maxBodySize: 1 });
    expect(await renderForm(form)).toMatch(/The Back button[^]*are larger than/);
    form.load({ name: 'Bo' });
    expect(await renderForm(form)).not.toContain('Back button');
  });
});
