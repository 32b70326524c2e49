import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { contentOf, contentType, isContent, isContentType, makeContentType } from 'limone-forms/content';
import { drop, integer, mapping, nil, sequence, set, string } from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { replaceValues } from '../../src/content/protocol.js';
import { jackValues, makeJack, Person, PersonSchema, refusal } from './person.js';

const cstruct = {
  name: 'Jack',
  age: '52',
  friends: [
    ['1', 'Fred'],
    ['2', 'Barney'],
  ],
  phones: [{ location: 'home', number: '555-1212' }],
};

describe('a content type', () => {
  it('has its name, module and schema', () => {
    const Type = makeContentType(PersonSchema, 'Employee', { module: 'hr' });
    expect([Type.name, Type.module, Type.schema]).toEqual(['Employee', 'hr', PersonSchema]);
    expect(makeJack().constructor).toBe(Person);
    expect([isContentType(Person), isContent(makeJack()), isContent({})]).toEqual([true, true, false]);
  });

  it('validates an assignment', () => {
    const jack = makeJack();
    expect(refusal(() => (jack.age = 300))).toEqual({ age: '300 is greater than maximum value 200' });
    expect(refusal(() => (jack.name = 5 as never))).toEqual({ name: '5 is not a string' });
    jack.age = 53;
    expect(jack.appstruct()).toEqual({ ...jackValues(), age: 53 });
  });

  it('reports every required field, and starts sequences empty', () => {
    expect(refusal(() => new Person({}))).toEqual({ age: 'Required', name: 'Required' });
    expect(refusal(() => new Person())).toEqual({ age: 'Required', name: 'Required' });
    expect({ ...new Person({ name: 'Fred', age: 54 }) }).toEqual({ name: 'Fred', age: 54, friends: [], phones: [] });
  });

  it.each([[null], [5], ['Jack'], [[]]])('refuses %j in place of values', (values) => {
    expect(refusal(() => new Person(values as never))['']).toMatch(/is not a mapping type/);
    expect(refusal(() => makeJack().updateFromAppstruct(values as never))['']).toMatch(/is not a mapping type/);
  });

  it('refuses unknown properties at any depth', () => {
    const jack = makeJack();
    const text = 'Unrecognized keys in mapping: "x"';
    expect(refusal(() => new Person({ ...jackValues(), x: 1 } as never))).toEqual({ '': text });
    expect(refusal(() => Object.assign(jack, { x: 1 }))).toEqual({ '': text });
    expect(refusal(() => Object.assign(jack.phones[0]!, { x: 1 }))).toEqual({ 'phones.0': text });
    expect(() => Object.assign(jack.phones, { x: 1 })).toThrow(TypeError);
    expect(() => Object.defineProperty(jack.phones[0], 'location', { value: 'x' })).toThrow(TypeError);
    expect(jack.appstruct()).toEqual(jackValues());
  });

  it('keeps unknown keys where the schema preserves them', () => {
    const Open = makeContentType(mapping({ a: string() }, { unknown: 'preserve' }), 'Open');
    const open = new Open({ a: 'x', b: [1], serialize: 1 });
    open.c = 2;
    open.c = 3;
    expect(open.appstruct()).toEqual({ a: 'x', b: [1], serialize: 1, c: 3 });
    delete open.b;
    expect(open.serialize()).toEqual({ a: 'x', serialize: 1, c: 3 });
    expect(Object.keys(open)).toEqual(['a', 'c']);
  });

  it('neither changes nor shares its arguments and results', () => {
    const values = jackValues();
    const jack = new Person(values);
    jack.phones[0]!.number = '1';
    expect(values).toEqual(jackValues());
    values.friends.length = 0;
    jack.appstruct().friends.length = 0;
    new Person(jack).friends.pop();
    new Person({ ...jack }).friends[0]![1] = 'Wilma';
    expect(jack.friends).toEqual(jackValues().friends);
  });

  it('clears an optional field, and no required one', () => {
    const jack = makeJack();
    for (const clear of [() => delete jack.nickname, () => (jack.nickname = undefined), () => (jack.nickname = '')]) {
      jack.nickname = 'J';
      clear();
      expect(Object.keys(jack)).toEqual(['name', 'age', 'friends', 'phones']);
    }
    expect(refusal(() => delete (jack as { name?: string }).name)).toEqual({ name: 'Required' });
  });

  it('applies a default once', () => {
    const Type = makeContentType(
      mapping({ a: string({ default: 'x', missing: drop }), n: integer({ default: 1 }) }),
      'T',
    );
    const content = new Type();
    expect(content.appstruct()).toEqual({ a: 'x', n: 1 });
    delete content.a;
    content.n = 2;
    expect(content.appstruct()).toEqual({ n: 2 });
    expect(Type.fromAppstruct(content.appstruct()).appstruct()).toEqual({ n: 2 });
  });

  it('feels like plain data', () => {
    const jack = makeJack();
    expect([jack.phones, jack.friends[0]].map(Array.isArray)).toEqual([true, true]);
    expect({ ...jack }).toStrictEqual(jackValues());
    expect(JSON.stringify(jack)).toBe(JSON.stringify(jackValues()));
    expect(inspect(jack)).toBe(`Person ${inspect(jackValues())}`);
    expect(jack.phones.indexOf(jack.phones[0]!)).toBe(0);
    const Type = makeContentType(mapping({ tags: set(), n: integer({ big: true }) }), 'T');
    expect(JSON.stringify(new Type({ tags: ['a'], n: 5n }))).toBe('{"tags":["a"],"n":"5"}');
  });

  it.each(['serialize', 'appstruct', 'subscribe', 'constructor', 'toString'])('refuses a field named %s', (name) => {
    expect(() => makeContentType(mapping({ [name]: string() }), 'T')).toThrow(
      `The field "${name}" of the content type "T"`,
    );
  });

  it('takes __proto__ as a key, and any name in a nested mapping', () => {
    const inner = mapping({ ['__proto__']: string(), constructor: string(), push: string(), length: integer() });
    const Type = makeContentType(mapping({ ['__proto__']: inner }), 'T');
    const text = '{"__proto__":{"__proto__":"a","constructor":"b","push":"c","length":1000000}}';
    const content = new Type(JSON.parse(text));
    content['__proto__']['__proto__'] = 'z';
    expect(JSON.stringify(content)).toBe(text.replace('"a"', '"z"'));
    expect(content).toBeInstanceOf(Type);
  });

  it('needs a mapping', () => {
    expect(() => makeContentType(sequence(string()), 'T')).toThrow('"T" needs a mapping');
  });
});

