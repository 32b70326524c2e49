import { characterSet, literal, wordBoundary } from './characters.js';

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Reads a pattern of Python's `re` from left to right. Each method gives the JavaScript for what it has read. */
class Translator {
  #at = 0;
  /** The name of each capturing group so far, if it has one. */
  readonly #groups: (string | undefined)[] = [];
  /** The groups that are sure to have matched here. A reference to another fails in Python, and passes in JavaScript. */
  readonly #matched: number[] = [];

  constructor(private readonly pattern: string) {}

  whole(given: string): string {
    let flags = given;
    for (;;) {
      this.#skip(flags);
      const inline = this.#take(/\(\?([a-zA-Z]+)\)/y);
      if (!inline) break;
      flags += inline[1];
    }
    const source = this.#alternatives(this.#checked(flags));
    return this.#at < this.pattern.length ? this.#refuse('")" closes no group') : source;
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    const found = token.exec(this.pattern);
    if (found) this.#at = token.lastIndex;
    return found;
  }

  #refuse(cause: string): never {
    throw new SyntaxError(
      `The Python pattern "${this.pattern}" cannot be translated at position ${this.#at}: ${cause}.`,
    );
  }

  #checked(flags: string): string {
    return /[^aimsux]|a.*u|u.*a/.test(flags) ? this.#refuse('the flags are i, m, s, x, and a or u') : flags;
  }

  /** Passes over comments, and with the flag `x` over space. */
  #skip(flags: string): void {
    this.#take(
      flags.includes('x')
        ? /(?:[\t-\r ]|#(?:\\.|[^\n\\])*|\(\?#(?:\\.|[^)\\])*\))*/sy
        : /(?:\(\?#(?:\\.|[^)\\])*\))*/sy,
    );
  }

  #alternatives(flags: string): string {
    const before = this.#matched.length;
    const branches = [this.#sequence(flags)];
    while (this.#take(/\|/y)) {
      this.#matched.length = before;
      branches.push(this.#sequence(flags));
      this.#matched.length = before;
    }
    return branches.join('|');
  }

  #sequence(flags: string): string {
    let source = '';
    this.#skip(flags);
    while (!this.#take(/(?=[|)]|$)/y)) source += this.#anchor(flags) ?? this.#repeated(flags);
    return source;
  }

  #anchor(flags: string): string | undefined {
    const [anchor] = this.#take(/[$^]|\\[AZzbB]/y) ?? [];
    if (!anchor) return undefined;
    this.#skip(flags);
    if (anchor === '^') return flags.includes('m') ? '(?<![^\\n])' : '^';
    if (anchor === '$') return flags.includes('m') ? '(?![^\\n])' : '(?=\\n?$)';
    if (anchor === '\\A') return '^';
    return /z/i.test(anchor) ? '$' : wordBoundary(flags, anchor === '\\B');
  }

  #quantifier(): string | undefined {
    return this.#take(/(?:[*+?]|\{(?:\d+|\d*,\d*)\})\??/y)?.[0].replace('{,', '{0,');
  }

  #repeated(flags: string): string {
    if (this.#quantifier()) this.#refuse('there is nothing to repeat, or the quantifier is possessive');
    const before = this.#matched.length;
    const atom = this.#atom(flags);
    this.#skip(flags);
    const quantifier = this.#quantifier();
    if (!quantifier) return atom;
    this.#skip(flags);
    const [min, max] = quantifier.match(/\d+/g) ?? [];
    if (Number(min) > Number(max)) this.#refuse('the minimum is over the maximum');
    // The two also differ on what a group holds after a round that matched nothing.
    this.#matched.length = before;
    // JavaScript repeats a lookaround only inside a group.
    return (/^\(\?[<=!]/.test(atom) ? `(?:${atom})` : atom) + quantifier;
  }

  #atom(flags: string): string {
    if (this.#take(/\./y)) return flags.includes('s') ? '[\\s\\S]' : '[^\\n]';
    if (this.#take(/\[/y)) return this.#set(flags);
    const reference = this.#take(/\\(?![0-7]{3})([1-9]\d?)|\(\?P=([^)]*)\)/y);
    if (reference) return this.#reference(flags, Number(reference[1] ?? this.#groups.indexOf(reference[2]) + 1));
    if (this.#take(/\(/y)) return this.#group(flags);
    const category = this.#category();
    if (category) return characterSet(flags, '', [category]);
    const char = literal(this.#character());
    return flags.includes('i') ? characterSet(flags, char, []) : char;
  }

  #reference(flags: string, group: number): string {
    if (flags.includes('i')) this.#refuse('a reference cannot ignore case');
    if (!this.#matched.includes(group))
      this.#refuse('the group that is referred to is repeated, or may not have matched');
    return `(?:\\${group})`;
  }

  #group(flags: string): string {
    const before = this.#matched.length;
    const [, look] = this.#take(/\?(<?[=!])/y) ?? [];
    if (look) {
      const inner = this.#inside(flags);
      if (look !== '=') this.#matched.length = before;
      return `(?${look}${inner})`;
    }
    const scoped = this.#take(/\?([a-zA-Z]*)(?:-([imsx]+))?:/y);
    if (scoped) {
      const [, on = '', off = ''] = scoped;
      const dropped = /[au]/.test(on) ? `${off}au` : off;
      const kept = [...flags].filter((flag) => !dropped.includes(flag)).join('');
      return `(?:${this.#inside(this.#checked(kept + on))})`;
    }
    const [, name] = this.#take(/\?P<([\p{XIDS}_]\p{XIDC}*)>/uy) ?? [];
    if (!name && this.#take(/\?/y)) this.#refuse('the group is atomic, conditional or unknown, or flags come late');
    if (name && this.#groups.includes(name)) this.#refuse(`two groups are named "${name}"`);
    const number = this.#groups.push(name);
    const inner = this.#inside(flags);
    this.#matched.push(number);
    return `(${inner})`;
  }

  #inside(flags: string): string {
    const source = this.#alternatives(flags);
    return this.#take(/\)/y) ? source : this.#refuse('a group is not closed');
  }

  #set(flags: string): string {
    const isNegated = !!this.#take(/\^/y);
    const categories: string[] = [];
    let ranges = '';
    // A "]" that comes first is a member.
    do {
      const category = this.#category();
      const first = category ? '' : this.#character();
      if (category) categories.push(category);
      else ranges += literal(first);
      if (!this.#take(/-(?!\])/y)) continue;
      const last = this.#character();
      if (category || last.codePointAt(0)! < first.codePointAt(0)!) this.#refuse('the range is wrong');
      ranges += `-${literal(last)}`;
    } while (!this.#take(/\]/y));
    return characterSet(flags, ranges, categories, isNegated);
  }

  #category(): string | undefined {
    return this.#take(/\\([dsw])/iy)?.[1];
  }

  /** One character, written as it is or as an escape. */
  #character(): string {
    const [hex] = this.#take(/\\(?:x\p{AHex}{2}|u\p{AHex}{4}|U00(?:0\p{AHex}|10)\p{AHex}{4})/uy) ?? [];
    if (hex) return String.fromCodePoint(parseInt(hex.slice(2), 16));
    const [, octal] = this.#take(/\\(?![4-7][0-7]{2})([0-7]{1,3})/y) ?? [];
    if (octal) return String.fromCodePoint(parseInt(octal, 8));
    const [, plain, escaped = ''] = this.#take(/([^\\])|\\(.)/suy) ?? this.#refuse('it ends too soon');
    if (plain || /[^a-zA-Z\d]/.test(escaped)) return plain ?? escaped;
    return CONTROLS[escaped] ?? this.#refuse(`the escape "\\${escaped}" is wrong or not supported`);
  }
}

/**
 * The source of a JavaScript pattern, for the flag `u`, that matches what a pattern of Python's `re` does. Throws a
 * `SyntaxError` for one that is wrong or has no such translation.
 */
export function fromPython(pattern: string, flags = ''): string {
  return new Translator(pattern).whole(flags);
}
