import { Form, registerWidget, TextAreaWidget, Widget } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import sample from '../../formats/document-v1.json';

const read = (document: unknown) => s.schemaFromJSON(document);
const holding = (...children: object[]) => ({ type: 'mapping', children });
const field = (node: object) => holding({ name: 'a', type: 'string', ...node });
const errorsOf = (node: s.SchemaNode, cstruct: unknown) => node.safeDeserialize(cstruct).error?.asdict() ?? {};

describe('the stored sample of version 1', () => {
  const appstruct = { name: 'Zoë', contact: '+49', comments: [{ text: 'a', replies: [{ text: 'b', replies: [] }] }] };

  it('opens as a form, and gives typed values', () => {
    const value = new Form(read(sample), { appstruct }).value as Record<string, unknown>;
    expect(value).toMatchObject({
      ...appstruct,
      bio: '',
      token: s.nil,
      age: null,
      serial: 9007199254740993n,
      height: 1.75,
      rate: '0.125',
      fee: '250.00',
      size: 'm',
      topics: new Set(['web']),
      days: [],
      pet: false,
      seat: [3, 'A'],
      payment: { kind: 'invoice' },
    });
    expect([value.arrival, value.breakfast, value.booked].map(String)).toEqual([
      '2024-02-29',
      '08:30:00',
      expect.stringMatching(/^2024-02-03T10:30:00\+01:00/),
    ]);
    expect(value).not.toHaveProperty('site');
  });

  it('applies its rules', () => {
    const node = read(sample);
    const cstruct = {
      ...(node.serialize(appstruct) as object),
      name: '',
      age: '201',
      pet: 'true',
      payment: { kind: 'card', number: '1' },
      comments: [{ text: 'a', replies: [{}] }],
    };
    expect(errorsOf(node, cstruct)).toEqual({
      name: 'Tell us your name',
      age: 'At most 200',
      petName: 'Required',
      'payment.number': expect.stringContaining('credit card'),
      'comments.0.replies.0.text': 'Required',
    });
  });
});

describe('schemaFromJSON', () => {
  it('keeps the order of children, whatever their names', () => {
    const names = ['b', '2', '1'];
    const children = names.map((name) => ({ name, type: 'mapping' }));
    expect(read(holding(...children)).children.map(({ name }) => name)).toEqual(names);
    const written = s.schemaToJSON(read({ type: 'variant', tag: 't', children }));
    expect(written.children).toEqual(children);
  });

  it('reads values by the type of their node, at any depth', () => {
    const row = holding({ name: 'on', type: 'date', format: '%d.%m.%Y' }, { name: 'tags', type: 'set' });
    const node = read({ type: 'sequence', children: [row], default: [{ on: '2024-02-03', tags: ['a'] }] });
    expect(node.serialize()).toEqual([{ on: '03.02.2024', tags: new Set(['a']) }]);
    expect(read({ type: 'date', missing: '' }).missing).toBe('');
    expect(read({ type: 'string', default: '2024-02-03' }).default).toBe('2024-02-03');
  });

  it('compares decimal bounds as decimals', () => {
    const node = read({ type: 'decimal', validators: [{ type: 'range', min: '9.50' }] });
    expect(['10', '9.5', '9.49'].map((text) => node.safeDeserialize(text).ok)).toEqual([true, true, false]);
  });

  it('matches a regex from the start, and reports all validators', () => {
    const node = read(
      field({
        validators: [
          { type: 'regex', pattern: 'b', msg: 'No b' },
          { type: 'length', max: 2 },
        ],
      }),
    );
    expect(errorsOf(node, { a: 'bc' })).toEqual({});
    expect(errorsOf(node, { a: 'abc' })).toEqual({ a: 'No b; Longer than maximum length 2' });
  });

  it('keeps a widget as a description, which a form resolves', () => {
    const node = read(field({ widget: { type: 'textArea', rows: 5 } }));
    expect(node.get('a')!.widget).toEqual({ type: 'textArea', rows: 5 });
    expect(new Form(node).get('a').widget).toBeInstanceOf(TextAreaWidget);
  });

  it('neither changes the document nor shares its data', () => {
    const document = structuredClone(sample);
    const node = read(document);
    expect(document).toEqual(sample);
    document.meta.revision++;
    expect(node.meta).toEqual(sample.meta);
  });

  it('compares a rule with a date by its ISO text, inside rows', () => {
    const row = holding(
      { name: 'on', type: 'date' },
      { name: 'why', type: 'string', when: { field: 'on', equals: '2024-02-03' } },
    );
    expect(errorsOf(read({ type: 'sequence', children: [row] }), [{ on: '2024-02-04' }, { on: '2024-02-03' }])).toEqual(
      { '1.why': 'Required' },
    );
  });

  it('treats __proto__ and constructor as ordinary names', () => {
    const node = read(
      JSON.parse(`{ "type": "mapping", "default": { "__proto__": "2024-02-03" }, "meta": { "__proto__": { "x": 1 } },
        "children": [{ "name": "__proto__", "type": "date" }, { "name": "constructor", "type": "lazy", "ref": "__proto__" }],
        "definitions": { "__proto__": { "type": "integer", "default": 1 } } }`),
    );
    for (const subject of [node, read(JSON.parse(JSON.stringify(s.schemaToJSON(node))))]) {
      expect(JSON.stringify(subject.deserialize(subject.serialize()))).toBe(
        '{"__proto__":"2024-02-03","constructor":1}',
      );
      expect(JSON.stringify(subject.meta)).toBe('{"__proto__":{"x":1}}');
    }
  });
});

