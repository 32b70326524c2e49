import fc from 'fast-check';
import * as sf from 'limone-forms';
import { fromJSONSchema, toJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { type Block, parseBlocks, parseSpans, type Span } from '../../src/schema/text/parse.js';
import { markdownOf } from '../../src/schema/text/node-texts.js';

const { markdown, note } = sf;

/** A short notation, in which a test can say what was read. */
function shown(parts: readonly (Span | Block)[]): string {
  const one = (part: Span | Block): string => {
    if (typeof part === 'string') return part;
    if (part.kind === 'code') return `code(${part.text})`;
    if (part.kind === 'list') return `list${part.start ?? ''}(${part.items.map(shown).join('|')})`;
    return `${part.kind === 'link' ? `link<${part.href}>` : part.kind}(${shown(part.spans)})`;
  };
  return parts.map(one).join('');
}

const wordsOf = (spans: readonly Span[]): string =>
  spans.map((span) => (typeof span === 'string' ? span : 'text' in span ? span.text : wordsOf(span.spans))).join('');

describe('Markdown', () => {
  it.each([
    ['a *b* _c_ **d** __e__', 'a emphasis(b) emphasis(c) strong(d) strong(e)', 'a b c d e'],
    ['***a***', 'emphasis(strong(a))', 'a'],
    ['*a **b** c*', 'emphasis(a strong(b) c)', 'a b c'],
    ['**[a](/b_c_d)**', 'strong(link</b_c_d>(a))', 'a'],
    ['`*a*` ``b`c``', 'code(*a*) code(b`c)', '*a* b`c'],
    ['*a `*` b*', 'emphasis(a code(*) b)', 'a * b'],
    ['[a *b*](https://x.example/p_(1) "T")', 'link<https://x.example/p_(1)>(a emphasis(b))', 'a b'],
    ['<https://x.example>', 'link<https://x.example>(https://x.example)', 'https://x.example'],
    ['[<https://x.example>](/y)', 'link</y>(https://x.example)', 'https://x.example'],
    ['![map](/map.png)', 'link</map.png>(map)', 'map'],
    ['\\*a\\* \\[b](c)', '*a* [b](c)', '*a* [b](c)'],
  ])('reads %s', (source, read, plain) => {
    expect([shown(parseSpans(source)), `${markdown(source)}`]).toEqual([read, plain]);
  });

  it.each(['first_name and last_name', '2 * 3 * 4', '*open', '[a] (b)', '<b onclick="x">&amp;</b>', 'C:\\dir'])(
    'leaves %s as it is',
    (source) => expect([parseSpans(source), markdown(source).text]).toEqual([[source], source]),
  );

  it.each([
    'javascript:alert(1)',
    'JaVaScRiPt:x',
    '\u0001javascript:x',
    'data:text/html,x',
    'vbscript:x',
    'file:///a',
    '',
  ])('makes no link to %j', (href) => expect(parseSpans(`[a](${href})`)).toEqual(['a']));

  it.each(['https://a.example', 'HTTP://a.example', 'mailto:a@b.example', 'tel:+1234', '/terms', 'terms', '#help'])(
    'links to %s',
    (href) => expect(shown(parseSpans(`[a](${href})`))).toBe(`link<${href}>(a)`),
  );

  it.each([
    ['a\r\nb\r\n\r\nc', 'paragraph(a\nb)paragraph(c)'],
    ['Bring:\n- a\n* b\nmore\n\nc', 'paragraph(Bring:)list(paragraph(a)|paragraph(b\nmore))paragraph(c)'],
    ['3. a\n   - b\n\n4. c\n- d', 'list3(paragraph(a)list(paragraph(b))|paragraph(c))list(paragraph(d))'],
    ['## Top\n```json\n*a*\n\n# b\n```\nc', 'heading(Top)code(*a*\n\n# b)paragraph(c)'],
    ['```\nopen', 'code(open)'],
  ])('reads the blocks of %j', (source, read) => expect(shown(parseBlocks(source))).toBe(read));

  it('shows the words of its plain text, whatever the marks are', () => {
    const unit = fc.constantFrom('*', '**', '_', '`', '[', '](/x)', ']', '\\', 'a', ' ', '<https://x>', '!');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 14 }), (text) => {
        expect(wordsOf(parseSpans(text)).trim()).toBe(markdown(text).text);
      }),
      { seed: 16, numRuns: 500 },
    );
  });

  it.each(['*a ', '- ', '[', '`a``', '**_', '[a]('])('gets through thousands of %j', (mark) => {
    const source = mark.repeat(2000);
    expect([parseBlocks(source).length, !!markdown(source).text]).toEqual([1, true]);
  });
});

