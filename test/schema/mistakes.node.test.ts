import * as s from 'limone-forms';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

const messagesOf = (node: s.SchemaNode, text: string) => node.safeDeserialize(text).error?.messages().map(String) ?? [];
const short = () => 'short';
const plain = () => 'plain';

describe('a list of validators', () => {
  class Both extends s.SchemaNode {
    static override schemaType = s.StringType;
    validators = [plain];
    override validator() {
      return 'short';
    }
  }
  class Replaced extends Both {
    override validators = [() => 'other'];
  }
  const later = <T>(value: T) => s.deferred(() => value);

  it.each([
    ['as validator', s.string({ validator: [short, plain] })],
    ['as validators', s.string({ validators: [short, plain] })],
    ['beside validator', s.string({ validators: [plain], validator: short })],
    ["with another library's schema", s.string({ validators: [short, z.email('plain')] })],
    ['in a class', new Both()],
    ['in a copy', s.withOptions(s.string({ validator: short, validators: [() => 'old'] }), { validators: [plain] })],
    ['of a lazy node', s.lazy(() => s.string({ validator: () => 'old' }), { validators: [short, plain] })],
    ['that is deferred', s.string({ validator: later([short, plain]) }).bind()],
    ['when both are deferred', s.string({ validators: later([plain]), validator: later(short) }).bind()],
  ])('runs %s', (_, node) => {
    expect(messagesOf(node as s.SchemaNode, 'nope')).toEqual(['short', 'plain']);
  });

  it("is replaced by a subclass's, which keeps the method", () => {
    expect(messagesOf(new Replaced(), 'nope')).toEqual(['short', 'other']);
  });

  it('passes what is valid, and is written to a document', () => {
    const node = s.string({ validators: [s.email(), s.length(1, 9)] });
    expect(messagesOf(node, 'nope')).toHaveLength(1);
    expect(node.deserialize('a@b.org')).toBe('a@b.org');
    expect(s.schemaToJSON(node).validators).toEqual([{ type: 'email' }, { type: 'length', min: 1, max: 9 }]);
  });

  it('gives a form its choices, and guards content', () => {
    const schema = s.mapping({ size: s.string({ validators: [s.oneOf(['S', 'L'])] }) });
    expect(new s.Form(schema).children[0]!.widget).toBeInstanceOf(s.SelectWidget);
    expect(() => new (s.makeContentType(schema, 'Shirt'))({ size: 'M' as never })).toThrow(s.Invalid);
  });

  it("is not mistaken for a class's child of that name", () => {
    class Rule extends s.MappingSchema {
      validators = s.string();
      override validator = () => true;
    }
    expect(new Rule().deserialize({ validators: 'x' })).toEqual({ validators: 'x' });
  });
});

describe('warnings', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const warnings = () => warn.mock.calls.map(([text]) => text);
  beforeEach(() => void warn.mockClear());
  let count = 0;

  it.each([
    [{ validatr: short }, 'Did you mean "validator"?'],
    [{ titel: 'A' }, 'Did you mean "title"?'],
    [{ missing_msg: 'A' }, 'Did you mean "missingMsg"?'],
    [{ asyncValidators: [short] }, 'Did you mean "asyncValidator"?'],
    [{ allowempty: true }, 'Did you mean "allowEmpty"?'],
    [{ max: 5 }, 'Use validator: range({ max })'],
    [{ maxlength: 5 }, 'Use validator: length({ max })'],
    [{ readOnly: true }, 'Give it to the widget'],
    [{ readonly: true }, 'readonly: true'],
    [{ label: 'A' }, 'Use title.'],
    [{ placeholder: 'A' }, 'attributes: { placeholder }'],
    [{ required: false }, 'missing: null'],
    [{ validators: ['email'] }, 'Give a list of functions'],
    [{ validator: s.oneOf([['s', 'Small']]) }, 'Use oneOf(values, { labels }).'],
    [{ validators: [s.oneOf([{ value: 's', label: 'Small' }])] }, 'Use oneOf(values, { labels }).'],
  ])('come once, with the place and the cure, for %o', (options, cure) => {
    const name = `field${count++}`;
    const schema = () => s.mapping({ rows: s.sequence(s.mapping({ [name]: s.string(options as object) })) });
    new s.Form(schema());
    new s.Form(schema().bind());
    s.makeContentType(schema(), 'Again');
    expect(warnings()).toEqual([expect.stringContaining(cure)]);
    expect(warnings()[0]).toContain(`The field "rows.*.${name}" has`);
  });

  it('leave the option as it was given', () => {
    expect(s.integer({ max: 5 })).toHaveProperty('max', 5);
    expect(s.string({ required: false }).required).toBe(true);
  });

  it("reach a variant's branches, a lazy node's target and an option that the type did not get", () => {
    const target = s.mapping({ a: new s.SchemaNode(new s.StringType(), { allowEmpty: true }) });
    new s.Form(
      s.mapping({ pay: s.variant('kind', { card: s.mapping({}, { label: 'Card' }) }), more: s.lazy(() => target) }),
    );
    expect(warnings()).toEqual([
      expect.stringContaining('The branch "card" has the option "label"'),
      expect.stringMatching(/"more.a" has the option "allowEmpty".* the constructor of its type/),
    ]);
  });

  it('come for the options of a content type, and wait for no lazy node', () => {
    const schema = s.mapping({ age: s.integer({ min: 0 }), next: s.sequence(s.lazy(() => s.mapping({}))) });
    s.makeContentType(schema, 'Page', { bases: [Object], verison: 2 } as object);
    expect(warnings()).toEqual([
      expect.stringMatching(/"Page" has the option "bases".* Give it as base/),
      expect.stringContaining('Did you mean "version"?'),
      expect.stringContaining('"age" has the option "min"'),
    ]);
  });

  it("do not come for the package's options, nor for the application's own", () => {
    class Ranged extends s.SchemaNode {
      static override schemaType = s.IntegerType;
      max = 10;
      override validator(_, value: number) {
        return value <= this.max;
      }
    }
    class Labelled extends s.MappingSchema {
      label = s.string();
      validators = s.string();
    }
    const own = { column: 'a', data: 1, game: 2, tags: [], unit: 'kg', help: '', order: 1, type: 'x', width: 3 };
    const ours = { autofocus: true, meta: 1, missingMsg: 'A', allowEmpty: true, warnings: [] };
    const schema = s.mapping({
      text: s.string({ ...own, ...ours, requiredWhen: () => false, readonlyWhen: () => false }),
      sum: s.integer({ compute: () => 1 }),
      ranged: new Ranged(),
      labelled: new Labelled(),
      pair: s.tuple([s.integer(), s.integer()], { validator: s.oneOf([[1, 2]]) as never }),
    } as never);
    new s.Form(schema);
    s.makeContentType(schema, 'Fine', { module: 'm', version: 2, migrations: { 2: (fields) => fields } });
    expect(warnings()).toEqual([]);
  });

  it('cost a server nothing after the first request', () => {
    let looks = 0;
    const schema = s.mapping({ a: s.string({ validator: s.oneOf(['a']) }) });
    const { spec } = schema.get('a').validator as s.DescribedValidator;
    Object.assign(spec.choices as unknown[], { some: () => void looks++ });
    for (let request = 0; request < 3; request++) [schema, schema.bind()].map((node) => new s.Form(node));
    expect(looks).toBe(2);
  });
});