describe('a wrong document', () => {
  const lazy = { type: 'lazy', ref: 'a' };

  it.each([
    [null, 'at the root: expected object, found null'],
    [{}, '(/type): expected string, found undefined'],
    [{ type: 'string', version: 2 }, 'version 2 is unknown'],
    [field({ type: 'strnig' }), 'at "a" (/children/0/type): unknown type "strnig". Did you mean "string"?'],
    [field({ type: 'constructor' }), 'unknown type "constructor"'],
    [field({ titel: 'A' }), 'at "a" (/children/0/titel): unknown option "titel". Did you mean "title"?'],
    [JSON.parse('{"type":"string","__proto__":{}}'), 'unknown option "__proto__"'],
    [field({ preparer: 'trim' }), 'unknown option "preparer"'],
    [field({ title: 1 }), '(/children/0/title): expected string, found number'],
    [field({ name: undefined }), '"name" is required'],
    [holding({ name: 'a', type: 'string' }, { name: 'a', type: 'date' }), 'two children named "a"'],
    [{ type: 'sequence', children: [] }, 'exactly one child'],
    [{ type: 'mapping', unknown: 'keep' }, 'unknown must be'],
    [
      field({ validators: [{ type: 'lenght' }] }),
      '(/children/0/validators/0/type): unknown validator "lenght". Did you mean "length"?',
    ],
    [field({ validators: [{ type: 'length', mx: 1 }] }), 'Did you mean "max"?'],
    [
      field({ validators: [{ type: 'regex', pattern: '(' }] }),
      '(/children/0/validators/0): Invalid regular expression',
    ],
    [field({ type: 'integer', validators: [{ type: 'email' }] }), '"email" checks text only'],
    [field({ type: 'date', default: '3.2.2024' }), '(/children/0/default): Invalid date. Write "3.2.2024" as ISO'],
    [{ type: 'tuple', default: [1] }, '(/default): expected 0 members'],
    [field({ missing: { $: 'dorp' } }), 'Did you mean "drop"?'],
    [field({ asyncValidator: { type: 'nobody' } }), 'unknown validator "nobody"'],
    [field({ when: { field: 'b' } }), 'The condition of "a" names "b"'],
    [field({ when: { field: 'a' } }), 'is circular'],
    [field({ when: { field: 'a', equal: 1 } }), 'is malformed'],
    [{ type: 'variant', tag: 't', children: [{ name: 'a', type: 'string' }] }, 'a branch must be a mapping'],
    [lazy, 'unknown definition "a"'],
    [{ ...lazy, definitions: { a: lazy } }, 'cannot be lazy itself'],
  ])('is refused with the place and the cause (%#)', (document, text) => {
    expect(() => read(document)).toThrow(s.SchemaDocumentError);
    expect(() => read(document)).toThrow(text);
  });

  it('gets a short message for a long name', () => {
    const long = 'x'.repeat(10_000);
    expect(() => read(field({ name: long, [long]: 1 }))).toThrow(/^.{1,700}$/);
  });

  it.each([
    ['textarea', /"rows\.\*".*Did you mean "textArea"\?/],
    [{ type: 'textArea', row: 2 }, /"rows\.\*".*Did you mean "rows"\?/],
    [{ type: 'textInput', attributes: { onfocus: 'run()' } }, /"onfocus" is refused/],
  ])('with the widget %j is refused by a form, before there are rows', (widget, text) => {
    const node = read(holding({ name: 'rows', type: 'sequence', children: [{ type: 'string', widget }] }));
    expect(() => new Form(node)).toThrow(text);
  });
});