describe("a node's title and description", () => {
  const title = markdown('*Your* name');
  const description = markdown('See [help](/help).');

  class Titled extends sf.MappingSchema {}
  it.each([
    ['a builder', () => sf.string({ title, description })],
    ['a class', () => new Titled({ title, description })],
    ['withOptions', () => sf.withOptions(sf.string(), { title, description })],
    ['bind', () => sf.string({ title: sf.deferred(() => title), description: sf.deferred(() => description) }).bind()],
    ['lazy', () => sf.lazy(() => sf.string({ description }), { title })],
    [
      'a copy',
      () =>
        sf
          .mapping({ a: sf.string({ title, description }) })
          .clone()
          .get('a'),
    ],
  ])('stay strings through %s', (_, make) => {
    const node = make() as sf.SchemaNode;
    expect([node.title, node.rawTitle, node.description]).toEqual(['Your name', 'Your name', 'See help.']);
    expect([markdownOf(node, 'title'), markdownOf(node, 'description')]).toEqual([title, description]);
  });

  it('are text again once a string is given, even one with the same words', () => {
    const node = sf.string({ title });
    expect(markdownOf(sf.withOptions(node, { title: 'Your name' }), 'title')).toBeUndefined();
    node.title = '*Other*';
    expect(new sf.Form(node).title).toBe('*Other*');
  });

  it('are translated as they were written', () => {
    const translate = (text: string) => ({ '*Your* name': '*Ihr* Name' })[text];
    expect(new sf.Form(sf.string({ title }), { translate }).title).toBe('Ihr Name');
  });

  it('refuse the JSON of Markdown in code', () => {
    expect(() => sf.string({ title: { markdown: 'a' } as never })).toThrow('as markdown("…")');
  });
});

describe('a document', () => {
  const document = {
    version: 1,
    type: 'mapping',
    children: [
      { name: 'intro', type: 'note', title: 'First', description: { markdown: '- *a*' } },
      {
        name: 'plan',
        type: 'string',
        title: { markdown: '*Plan*' },
        validators: [{ type: 'oneOf', choices: ['a', 'b'], labels: [{ markdown: '**A**' }, '*b*'] }],
        warnings: [{ type: 'noneOf', choices: ['b'], msg: 'It ends soon' }],
      },
      { name: 'size', type: 'enumeration', values: ['s'], labels: [{ markdown: '`S`' }] },
      { name: 'ok', type: 'boolean', widget: { type: 'checkbox', label: { markdown: '[Terms](/t)' } } },
      {
        name: 'pay',
        type: 'variant',
        tag: 'by',
        chooser: { title: { markdown: '*By*' }, warnings: [{ type: 'noneOf', choices: ['card'] }] },
        children: [{ name: 'card', type: 'mapping', title: { markdown: '**Card**' } }],
      },
    ],
  };

  it('is written back as it was read', () => {
    expect(sf.schemaToJSON(sf.schemaFromJSON(document))).toEqual(document);
  });

  it('is written from code', () => {
    const node = sf.mapping({
      a: note(markdown('*a*')),
      b: sf.integer({ warnings: [sf.range(1)], validator: sf.oneOf([1], { labels: [markdown('*One*')] }) }),
    });
    expect(sf.schemaToJSON(node).children).toEqual([
      { name: 'a', type: 'note', description: { markdown: '*a*' } },
      {
        name: 'b',
        type: 'integer',
        validators: [{ type: 'oneOf', choices: [1], labels: [{ markdown: '*One*' }] }],
        warnings: [{ type: 'range', min: 1 }],
      },
    ]);
  });

  it('gives choices plain labels', () => {
    const form = new sf.Form(sf.schemaFromJSON(document));
    const labels = (path: string) =>
      [...(form.get(path).widget as sf.ChoiceWidget).choices(form.get(path)).values()].map(
        ({ label, markdown: source }) => [label, source],
      );
    expect(['plan', 'size', 'pay.by'].flatMap(labels)).toEqual([
      ['A', '**A**'],
      ['*b*', undefined],
      ['S', '`S`'],
      ['Card', '**Card**'],
    ]);
  });

  it.each([
    [{ type: 'string', title: { html: 'a' } }, '(/title): expected string or { "markdown": string }.'],
    [{ type: 'string', description: { markdown: 1 } }, '(/description): expected string or'],
    [{ type: 'enumeration', values: [1], labels: [2] }, '(/labels/0): expected string, found number.'],
    [{ type: 'string', warnings: [{ type: 'lenght' }] }, '(/warnings/0/type): unknown validator "lenght"'],
    [{ type: 'sequence', children: [{ type: 'note' }] }, 'a note must be the child of a mapping.'],
  ])('refuses %j', (wrong, problem) => expect(() => sf.schemaFromJSON(wrong)).toThrow(problem));
});

