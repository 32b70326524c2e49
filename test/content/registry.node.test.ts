import { readFileSync } from 'node:fs';
import { dumps, importContentTypes, loads, makeContentType, Registry } from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import * as pets from './models/pets.js';
import { makeJack, Person, PersonSchema, refusal } from './person.js';

let registry: Registry;
beforeEach(() => void (registry = new Registry()));
afterEach(() => registry.unhookImport());

describe('a registry', () => {
  it('keeps types by name', () => {
    registry.registerContentType(Person);
    expect([registry.getContentType('Person'), registry.getContentType('constructor')]).toEqual([Person, undefined]);
    const Newer = registry.registerContentType(makeContentType(PersonSchema, 'Person'));
    expect(registry.getContentTypes()).toEqual([Newer]);
    expect(() => registry.registerContentType(PersonSchema as never)).toThrow('needs a class');
  });

  it('scans a module, and a glob that is eager or not', async () => {
    const found = [pets.Cat, Person];
    expect(registry.scan(pets)).toEqual(found);
    expect(registry.getContentTypes()).toEqual(found);
    expect(new Registry().scan(import.meta.glob('./models/*.ts', { eager: true }))).toEqual(found);
    expect(await new Registry().scan(import.meta.glob('./models/*.ts'))).toEqual(found);
    expect(() => registry.scan({ Person, Other: makeContentType(PersonSchema, 'Person') })).toThrow(
      'two content types',
    );
  });

  it('publishes its live types until it is unhooked', () => {
    registry.registerContentType(Person);
    registry.hookImport();
    const types = importContentTypes('__limone__');
    const Later = registry.registerContentType(makeContentType(PersonSchema, 'Later'));
    expect([types.Person, types.Later, Person.module, Later.module]).toEqual([
      Person,
      Later,
      '__limone__',
      '__limone__',
    ]);
    expect(() => new Registry().hookImport()).toThrow('Another registry has the module "__limone__"');
    registry.unhookImport();
    expect(() => importContentTypes()).toThrow('There is no module "__limone__"');
  });

  it('keeps its types apart from another’s of the same name', () => {
    const other = new Registry();
    const Other = other.registerContentType(makeContentType(PersonSchema, 'Person'));
    registry.registerContentType(Person);
    registry.hookImport('a');
    other.hookImport('b');
    const both = loads(dumps([makeJack(), new Other(makeJack())])) as object[];
    other.unhookImport();
    expect(both.map(({ constructor }) => constructor)).toEqual([Person, Other]);
  });
});

describe('dumps and loads', () => {
  it('need the type to be found', () => {
    const jack = makeJack();
    expect(() => dumps({ boss: jack })).toThrow('dumps: "boss" is a "Person", which no hooked registry has.');
    expect(() => dumps(jack, { registry })).toThrow('which the registry lacks');
    registry.registerContentType(Person);
    registry.hookImport();
    const text = dumps(jack);
    const again = loads(text) as typeof jack;
    expect([again === jack, again instanceof Person, again.serialize()]).toEqual([false, true, jack.serialize()]);
    registry.unhookImport();
    expect(() => loads(text)).toThrow('"Person" of the module "__limone__", which is not registered and hooked');
    expect(loads(text, { registry })).toEqual(jack);
    expect(refusal(() => loads(text.replace('52', '300'), { registry }))).toHaveProperty('age');
  });

  it('open the sample of version 1, and write it again', () => {
    const shapes = { square: { sides: 4 } };
    const link = new s.SchemaNode<URL>({
      serialize: (_, url) => String(url),
      deserialize: (_, text) => new URL(text as string),
    });
    const schema = s.mapping({
      at: s.dateTime(),
      day: s.date(),
      time: s.time(),
      price: s.decimal(),
      big: s.integer({ big: true }),
      zero: s.float(),
      none: s.string({ missing: null }),
      absent: s.string({ missing: s.drop }),
      unset: s.string({ missing: s.nil }),
      pair: s.tuple([s.boolean(), s.string({ missing: s.drop })]),
      tags: s.set(),
      $: s.mapping({ ['__proto__']: s.string(), $link: link }),
      shape: s.globalObject(shapes),
      others: s.list(),
    });
    const Sample = registry.registerContentType(makeContentType(schema, 'Sample'));
    registry.registerContentType(pets.Cat);
    registry.hookImport('samples');
    const text = readFileSync(new URL('../formats/dumps-v1.json', import.meta.url), 'utf8');
    const sample = loads(text) as InstanceType<typeof Sample>;
    expect(sample).toBeInstanceOf(Sample);
    const { at, day, time, $, ...rest } = sample.appstruct();
    expect([at, day, time, $.$link, $['__proto__']].map(String)).toEqual([
      '2024-10-27T02:30:00.000000001+01:00[Europe/Berlin]',
      '2024-02-29',
      '09:05:00',
      'https://example.com/',
      'own',
    ]);
    expect($.$link).toBeInstanceOf(URL);
    expect(rest.shape).toBe(shapes.square);
    expect(rest).toStrictEqual({
      price: '1.50',
      big: 2n ** 70n,
      zero: -0,
      none: null,
      unset: s.nil,
      pair: [true, undefined],
      tags: new Set(['b', 1]),
      shape: shapes.square,
      others: [new pets.Cat({ name: 'Tom' }), Float64Array.of(1.5, NaN), new Date(0)],
    });
    expect(JSON.parse(dumps(sample))).toEqual(JSON.parse(text));
  });

  it('name what cannot be written', () => {
    const circle: unknown[] = [];
    circle.push(circle);
    expect(() => dumps({ a: [{ file: new Blob([]) }] })).toThrow('"a.0.file" is a Blob, which cannot be written');
    for (const value of [() => {}, Symbol(), new Map(), new Date(NaN)])
      expect(() => dumps(value)).toThrow('cannot be written');
    expect(() => dumps(circle)).toThrow('is circular');
  });

  it.each([
    ['{', 'not JSON'],
    ['null', 'not written by dumps'],
    ['{"limone":1}', 'not written by dumps'],
    ['{"limone":2}', 'format version 2'],
    ['{"limone":1,"value":{"a":{"$":"Function","value":"1"}}}', '"a" is no valid "Function"'],
    ['{"limone":1,"value":{"$":"bigint","value":""}}', 'no valid "bigint"'],
    ['{"limone":1,"value":{"$":"Temporal.PlainDate","value":"x"}}', 'no valid "Temporal.PlainDate"'],
    ['{"limone":1,"value":{"$":"Uint8Array","value":1e9}}', 'no valid "Uint8Array"'],
    [`{"limone":1,"value":${'['.repeat(400)}${']'.repeat(400)}}`, 'nests too deeply'],
  ])('refuse bad text: case %#', (text, problem) => {
    expect(() => loads(text)).toThrow(problem);
  });
});