describe('limits', () => {
  function nest(levels: number, inner: object, wrap: (inner: object) => object): object {
    while (levels--) inner = wrap(inner);
    return inner;
  }
  const nodes = (levels: number) =>
    nest(levels, { name: 'a', type: 'string' }, (child) => ({ name: 'a', ...holding(child) }));
  const wide = (count: number) => ({
    type: 'mapping',
    children: Array.from({ length: count - 1 }, (_, pos) => ({ name: `f${pos}`, type: 'string' })),
  });

  it('allow 100 levels', () => {
    expect(s.schemaToJSON(read(nodes(100)))).toEqual({ version: 1, ...nodes(100) });
  });

  it.each([
    ['nodes', () => nodes(101)],
    ['many nodes', () => nodes(50_000)],
    ['meta', () => field({ meta: nest(50_000, {}, (a) => [a]) })],
    ['a rule', () => field({ when: nest(50_000, { field: 'b' }, (not) => ({ not })) })],
    [
      'validators',
      () => field({ validators: [nest(50_000, { type: 'email' }, (a) => ({ type: 'any', validators: [a] }))] }),
    ],
  ])('refuse deeper %s', (_, make) => {
    expect(() => read(make())).toThrow('the limit "depth" is 100');
  });

  it('allow 100,000 nodes and no more', { timeout: 60_000 }, () => {
    expect(read(wide(100_000)).children).toHaveLength(99_999);
    expect(() => read(wide(100_001))).toThrow('the limit "nodes" is 100000');
  });

  it('can be changed', ({ onTestFinished }) => {
    onTestFinished(() => void (s.limits.nodes = 100_000));
    s.limits.nodes = 3;
    expect(() => read(wide(4))).toThrow('the limit "nodes" is 3');
  });
});

describe('what an application registers', () => {
  it('may be a type, a validator or a widget', () => {
    class ShoutType extends s.StringType {
      static override readonly optionNames = ['allowEmpty', 'mark'];
      override deserialize(_: s.SchemaNode, cstruct: unknown) {
        return `${cstruct}${(this.options as { mark: string }).mark}`;
      }
    }
    class StarsWidget extends Widget {}
    s.registerType('shout', ShoutType);
    s.registerValidator(
      'startsWith',
      ({ text }: { text: string }) =>
        (_, value: string) =>
          value.startsWith(text),
      ['text'],
    );
    registerWidget('stars', StarsWidget);
    const document = field({
      type: 'shout',
      mark: '!',
      widget: 'stars',
      validators: [{ type: 'startsWith', text: 'a' }],
    });
    const node = read(document);
    expect(node.deserialize({ a: 'ah' })).toEqual({ a: 'ah!' });
    expect(errorsOf(node, { a: 'oh' })).toEqual({ a: 'Invalid value' });
    expect(new Form(node).get('a').widget).toBeInstanceOf(StarsWidget);
    expect(s.schemaToJSON(node)).toEqual({ version: 1, ...document });
    expect(() => read(field({ validators: [{ type: 'startsWith', txt: 'a' }] }))).toThrow('Did you mean "text"?');
  });

  it('may be an async check, which no synchronous call skips', async () => {
    const free = s.registerAsyncValidator(
      'free',
      ({ taken }: { taken: string }) =>
        async (_, name) =>
          name !== taken || 'Taken',
    );
    const document = field({ asyncValidator: { type: 'free', taken: 'root' } });
    const node = read(document);
    expect(await node.deserializeAsync({ a: 'ann' })).toEqual({ a: 'ann' });
    expect(await node.deserializeAsync({ a: 'root' }).catch((error: s.Invalid) => error.asdict())).toEqual({
      a: 'Taken',
    });
    expect(() => node.deserialize({ a: 'ann' })).toThrow('has an async validator');
    expect(s.schemaToJSON(s.mapping({ a: s.string({ asyncValidator: free({ taken: 'root' }) }) }))).toEqual({
      version: 1,
      ...document,
    });
  });
});