describe('a note', () => {
  const schema = sf.mapping({ hello: note('Hello'), name: sf.string() }, { unknown: 'raise' });

  it('is in no value, whatever is sent under its name', () => {
    expect(schema.deserialize({ name: 'Al', hello: 'x' })).toEqual({ name: 'Al' });
    expect(schema.serialize({ name: 'Al' })).toEqual({ name: 'Al' });
    for (const exact of [false, true]) {
      const form = new sf.Form(schema, { appstruct: { name: 'Al' }, exact });
      expect([form.cstruct, form.value, form.dirty]).toStrictEqual([{ name: 'Al' }, { name: 'Al' }, false]);
      expect(form.controls().map(([name]) => name)).toEqual(['_charset_', '__formid__', 'name']);
      expect(form.validate([...form.controls(), ['hello', 'x']])).toStrictEqual({ name: 'Al' });
      expect(form.dirty).toBe(false);
    }
    expect(toJSONSchema(schema).properties).not.toHaveProperty('hello');
  });

  it('does not keep an optional group from being left blank', () => {
    const group = sf.mapping({ why: note('Optional'), city: sf.string() }, { missing: null });
    expect(new sf.Form(sf.mapping({ group })).value).toEqual({ group: null });
  });

  it('is no field of a content type', () => {
    const Person = sf.makeContentType(schema, 'Person');
    const person = new Person({ name: 'Al' });
    person.name = 'Bo';
    expect([{ ...person }, person.serialize(), 'hello' in person]).toEqual([{ name: 'Bo' }, { name: 'Bo' }, false]);
    expect(() => new Person({ name: 'Al', hello: 'x' } as never)).toThrow('Unrecognized keys');
    expect(new sf.Form(Person, { appstruct: person }).value).toEqual({ name: 'Bo' });
  });

  it('needs no name in a document', () => {
    const children = [{ type: 'note', description: 'a' }, { type: 'note' }];
    expect(sf.schemaFromJSON({ type: 'mapping', children }).deserialize({})).toEqual({});
  });

  it('is refused among rows, and its widget on a value', () => {
    expect(() => sf.sequence(note('a')).deserialize(['x'])).toThrow('must be the child of a mapping');
    expect(() => new sf.Form(sf.string({ widget: 'note' }))).toThrow('it shows only a note');
  });
});

describe('a JSON Schema', () => {
  const source = {
    type: 'object',
    properties: {
      both: { type: 'string', description: 'Plain', markdownDescription: '*Rich*' },
      one: { type: 'string', description: '*One*' },
      near: { $ref: '#/properties/both', description: 'Near' },
      odd: { type: 'string', markdownDescription: 5 },
      either: { oneOf: [{ type: 'object', markdownDescription: '*Group*' }, { type: 'array' }] },
    },
  };
  const read = (options = {}) =>
    fromJSONSchema(source, options)
      .children.slice(0, 4)
      .map((node) => [node.description, markdownOf(node, 'description')?.markdown]);

  it('has its markdownDescription read as Markdown, and by an option its description', () => {
    expect(read()).toEqual([
      ['Rich', '*Rich*'],
      ['*One*', undefined],
      ['Near', undefined],
      ['', undefined],
    ]);
    expect(read({ markdown: true })[1]).toEqual(['One', '*One*']);
    expect(read({ ui: { one: { description: { markdown: '_Own_' } } } })[1]).toEqual(['Own', '_Own_']);
    const branch = fromJSONSchema(source).get('either')!.children[1]!;
    expect(markdownOf(branch, 'description')?.markdown).toBe('*Group*');
  });

  it('is written with both', () => {
    expect(toJSONSchema(fromJSONSchema(source)).properties).toMatchObject({ both: source.properties.both });
    const written = toJSONSchema(
      sf.integer({ description: markdown('*a*'), validator: sf.oneOf([1], { labels: [markdown('*One*')] }) }),
    );
    expect(written).toMatchObject({ description: 'a', markdownDescription: '*a*', anyOf: [{ title: 'One' }] });
  });
});