describe('appstructs and cstructs', () => {
  it('convert both ways', () => {
    expect(Person.fromAppstruct(jackValues()).appstruct()).toStrictEqual(jackValues());
    expect(makeJack().serialize()).toEqual({ ...cstruct, nickname: nil });
    expect(Person.deserialize(cstruct).appstruct()).toStrictEqual(jackValues());
  });

  it('update some fields, all or none', () => {
    const jack = makeJack();
    jack.updateFromAppstruct({ age: 53 });
    expect(jack.age).toBe(53);
    jack.deserializeUpdate({ age: '54', csrf: 'ignored' });
    expect(refusal(() => jack.updateFromAppstruct({ name: 'Jo', age: -1 }))).toHaveProperty('age');
    expect(refusal(() => jack.deserializeUpdate({ name: 'Jo', age: 'x' }))).toEqual({ age: '"x" is not a number' });
    expect(jack.appstruct()).toEqual({ ...jackValues(), age: 54 });
  });

  it('replace all values with one notification', () => {
    const jack = new Person({ ...jackValues(), nickname: 'J' });
    const listener = vi.fn();
    jack.subscribe(listener);
    jack[replaceValues]({ name: 'Jo', age: 1, friends: [], phones: [] });
    expect({ ...jack }).toStrictEqual({ name: 'Jo', age: 1, friends: [], phones: [] });
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it('make content through Standard Schema', () => {
    const { validate } = Person['~standard'];
    expect(validate(cstruct)).toEqual({ value: expect.any(Person) });
    expect(validate({ ...cstruct, age: '' })).toEqual({ issues: [{ message: 'Required', path: ['age'] }] });
  });
});

describe('a base class', () => {
  class HRRecord {
    #visits = 0;
    declare name: string;
    declare age: number;
    department = 'HR';
    static kind = 'record';
    get visits() {
      return this.#visits;
    }
    visit() {
      this.#visits++;
      return this;
    }
    grow(years: number) {
      this.age += years;
    }
  }
  const HRPerson = makeContentType(PersonSchema, 'HRPerson', { base: HRRecord });

  it('keeps its methods, private fields and statics', () => {
    const fred = new HRPerson({ name: 'Fred', age: 54 });
    expect(fred).toBeInstanceOf(HRRecord);
    expect(fred.visit()).toBe(fred);
    fred.grow(1);
    fred.department = 'IT';
    expect([fred.visits, fred.age, fred.department]).toEqual([1, 55, 'IT']);
    expect(refusal(() => fred.grow(200))).toHaveProperty('age');
    expect(HRPerson).toHaveProperty('kind', 'record');
    expect(inspect(fred)).toContain("name: 'Fred'");
    expect(fred.appstruct()).toEqual({ name: 'Fred', age: 55, friends: [], phones: [] });
  });

  it('may be a built-in class', () => {
    const listener = vi.fn();
    const target = new (contentType(PersonSchema)(EventTarget))(jackValues());
    target.addEventListener('x', listener);
    target.dispatchEvent(new Event('x'));
    new (contentType(PersonSchema)(EventEmitter))(jackValues()).on('x', listener).emit('x');
    expect(listener).toHaveBeenCalledTimes(2);
  });

  it('has methods that no field may hide', () => {
    expect(() => makeContentType(mapping({ visit: string() }), 'T', { base: HRRecord })).toThrow('would hide a method');
  });

  it('works under a subclass of the content type', () => {
    class Manager extends HRPerson {
      #reports = 2;
      level = 1;
      describe() {
        return `${this.name} ${this.#reports} ${super.visit().visits}`;
      }
    }
    const boss = Manager.deserialize(cstruct);
    boss.level = 2;
    expect([boss.describe(), boss.level, boss.constructor]).toEqual(['Jack 2 1', 2, Manager]);
  });
});

describe('hooks', () => {
  it('tell listeners once for each change that is made', () => {
    const jack = makeJack();
    const seen: number[] = [];
    const stop = jack.subscribe(() => seen.push(jack.age + jack.friends.length));
    jack.age = 60;
    jack.age = 60;
    refusal(() => (jack.age = 300));
    jack.friends.push([3, 'a'], [4, 'b']);
    stop();
    jack.age = 1;
    expect(seen).toEqual([62, 64]);
  });

  it('lead from a nested value to its content object', () => {
    const jack = makeJack();
    for (const part of [jack, jack.phones, jack.phones[0], jack.friends[1]]) expect(contentOf(part)).toBe(jack);
    for (const part of [jack.phones.pop(), jack.appstruct(), 'Jack']) expect(contentOf(part)).toBeUndefined();
  });

  it('let a factory make the properties', () => {
    const log: string[] = [];
    const Logged = makeContentType(PersonSchema, 'Logged', {
      property: (node, standard) => ({
        get() {
          log.push(`get ${node.name}`);
          return standard.get.call(this);
        },
        set(value) {
          standard.set.call(this, value);
          log.push(`set ${node.name}`);
        },
      }),
    });
    const jack = new Logged(jackValues());
    jack.age++;
    jack.nickname = 'J';
    refusal(() => (jack.age = 300));
    expect(log).toEqual(['get age', 'set age', 'set nickname']);
    expect(jack.age).toBe(53);
  });
});
