import { type Binding, isInline } from './bindings.js';
import type { StartTag } from './compile.js';
import { asHtml, type TagAttributes } from './tags.js';

type Value = TagAttributes[string];

const isLeftOff = (value: Value): boolean => value === undefined || value === null || value === false;

/** One attribute of one tag in a template. Most come with the same value again, so the last is kept with its HTML. */
class Attribute {
  readonly #opening: string;
  readonly #isWritten: boolean;
  #value: Value;
  #html = '';
  #isJoined = false;

  constructor(name: string) {
    if (!/^[^\s"'<>/=\0]+$/.test(name)) throw new TypeError(`"${name}" cannot be the name of an attribute.`);
    this.#opening = [' ', name, '="'].join('');
    this.#isWritten = !isInline(name);
  }

  write(value: Value): string {
    if (!this.#isWritten) return '';
    if (value === true) return this.#opening.slice(0, -2);
    if (value !== this.#value) {
      this.#value = value;
      this.#html = `${this.#opening}${asHtml(value)}"`;
      this.#isJoined = false;
    } else if (!this.#isJoined) {
      // What is used again and again is quicker to copy as one string than as three.
      this.#html = [this.#opening, asHtml(value), '"'].join('');
      this.#isJoined = true;
    }
    return this.#html;
  }
}

/** The attributes of one tag in a template, which mostly come in the same order each time. */
export class AttributeList {
  readonly #names: string[] = [];
  readonly #attributes: Attribute[] = [];

  /** The attributes as they stand in a tag, each after a space. */
  write(given: Readonly<TagAttributes>): string {
    const names = this.#names;
    let html = '';
    let pos = 0;
    for (const name in given) {
      const value = given[name];
      if (isLeftOff(value)) continue;
      if (names[pos] !== name) pos = this.#positionOf(name);
      html += this.#attributes[pos++]!.write(value);
    }
    return html;
  }

  #positionOf(name: string): number {
    const pos = this.#names.indexOf(name);
    if (pos >= 0) return pos;
    this.#attributes.push(new Attribute(name));
    return this.#names.push(name) - 1;
  }
}

/** Writes the attributes of one drawing. */
export class AttributeWriter {
  readonly #ofTags = new Map<StartTag, AttributeList>();
  readonly #ofBindings = new Map<Binding, Attribute>();

  writeAll(tag: StartTag, given: Readonly<TagAttributes>): string {
    let list = this.#ofTags.get(tag);
    if (!list) this.#ofTags.set(tag, (list = new AttributeList()));
    return list.write(given);
  }

  /** The attribute that a binding writes into a tag which nothing else changes. */
  writeOne(binding: Binding, value: Value): string {
    if (isLeftOff(value)) return '';
    let attribute = this.#ofBindings.get(binding);
    if (!attribute) this.#ofBindings.set(binding, (attribute = new Attribute(binding.name)));
    return attribute.write(value);
  }
}
