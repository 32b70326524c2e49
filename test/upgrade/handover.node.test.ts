import * as sf from 'limone-forms';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { handlePost, renderForm } from 'limone-forms/server';
import { describe, expect, it } from 'vitest';
import { pack, unpack } from '../../src/form/handover/pack.js';

const scriptsOf = (html: string) =>
  [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, json]) => JSON.parse(json!));
const sendsSchema = async (form: sf.Form, options?: { schema: boolean }) =>
  !scriptsOf(await renderForm(form, options)).at(-1).outline;

const secret = (options = {}) => sf.string({ widget: 'password', ...options });

describe('no secret is in the HTML', () => {
  const box = (view: sf.View) => sf.html`<input type="password" ${sf.control(view)} .value=${view.text} />`;
  const Tree: sf.SchemaNode = sf.mapping({ key: secret(), more: sf.lazy(() => Tree, { missing: sf.drop }) });
  const password = { type: 'string', format: 'password' };
  const object = (properties: object, more?: object) => ({ type: 'object', properties, ...more });
  const json = (schema: object) => sf.mapping({ a: fromJSONSchema(schema) });

  it.each<[string, unknown, unknown]>([
    ['that was loaded', secret(), 'S3CRET'],
    ['that is displayed again', secret({ widget: { type: 'password', redisplay: true } }), 'S3CRET'],
    ['that is a default', secret({ default: 'S3CRET' }), undefined],
    ['of a card', sf.string({ widget: { type: 'textInput', attributes: { autocomplete: 'cc-number' } } }), 'S3CRET'],
    ['that only a template knows of', sf.string({ widget: { type: 'textInput', template: box } }), 'S3CRET'],
    ['in a row', sf.sequence(secret()), ['S3CRET']],
    ['in a tuple', sf.tuple({ x: sf.string(), y: secret() }), ['x', 'S3CRET']],
    [
      'in a hidden field',
      sf.mapping({ on: sf.boolean(), y: secret({ when: { field: 'on' } }) }),
      { on: false, y: 'S3CRET' },
    ],
    ['deep in a tree', Tree, { key: 'S3CRET', more: { key: 'S3CRET', more: { key: 'S3CRET' } } }],
    ['in JSON', json(object({ k: password })), { a: { k: 'S3CRET' } }],
    ['in JSON of the wrong type', json(object({ k: password })), { a: { k: ['S3CRET'] } }],
    ['in a JSON list', json({ type: 'array', items: password }), { a: ['S3CRET'] }],
    ['among other properties', json(object({}, { additionalProperties: password })), { a: { k: 'S3CRET' } }],
    ['in a union', json({ anyOf: [object({ k: password }), { type: 'integer' }] }), { a: { k: 'S3CRET' } }],
    [
      'in a JSON branch that is hidden',
      json(object({ on: { type: 'boolean' } }, { if: object({ on: { const: true } }), then: object({ k: password }) })),
      { a: { on: false, k: 'S3CRET' } },
    ],
  ])('%s', async (_, node, value) => {
    const form = new sf.Form(sf.mapping({ name: sf.string(), answer: node as sf.SchemaNode }), {
      appstruct: { name: 'Ada', answer: value },
    });
    const html = await renderForm(form);
    expect(html).not.toContain('S3CRET');
    expect(scriptsOf(html).at(-1).start.name).toBe('Ada');
  });

  it('that was posted, nor the owner of an upload', async () => {
    const scan = sf.fileData({ missing: null, widget: { type: 'fileUpload', owner: 'S3CRET', tmpstore: null } });
    const form = new sf.Form(
      sf.mapping({ name: sf.string(), key: secret({ widget: { type: 'password', redisplay: true } }), scan }),
    );
    await handlePost(form, new URLSearchParams({ name: '', key: 'S3CRET' }));
    expect(await renderForm(form)).not.toContain('S3CRET');
    expect(await sendsSchema(form)).toBe(true);
  });

  it('but the text of a field that only shares its name with one is', async () => {
    const schema = sf.variant('kind', {
      open: sf.mapping({ code: sf.string() }),
      shut: sf.mapping({ code: secret() }),
    });
    const startOf = async (kind: string) =>
      scriptsOf(await renderForm(new sf.Form(schema, { appstruct: { kind, code: 'x1' } }))).at(-1).start;
    expect(await startOf('open')).toEqual({ kind: 'open', code: 'x1' });
    expect(JSON.stringify(await startOf('shut'))).not.toContain('x1');
  });
});

it('lets no text end a script', async () => {
  const text = '</script><!-- <script> &amp; \u2028';
  const form = new sf.Form(sf.mapping({ a: sf.string({ title: text }) }), { appstruct: { a: text } });
  form.setErrors({ a: text });
  const [document, handover, ...rest] = scriptsOf(await renderForm(form));
  expect([document.children[0].title, handover.start.a, handover.changes.members[0].errors, rest]).toEqual([
    text,
    text,
    [text],
    [],
  ]);
});

it('sends a schema only where the page would get the same one', async () => {
  const plain = () => sf.mapping({ a: sf.string() });
  const json = (options?: object) => fromJSONSchema({ type: 'object', properties: { a: { type: 'string' } } }, options);
  const withTemplate = new sf.Form(plain());
  withTemplate.setWidgets({ a: { type: 'textInput', template: () => sf.nothing } });
  const changed = json();
  changed.children[0]!.validator = () => undefined;
  const sanitized = sf.string({ widget: new sf.RichTextWidget({ sanitize: (html) => html }) });
  for (const schema of [plain(), json(), sf.mapping({ sanitized })])
    expect(await sendsSchema(new sf.Form(schema))).toBe(true);
  const withCode = [
    new sf.Form(sf.mapping({ a: sf.string({ validator: () => undefined }) })),
    new sf.Form(plain(), { translate: (text) => text }),
    new sf.Form(json({ formats: { x: /x/ } })),
    new sf.Form(changed),
    withTemplate,
  ];
  for (const form of withCode) expect(await sendsSchema(form)).toBe(false);
  expect(await sendsSchema(new sf.Form(plain()), { schema: false })).toBe(false);
});

it('sends a schema as it is now, though it has been drawn before', async () => {
  const values = ['a'];
  const schema = sf.mapping({ a: sf.string({ widget: { type: 'select', values } }) });
  const sent = async () => scriptsOf(await renderForm(new sf.Form(schema)))[0].children;
  await sent();
  values.push('b');
  expect((await sent())[0].widget.values).toEqual(['a', 'b']);
  schema.children[0]!.description = 'New';
  expect((await sent())[0].description).toBe('New');
});

it('writes all that a cstruct may hold as JSON', () => {
  const cstruct = {
    a: [sf.nil, sf.drop, null, undefined, NaN, 1n],
    b: new Set(['x']),
    c: new Date(5),
    d: { $: ['nil'] },
  };
  const withProto = { ...cstruct, e: JSON.parse('{"__proto__": "x"}') };
  expect(unpack(JSON.parse(JSON.stringify(pack(withProto))))).toStrictEqual(withProto);
  expect(() => pack({ a: new Map() })).toThrow(TypeError);
});
