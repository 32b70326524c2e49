import { type AnyContentType, contentSchema, contentType, Registry } from 'limone-forms/content';
import { integer, MappingType, range, SchemaNode, string } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { PersonSchema, refusal } from './person.js';

@contentSchema
class Pet extends SchemaNode {
  static override schemaType = MappingType;
  species = string();
  age = integer({ validator: range(0, 200) });
}

class HRRecord {
  #badge = 7;
  badge() {
    return this.#badge;
  }
}

@contentType(PersonSchema)
class HRPerson extends HRRecord {
  static department = 'HR';
  name!: string;
  age!: number;
  greet() {
    return `${this.name}, ${this.badge()}`;
  }
}

// A decorator cannot change a class's static type.
const typed = (type: unknown) => type as AnyContentType;

describe('decorators', () => {
  it('turn a schema class into a content type', () => {
    const rex = new (typed(Pet))({ species: 'dog', age: 3 });
    expect([Pet.name, rex.serialize()]).toEqual(['Pet', { species: 'dog', age: '3' }]);
    expect(refusal(() => (rex.age = 300))).toEqual({ age: '300 is greater than maximum value 200' });
    expect(refusal(() => new Pet())).toEqual({ species: 'Required', age: 'Required' });
  });

  it('give a class a schema', () => {
    const fred = new (typed(HRPerson))({ name: 'Fred', age: 54 }) as unknown as HRPerson;
    expect([fred instanceof HRPerson, fred instanceof HRRecord]).toEqual([true, true]);
    expect([HRPerson.name, HRPerson.department, fred.greet()]).toEqual(['HRPerson', 'HR', 'Fred, 7']);
    expect(refusal(() => (fred.age = 300))).toHaveProperty('age');
  });

  it('make types that a scan finds', () => {
    expect(new Registry().scan({ Pet, HRRecord, HRPerson })).toEqual([Pet, HRPerson]);
  });

  it('work as calls', () => {
    class Tag extends SchemaNode {
      static override schemaType = MappingType;
      label = string();
    }
    const Type = typed(contentSchema(Tag));
    expect([Type.name, Type.deserialize({ label: 'a' }).appstruct()]).toEqual(['Tag', { label: 'a' }]);
  });
});
