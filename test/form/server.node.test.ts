import { Button, Form, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { controlsOf, failureOf, overTheWire } from '../support/posts.js';

const { boolean, integer, mapping, sequence, string } = sf;
const Person = mapping({ name: string(), ages: sequence(integer()) });
const ada = { name: 'Ada', ages: ['36'] };
const pairs = controlsOf(ada) as [string, string][];

describe('Form.validate', () => {
  const data = new FormData();
  for (const [name, value] of pairs) data.append(name, value);

  it.each([
    ['FormData', data],
    ['URLSearchParams', new URLSearchParams(pairs)],
    ['pairs', pairs],
    ['an iterator', pairs.values()],
  ])('takes %s', (_, controls) => {
    expect(new Form(Person).validate(controls)).toEqual({ name: 'Ada', ages: [36] });
  });

  it('sends an object to validatePstruct, which takes it', () => {
    expect(() => new Form(Person).validate(ada as never)).toThrow(/validatePstruct/);
    expect(new Form(Person).validatePstruct(ada)).toEqual({ name: 'Ada', ages: [36] });
  });

  it("refuses a body parser's object, whose rows are lost, and tells the developer alone what to do", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const lenient = mapping({ name: string(), ages: sequence(integer(), { missing: [] }) });
    const post = () => failureOf(() => new Form(lenient).validatePstruct(Object.fromEntries(pairs)));
    expect(post().errors).toEqual({ '': 'The form data is broken at control 3: "__start__"' });
    expect(post().message).toContain('validate(new URLSearchParams(text))');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('still has markers')]]);
    warn.mockRestore();
  });

  it('finds its form in a subcontrol', () => {
    const controls = controlsOf({ name: 'Other', person: ada });
    expect(new Form(Person).validate(controls, { subcontrol: 'person' }).name).toBe('Ada');
    const { errors } = failureOf(() => new Form(Person).validate(controls, { subcontrol: 'constructor' }));
    expect(errors).toHaveProperty('name', 'Required');
  });

  it('throws the messages, the input and the form', () => {
    const form = new Form(Person);
    const failure = failureOf(() => form.validate(controlsOf({ name: 'Ada', ages: ['1', 'x'] })));
    expect(failure.errors).toEqual({ 'ages.1': '"x" is not a number' });
    expect(failure.error.asdict()).toEqual(failure.errors);
    expect(failure.cstruct).toEqual({ name: 'Ada', ages: ['1', 'x'] });
    expect(failure.field).toBe(form);
  });

  it('reports broken markers on the form itself', () => {
    const { errors } = failureOf(() => new Form(Person).validate([['__end__', '']]));
    expect(errors['']).toMatch(/broken at control 1/);
  });

  it('shares nothing between the forms of one schema, or the posts to one form', () => {
    const [first, second] = [new Form(Person), new Form(Person)];
    failureOf(() => first.validate(controlsOf({ name: 'Secret', ages: ['x'] })));
    expect([second.errors, second.get('name').pstruct]).toEqual([{}, '']);
    expect(failureOf(() => first.validate(controlsOf({ ages: [] }))).errors).toEqual({ name: 'Required' });
  });
});

describe('Form.validateAsync', () => {
  const gates = new Map<string, () => void>();
  const schema = mapping({
    user: string({
      async asyncValidator(node, user) {
        await new Promise<void>((open) => gates.set(user, open));
        if (user === 'taken') throw new sf.Invalid(node, 'Taken');
      },
    }),
  });

  it('is the only way to validate a schema with async checks', () => {
    expect(() => new Form(schema).validate([])).toThrow(/validateAsync/);
  });

  it('gives each of two overlapping posts its own result', async () => {
    const form = new Form(schema);
    const refused = form.validateAsync([['user', 'taken']]).catch((error) => error);
    const accepted = form.validateAsync([['user', 'free']]);
    await expect.poll(() => gates.size).toBe(2);
    gates.get('free')!();
    expect(await accepted).toEqual({ user: 'free' });
    gates.get('taken')!();
    expect(await refused).toBeInstanceOf(ValidationFailure);
    expect(await refused).toMatchObject({ errors: { user: 'Taken' }, cstruct: { user: 'taken' } });
  });
});

