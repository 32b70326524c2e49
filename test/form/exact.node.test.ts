import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { boolean, drop, integer, mapping, sequence, string } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { asBrowserPosts, restored, saved } from '../interop/json-schema/support.js';

const text = { type: 'string' };

describe.each([
  [
    'a node',
    mapping({
      name: string(),
      note: string({ missing: null }),
      width: integer({ default: 80, missing: 80 }),
      on: boolean({ missing: false }),
      tls: mapping({ port: integer({ default: 443, missing: drop }) }, { missing: drop }),
      tags: sequence(mapping({ tag: string(), rank: integer({ default: 1, missing: 1 }) }), { missing: [] }),
    }),
  ],
  [
    'a JSON Schema',
    fromJSONSchema({
      type: 'object',
      required: ['name'],
      properties: {
        name: text,
        note: { type: ['string', 'null'] },
        width: { type: 'integer', default: 80 },
        on: { type: 'boolean' },
        tls: { type: 'object', properties: { port: { type: 'integer', default: 443 } } },
        tags: { type: 'array', items: { properties: { tag: text, rank: { type: 'integer', default: 1 } } } },
      },
    }),
  ],
])('exact, with %s', (_, node) => {
  const bare = { name: 'x' };
  const blank = { name: 'x', note: null, on: false, tls: {}, tags: [] };
  const setAbsent = (absent: boolean) => (form: Form) => {
    for (const name of ['note', 'on', 'tls', 'tags']) form.get(name).setAbsent(absent);
  };
  const untick = (form: Form) => ['true', undefined].forEach((pstruct) => form.get('on').enter(pstruct));

  it.each<[string, object, (form: Form) => void, object]>([
    ['adds nothing', bare, () => {}, bare],
    ['keeps what looks blank', blank, () => {}, blank],
    ['keeps empty text', { name: 'x', note: '' }, () => {}, { name: 'x', note: '' }],
    ['removes what looks blank', blank, setAbsent(true), bare],
    ['adds what a person asks for', bare, setAbsent(false), { name: 'x', on: false, tls: {}, tags: [] }],
    ['makes a cleared value absent', { ...bare, width: 3 }, (form) => form.get('width').enter(''), bare],
    ['gives false for a box that was unticked', bare, untick, { ...bare, on: false }],
    ['opens the group around an edit', bare, (form) => form.get('tls.port').enter('1'), { ...bare, tls: { port: 1 } }],
    [
      'adds a row without defaults',
      bare,
      (form) => form.get('tags').addRow().get('tag').enter('a'),
      { ...bare, tags: [{ tag: 'a' }] },
    ],
  ])('%s, in the page, a post, a draft and a second save', (_name, appstruct, edit, expected) => {
    const open = (): Form => new Form(node, { appstruct, exact: true });
    const form = open();
    edit(form);
    expect(form.value).toStrictEqual(expected);
    expect(form.dirty).toBe(expected !== appstruct && JSON.stringify(expected) !== JSON.stringify(appstruct));
    expect(open().validate(asBrowserPosts(form))).toStrictEqual(expected);
    expect(restored(form, open()).value).toStrictEqual(expected);
    expect([saved(form).value, form.dirty]).toStrictEqual([expected, false]);
    form.reset();
    expect(form.value).toStrictEqual(expected);
  });

  it('loads the value again when it is switched', () => {
    const form: Form = new Form(node, { appstruct: bare });
    expect(form.value).toMatchObject({ width: 80, on: false });
    form.configure({ exact: true });
    expect(form.value).toStrictEqual(bare);
  });

  it.each(['{', '1', '[1]', '[[["tags"],[0,0]]]', '[[["tags"],["length",{}]]]'])(
    'takes no harm from the notes %s',
    (notes) => {
      const appstruct = { ...bare, tags: [{ tag: 'a' }, { tag: 'b' }] };
      const form = new Form(node, { appstruct, exact: true });
      expect(form.validate([...form.controls(), ['__notes__', notes]])).toStrictEqual(appstruct);
    },
  );
});

it('asks under exact for a required value that is lacking, and fills in only what nobody could enter', async () => {
  const node = mapping({
    on: boolean(),
    size: integer({ default: 1 }),
    kind: string({ default: 'k', widget: 'hidden' }),
  });
  const form = new Form(node, { exact: true });
  await form.check();
  expect(form.errors).toEqual({ on: 'Required', size: 'Required' });
});
