import { Form } from 'limone-forms/form';
import { fromJSONSchema, fromStandardSchema } from 'limone-forms/json-schema';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

// What an application gives beside a schema: other documents, and settings by path.

const text = { type: 'string' };
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const takes = (node, ...values: unknown[]) => values.map((value) => node.safeDeserialize(value).ok);

describe('a $ref to another document', () => {
  const short = { ...text, maxLength: 2 };

  it.each([
    ['its address', { $ref: 'https://example.org/a.json' }, { 'https://example.org/a.json': short }],
    ['a relative address', { $ref: './a.json#/$defs/x' }, { 'a.json': { $defs: { x: short } } }],
    ['its $id', { $ref: 'urn:x:a' }, { any: { $id: 'urn:x:a', ...short } }],
    ['an anchor', { $ref: 'a.json#x' }, { 'a.json': { $id: 'urn:x:a', $defs: { x: { $anchor: 'x', ...short } } } }],
    ['a chain', { $ref: 'lib/a.json' }, { 'lib/a.json': { $ref: 'b.json' }, 'lib/b.json': short, 'b.json': {} }],
  ])('is found in schemas by %s', (_, v, schemas) => {
    for (const more of [{}, { $id: 'https://example.org/s/root.json' }]) {
      expect(takes(fromJSONSchema(object({ v }, more), { schemas }), { v: 'ab' }, { v: 'abc' })).toEqual([true, false]);
    }
  });

  it('names the cure, and the document that has a mistake', () => {
    expect(() => fromJSONSchema({ $ref: 'a.json' })).toThrow('Give it by schemas or load.');
    expect(() => fromJSONSchema({ $ref: 'a.json' }, { schemas: { 'a.json': { type: 'txt' } } })).toThrow(
      'a.json#/type',
    );
  });

  it('is loaded once, and only if it is reached and not given', async () => {
    const documents = {
      '../a.json': object({ b: { $ref: 'b.json' } }),
      '../b.json': object({ a: { $ref: 'a.json' } }),
    };
    const load = vi.fn(async (address: string) => documents[address]);
    const refs = { a: { $ref: '../a.json' }, again: { $ref: '../a.json' }, c: { $ref: 'c.json' } };
    const schema = object(refs, { $defs: { unused: { $ref: 'd.json' } } });
    const node = await fromJSONSchema(schema, { load, schemas: { 'c.json': short } });
    expect(load.mock.calls).toEqual([['../a.json'], ['../b.json']]);
    expect(takes(node, { a: { b: { a: {} } } }, { a: { b: { a: 1 } } })).toEqual([true, false]);
  });

  it('reports one that load does not have, or fails on', async () => {
    const schema = object({ v: { $ref: 'a.json' } });
    const onUnsupported = vi.fn();
    await fromJSONSchema(schema, { load: () => undefined, onUnsupported });
    expect(onUnsupported).toHaveBeenCalledOnce();
    const load = () => Promise.reject(new Error('HTTP 404'));
    await expect(fromJSONSchema(schema, { load, base: 'https://example.org/s/root.json' })).rejects.toThrow(
      'at #/properties/v/$ref: "https://example.org/s/a.json" could not be loaded: HTTP 404',
    );
  });
});

describe('ui', () => {
  const schema = object({
    name: text,
    'editor.font': text,
    id: { ...text, readOnly: true },
    tags: { type: 'array', items: text },
    env: { type: 'object', additionalProperties: text },
    owner: { anyOf: [text, object({ email: text })] },
    parent: { $ref: '#' },
  });
  const formWith = (ui, appstruct = {}) => new Form(fromJSONSchema(schema, { ui }), { exact: true, appstruct });

  it('sets titles and widgets by the paths of the JSON', () => {
    const ui = {
      'editor.font': { title: 'Font' },
      id: { widget: 'textArea' },
      'tags.*': { widget: 'textArea' },
      'env.*': { title: 'Setting' },
      'owner.email': { description: 'For alerts' },
    };
    const form = formWith(ui, { tags: ['a'], env: { A: 'b' } });
    expect([
      form.get('editor.font').title,
      form.get('id').viewOnly,
      form.get('tags.0').widget.tag,
      form.get('env.__entries__.0.value').title,
      form.get('owner.option2.email').description,
    ]).toEqual(['Font', true, 'sf-text-area', 'Setting', 'For alerts']);
  });

  it('changes one level of a schema that holds itself', () => {
    const form = formWith({ 'parent.parent.name': { title: 'Grandparent' } });
    const titles = [0, 1, 2, 3].map((depth) => form.get(`${'parent.'.repeat(depth)}name`).title);
    expect(titles).toEqual(['Name', 'Name', 'Grandparent', 'Name']);
  });

  it('orders the fields, and not the keys that are saved', () => {
    const form = formWith({ '': { order: ['tags', '*', 'name'] } }, { name: 'a', tags: [] });
    expect(form.children.map(({ name }) => name).join()).toBe('tags,editor.font,id,env,owner,parent,name');
    expect(JSON.stringify(form.value)).toBe('{"name":"a","tags":[]}');
  });

  it('serves a Standard Schema too', () => {
    const node = fromStandardSchema(z.object({ a: z.string() }), { ui: { a: { title: 'First' } } });
    expect(node.get('a')!.title).toBe('First');
  });

  it.each([
    [{ 'owner.mail': {} }, 'ui, at "owner.mail": there is no such field. Did you mean "owner.email"?'],
    [{ name: { titel: 'x' } }, 'Did you mean "title"?'],
    [{ name: { order: [] } }, 'only an object has an order'],
    [{ '': { order: ['nam'] } }, 'order names no field "nam"'],
    [{ name: 'textArea' }, 'expected an object'],
  ])('refuses %j', (ui, text) => {
    expect(() => formWith(ui)).toThrow(text);
  });
});