describe('values that a person cannot change', () => {
  const kinds = {
    'view-only': { type: 'default', readonly: true },
    readonly: { type: 'default', attributes: { readonly: true } },
    disabled: { type: 'default', attributes: { disabled: true } },
  };

  describe.each(Object.entries(kinds))('%s', (_, widget) => {
    const schema = mapping({
      id: integer({ widget }),
      owner: mapping({ role: string() }, { widget }),
      tags: sequence(string(), { widget }),
      name: string(),
    });
    const appstruct = { id: 7, owner: { role: 'guest' }, tags: ['a'], name: 'Ada' };

    it('stay what the server loaded, whether changed or left out', () => {
      const changed = controlsOf({ id: '8', owner: { role: 'admin' }, tags: ['b', 'c'], name: 'Bo' });
      for (const controls of [changed, [['name', 'Bo']]])
        expect(new Form(schema, { appstruct }).validate(controls)).toEqual({ ...appstruct, name: 'Bo' });
    });
  });

  it.each(['view-only', 'disabled'] as const)('cannot be given to a %s field that has none', (kind) => {
    const schema = mapping({ role: string({ widget: kinds[kind], missing: 'guest' }) });
    expect(new Form(schema).validate([['role', 'admin']])).toEqual({ role: 'guest' });
  });

  it.each([
    ['a number', integer({ widget: kinds.readonly }), [1, 2, 3]],
    ['a checkbox', boolean({ widget: kinds.readonly }), [true, true, false]],
    ['lines', string({ widget: { type: 'textArea', readonly: true } }), ['a\n1', 'a\n2', 'a\n3']],
    ['a file', sf.fileData({ widget: kinds['view-only'] }), ['1', '2', '3'].map((uid) => ({ filename: 'f', uid }))],
  ])('follow rows that were moved and removed: %s', async (_, key, keys) => {
    const schema = mapping({ rows: sequence(mapping({ key, note: string() })) });
    const rows = keys.map((one, pos) => ({ key: one, note: `note ${pos}` }));
    const page = new Form(schema, { appstruct: { rows } });
    page.get('rows').removeRow(0);
    page.get('rows').moveRow(1, 0);
    const result = new Form(schema, { appstruct: { rows } }).validate(await overTheWire(page));
    expect(result).toEqual({ rows: [rows[2], rows[1]] });
  });
});

describe('limits', () => {
  const Rows = mapping({ rows: sequence(integer()) });

  it('validates 100,000 rows, and refuses one more', () => {
    const rows = Array<string>(100_000).fill('1');
    expect(new Form(Rows).validate(controlsOf({ rows })).rows).toHaveLength(100_000);
    const tooMany = { rows: [...rows, '1'] };
    expect(failureOf(() => new Form(Rows).validate(controlsOf(tooMany))).errors['']).toMatch('"rows" is 100000');
    expect(failureOf(() => new Form(Rows).validatePstruct(tooMany)).errors['']).toMatch('"rows" is 100000');
  });

  it('refuses a post that takes a recursive schema too deep, at any depth', () => {
    const Chain: sf.SchemaNode = mapping({
      inner: mapping({ deeper: mapping({ note: string({ missing: '' }) }) }),
      next: sf.lazy(() => Chain, { missing: sf.drop }),
    });
    const chain = (depth: number): object =>
      Array(depth)
        .fill(0)
        .reduce((next) => ({ next }), { inner: { deeper: { note: 'end' } } });
    expect(new Form(Chain).validate(controlsOf(chain(90)))).toHaveProperty('next.next.inner.deeper.note', '');
    for (const depth of [99, 100, 101, 50_000])
      expect(failureOf(() => new Form(Chain).validatePstruct(chain(depth))).message).toMatch('"depth" is 100');
  });
});

describe('csrfToken', () => {
  const schema = mapping({ csrf_token: sf.csrfToken(), name: string({ missing: '' }) });
  const csrfToken = 'right-token';
  const bound = schema.bind({ csrfToken });
  const expired = { csrf_token: 'The form has expired. Reload the page and try again' };

  it("posts the session's token whatever was loaded, and accepts it", () => {
    const page = new Form(bound, { appstruct: { csrf_token: 'old', name: 'Ada' } });
    expect(new Form(bound).validate(page.controls())).toEqual({ csrf_token: csrfToken, name: 'Ada' });
    expect(page.get('csrf_token').widget.secret).toBe(true);
  });

  it.each([undefined, '', 'right-toke', 'right-token2', 'right-token\0', 'Right-token'])('refuses %j', (given) => {
    for (const options of [{}, { readonly: true }, { disabled: true }]) {
      const failure = failureOf(() =>
        new Form(bound, options).validate(given === undefined ? [] : [['csrf_token', given]]),
      );
      expect(failure.errors).toEqual(expired);
      expect(`${failure.message} ${JSON.stringify([failure, failure.error])}`).not.toMatch(/ight-toke/);
    }
  });

  it('finds the token where it is told to', () => {
    const token = ({ session }: { session: { token: string } }): string => session.token;
    const own = mapping({ check: sf.csrfToken({ token }) }).bind({ session: { token: 'abc' } });
    expect(own.deserialize({ check: 'abc' })).toEqual({ check: 'abc' });
    expect(own.safeDeserialize({ check: 'abd' }).ok).toBe(false);
  });

  it('cannot be used without a token', () => {
    expect(() => new Form(schema)).toThrow(sf.UnboundDeferredError);
    expect(() => schema.bind({ csrfToken: '' })).toThrow(/bound to no token/);
  });
});

describe('Button', () => {
  it.each([
    ['save draft', { name: 'save_draft', title: 'Save Draft', value: 'save_draft', type: 'submit', validate: true }],
    ['cancel', { type: 'submit', validate: false }],
    ['reset', { type: 'reset' }],
    [{ link: '/back' }, { type: 'link', link: '/back' }],
    [{ link: ' java\nscript:alert(1)' }, { type: 'link', link: undefined }],
  ])('is made from %j', (given, expected) => {
    expect(new Button(given)).toMatchObject(expected);
  });

  it('refuses an unknown type, and a handler', () => {
    expect(() => new Button({ type: 'sumbit' as never })).toThrow(/"sumbit"/);
    expect(() => new Button({ attributes: { onclick: 'x' } })).toThrow(/"onclick"/);
  });
});
