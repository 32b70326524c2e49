import { cached } from './locale.js';

export type MessageValues = Readonly<Record<string, unknown>>;

/** Gives the translation of an English text, with its `${name}` marks kept, or `undefined` for none. */
export type Translate = (text: string) => string | undefined;

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/**
 * A value as it stands in a sentence. One that runs from the right would turn `-5`, `1 250` or an address around, so
 * there such a value is put between Unicode's marks that isolate it.
 */
function isolated(value: string): string {
  const mayTurn = !RIGHT_TO_LEFT.test(value) && !/^(\w+([.,:]\w+)*)?$/.test(value);
  return mayTurn ? `\u2066${value}\u2069` : value;
}

interface Sentence {
  /** Its words and the names of its marks, in turn. It begins and ends with words. */
  pieces: string[];
  isRightToLeft: boolean;
}

const parse = (text: string): Sentence => ({
  pieces: text.split(/\$\{(\w+)\}/),
  isRightToLeft: RIGHT_TO_LEFT.test(text),
});

const parseOnce = /* @__PURE__ */ cached(parse);

/** A longer text may have been made from input, and is not kept. */
const LONGEST_KEPT = 500;

/** A text that is translated first and has its `${name}` marks filled in afterwards. */
export class Message {
  /** The English text, with its marks. */
  declare readonly text: string;
  /** The values for the marks, by name. */
  declare readonly values: MessageValues;

  constructor(text: string, values: MessageValues = {}) {
    this.text = text;
    this.values = values;
  }

  /** Gives the finished text. Values are inserted once, so marks inside a person's input stay as they are. */
  format(translate?: Translate): string {
    const sentence = translate?.(this.text) ?? this.text;
    const { pieces, isRightToLeft } = sentence.length > LONGEST_KEPT ? parse(sentence) : parseOnce(sentence);
    let text = pieces[0]!;
    for (let at = 1; at < pieces.length; at += 2) {
      const name = pieces[at]!;
      const value = Object.hasOwn(this.values, name) ? this.values[name] : `\${${name}}`;
      if (value instanceof Message) text += value.format(translate);
      else text += isRightToLeft ? isolated(showValue(value)) : showValue(value);
      text += pieces[at + 1];
    }
    return text;
  }

  /** Gives the finished text in English. */
  toString(): string {
    return this.format();
  }

  /** Makes `JSON.stringify` write the finished text in English. */
  toJSON(): string {
    return this.format();
  }
}

/** A `Message`, or plain text. */
export type MessageLike = Message | string;

/** Makes a message that is translated before its values are put in: `message('${val} is too early', { val })`. */
export function message(text: string, values?: MessageValues): Message {
  return new Message(text, values);
}

/** The application's own wording, if it gave one, with the values of the built-in message. */
export function reword(builtIn: Message, own: MessageLike | undefined): Message {
  const text = typeof own === 'string' ? own : own?.text;
  return text === undefined ? builtIn : message(text, { ...builtIn.values, ...(own as Partial<Message>).values });
}

export function formatMessage(text: MessageLike, translate?: Translate): string {
  return typeof text === 'string' ? (translate?.(text) ?? text) : text.format(translate);
}

/** Any value as text of at most 100 characters. It never throws, whatever the value's own `toString` is. */
export function showValue(value: unknown): string {
  if (typeof value === 'number' || (typeof value === 'string' && value.length <= 100)) return `${value}`;
  try {
    const isData = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    return (isData ? JSON.stringify(value) : String(value)).replace(/^(.{100}).+/su, '$1…');
  } catch {
    return '…';
  }
}
