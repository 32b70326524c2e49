import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { outcome, refused } from './outcome.js';

const id = (id: string) => s.string({ meta: id });
const ids = (node: Iterable<s.SchemaNode>) => [...node].map(({ meta, name }) => meta ?? name);

describe('a node class', () => {
  class Ranged extends s.SchemaNode<number> {
    static override schemaType = s.IntegerType;
    override validator = s.range(0, 10);
    override default = 10;
    override title = 'Ranged Int';
  }

  it('is a bundle of defaults', () => {
    const node = s.mapping({ n: new Ranged() }).get('n');
    expect([node.title, node.serialize(), node.safeDeserialize('11').ok]).toEqual(['Ranged Int', '10', false]);
  });

  it("gives way to a constructor's options, and to a subclass", () => {
    class Small extends Ranged {
      override default = 1;
    }
    const node = new Small({ validator: s.range(0, 20), title: 'Mine' });
    expect([node.title, node.serialize(), node.deserialize('20')]).toEqual(['Mine', '1', 20]);
  });

  it('may have methods, which see the bindings', () => {
    class User extends s.SchemaNode<string> {
      static override schemaType = s.StringType;
      override preparer(value: string) {
        return value.toLowerCase();
      }
      override validator(node: s.SchemaNode, value: string) {
        if (value !== this.bindings!.user) node.raiseInvalid('Not you');
      }
      override afterBind(_: s.SchemaNode, { user }: s.Bindings) {
        this.default = user;
      }
    }
    const original = new User();
    const node = original.bind({ user: 'al' });
    expect([outcome(node, 'AL'), outcome(node, 'bo'), node.serialize()]).toEqual(['al', refused('Not you'), 'al']);
    expect([original.serialize(), original.bindings]).toEqual([s.nil, undefined]);
  });

  it('may override deserialize, also as a child', () => {
    class Doubled extends Ranged {
      override deserialize(cstruct?: unknown) {
        return super.deserialize(cstruct) * 2;
      }
    }
    expect(outcome(s.sequence(new Doubled()), ['4'])).toEqual([8]);
    expect(outcome(s.sequence(new Doubled()), ['4', ''])).toEqual({ errors: { 1: 'Required' } });
  });

  it('needs a type', () => {
    class Bare extends s.SchemaNode {}
    expect(() => new Bare()).toThrow('A node of class Bare needs a type');
  });
});

describe('schema classes', () => {
  it('make children of their fields, which no two instances share', () => {
    class Friend extends s.TupleSchema {
      rank = s.integer();
      override name = s.string();
    }
    class Friends extends s.SequenceSchema {
      friend = new Friend();
    }
    class Person extends s.MappingSchema {
      override unknown = 'raise' as const;
      friends = new Friends();
    }
    new Person().delete('friends');
    expect(new Person().deserialize({ friends: [['1', 'Jim']] })).toEqual({ friends: [[1, 'Jim']] });
    expect(new Person().safeDeserialize({ friends: [], more: '' }).error).toBeInstanceOf(s.UnsupportedFields);
  });

  class One extends s.MappingSchema {
    a = id('a1');
    b = id('b1');
    d = id('d1');
  }
  const ORDER = ['a2', 'b3', 'd3', 'c2', 'e2', 'f3'];

  it('keep the place of a child that a subclass replaces', () => {
    class Two extends One {
      override a = id('a2');
      c = id('c2');
      e = id('e2');
    }
    class Three extends Two {
      override b = id('b3');
      override d = id('d3');
      f = id('f3');
    }
    expect([ids(new Three()), ids(new One())]).toEqual([ORDER, ['a1', 'b1', 'd1']]);
  });

  it('have the same order with several parents', () => {
    class Two extends s.MappingSchema {
      a = id('a2');
      c = id('c2');
      e = id('e2');
    }
    class Three extends s.inherit(Two, One) {
      b = id('b3');
      d = id('d3');
      f = id('f3');
    }
    expect(ids(new Three())).toEqual(ORDER);
  });

  it('take a common ancestor once, so that it does not undo a parent', () => {
    class Left extends One {
      x = id('x');
    }
    class Right extends One {
      override b = id('b2');
    }
    expect(ids(new (s.inherit(Left, Right))())).toEqual(['a1', 'b2', 'd1', 'x']);
  });

  it('put a child before another, which has to be there already', () => {
    class Two extends One {
      c = s.string({ insertBefore: 'd' });
      override a = s.string({ insertBefore: 'c' });
    }
    class Early extends One {
      x = s.string({ insertBefore: 'y' });
      y = s.string();
    }
    expect(ids(new Two())).toEqual(['b1', 'a', 'c', 'd1']);
    expect(() => new Early()).toThrow('no child "y"');
  });

  it('have children named title and name beside a title and a name', () => {
    class Page extends s.MappingSchema {
      override title = s.string();
      override name = s.string();
    }
    class Titled extends s.MappingSchema {
      override title = 'Some Schema';
      ignored = s.string({ name: 'title' });
    }
    class Inherited extends s.inherit(Page) {
      override title = 'Some Schema';
    }
    expect(new Page({ name: 'page' })).toMatchObject({ name: 'page', title: 'Page' });
    expect([new Titled().title, ids(new Titled())]).toEqual(['Some Schema', ['title']]);
    expect([new Inherited().title, ids(new Inherited())]).toEqual(['Some Schema', ['title', 'name']]);
  });
});

it('gives a copy other options with withOptions', () => {
  const original = s.string({ title: 'Kept' });
  const copy = s.withOptions(original, { missing: null, allowEmpty: true });
  expect([copy.title, copy.deserialize(), copy.deserialize('')]).toEqual(['Kept', null, '']);
  expect(outcome(original, '')).toEqual(refused('Required'));
});
